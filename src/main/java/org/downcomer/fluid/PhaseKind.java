package org.downcomer.fluid;

/** Whether a phase or a stream is a liquid or a vapor. */
public enum PhaseKind {
  LIQUID,
  VAPOR
}
