package org.downcomer.fluid;

/** The fluid that a {@link ModelSelector} chose, and why. */
public final class ModelSelection {
  private final Fluid fluid;
  private final String reason;

  ModelSelection(Fluid fluid, String reason) {
    this.fluid = fluid;
    this.reason = reason;
  }

  /** The components on the chosen model. */
  public Fluid fluid() {
    return fluid;
  }

  /** Why, in a few words. */
  public String reason() {
    return reason;
  }
}
