package org.downcomer.fluid.internal;

import org.downcomer.fluid.Fluid;

/** The one place that knows which kind of model a fluid has. */
public final class PhaseModels {
  private PhaseModels() {}

  public static PhaseModel of(Fluid fluid) {
    return new HelmholtzPhaseModel(fluid.model());
  }
}
