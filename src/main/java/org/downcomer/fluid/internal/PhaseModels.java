package org.downcomer.fluid.internal;

import java.util.Optional;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;

/** The one place that knows which kind of model a fluid has. */
public final class PhaseModels {
  private PhaseModels() {}

  public static PhaseModel of(Fluid fluid) {
    Optional<ActivityModel> activity = fluid.activityModel();
    return activity.isPresent()
        ? new GammaPhiModel(activity.get())
        : new HelmholtzPhaseModel(fluid.model());
  }
}
