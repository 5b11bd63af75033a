package org.downcomer.fluid.internal;

import java.util.Optional;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;

/** A liquid of activity coefficients, gamma, under a vapor of fugacity coefficients, phi. */
final class GammaPhiModel implements PhaseModel {
  /** In kg/m3, for a component without a molar mass. */
  private static final double USUAL_DENSITY = 800;

  final ActivityModel activity;

  /** Of each pure liquid, in m3/mol and kg/mol. They only rank the phases. */
  final double[] volumes;

  final double[] masses;

  GammaPhiModel(ActivityModel activity) {
    this.activity = activity;
    volumes = new double[activity.liquids().size()];
    masses = new double[volumes.length];
    for (int i = 0; i < volumes.length; i++) {
      LiquidData liquid = activity.liquids().get(i);
      volumes[i] = liquid.wilsonVolume();
      masses[i] = liquid.component().molarMass().orElse(USUAL_DENSITY * volumes[i]);
    }
  }

  @Override
  public int size() {
    return volumes.length;
  }

  @Override
  public PhaseProperties newPhase() {
    return new GammaPhiPhase(this);
  }

  @Override
  public double molecularSize(int component) {
    return volumes[component];
  }

  @Override
  public boolean canBoil(double temperature, double[] fractions) {
    return true;
  }

  @Override
  public boolean canSplit() {
    LiquidModel kind = activity.liquidModel().orElse(LiquidModel.NRTL);
    return size() > 1 && kind != LiquidModel.IDEAL && kind != LiquidModel.WILSON;
  }

  @Override
  public Optional<HelmholtzModel> equationOfState() {
    return Optional.empty();
  }
}
