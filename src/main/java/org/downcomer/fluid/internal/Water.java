package org.downcomer.fluid.internal;

import org.downcomer.fluid.Component;

/** Tells water from other components, by whatever name a user has given it. */
public final class Water {
  private Water() {}

  public static boolean is(Component component) {
    return component.formula().orElse("").equals("H2O");
  }
}
