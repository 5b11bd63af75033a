package org.downcomer.fluid.internal;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The vapor over an activity model: an ideal gas, plus a cubic's residual energy, plus that of
 * dimers.
 */
final class GammaPhiVapor {
  private final @Nullable HelmholtzPhase cubic;
  private final @Nullable Dimers dimers;

  private final boolean departure;

  GammaPhiVapor(ActivityModel model) {
    departure = model.hasEnthalpyDeparture();
    cubic = model.vapor().isPresent() ? new HelmholtzPhase(model.vapor().get().model()) : null;
    @Nullable TemperatureSeries[] constants = new TemperatureSeries[model.liquids().size()];
    boolean any = false;
    for (int i = 0; model.dimerizes() && i < constants.length; i++) {
      constants[i] = model.liquids().get(i).dimerization().orElse(null);
      any |= constants[i] != null;
    }
    dimers = any ? new Dimers(constants) : null;
  }

  boolean isIdeal() {
    return cubic == null && dimers == null;
  }

  void evaluate(double t, double p, double[] y, Detail detail, ResidualTerms terms) {
    terms.clear(detail);
    if (cubic != null) {
      cubic.evaluate(t, p, y, Root.VAPOR, detail);
      // A liquid root would rival the activity model's liquid. The ideal gas in its place cannot.
      if (!cubic.isDense()) {
        add(cubic, detail, terms);
      }
    }
    if (dimers != null) {
      dimers.addTo(t, p, y, detail, terms);
    }
  }

  private void add(HelmholtzPhase phase, Detail detail, ResidualTerms terms) {
    Vectors.addScaled(terms.lnPhi, 1, phase.lnPhi());
    if (detail == Detail.FUGACITY) {
      return;
    }
    Vectors.addScaled(terms.lnPhiT, 1, phase.lnPhiT());
    Vectors.addScaled(terms.lnPhiP, 1, phase.lnPhiP());
    if (departure) {
      terms.heatCapacity += phase.residualHeatCapacity();
      terms.enthalpyP += phase.volume() - phase.temperature() * phase.volumeT();
    }
    for (int i = 0; i < terms.lnPhi.length; i++) {
      terms.enthalpies[i] += departure ? phase.partialResidualEnthalpy(i) : 0;
      if (detail == Detail.FULL) {
        Vectors.addScaled(terms.lnPhiN[i], 1, phase.lnPhiN()[i]);
      }
    }
  }
}
