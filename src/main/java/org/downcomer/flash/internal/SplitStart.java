package org.downcomer.flash.internal;

/** Where the iteration for a phase split began. Each has its namesake in the public API. */
public enum SplitStart {
  STABILITY_TEST,
  NEAR_CRITICAL,
  WILSON,
  CONTINUATION
}
