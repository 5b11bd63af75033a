package org.downcomer.fluid.internal;

import java.util.List;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;

/**
 * The adjustment of Poling, Grens and Prausnitz (1981): where a root fails its compressibility
 * test, properties come from the nearest artificial state that passes. A vapor's pressure is
 * lowered; a liquid is enriched in the heaviest component. The caller's state is left as it is.
 */
public final class RootAdjuster {
  /** The artificial state lies within 2^-BISECTIONS of the way to the far end of its path. */
  private static final int BISECTIONS = 10;

  private static final double LEAST_PRESSURE_SHARE = 1e-6;

  private final CompressibilityLimits limits;
  private final int heaviest;
  private final double[] fractions;

  public RootAdjuster(List<Component> components, CompressibilityLimits limits) {
    this.limits = limits;
    fractions = new double[components.size()];
    int found = 0;
    for (int i = 1; i < fractions.length; i++) {
      if (components.get(i).criticalTemperature() > components.get(found).criticalTemperature()) {
        found = i;
      }
    }
    heaviest = found;
  }

  /**
   * Evaluates the wanted phase, at an artificial state if need be, and returns whether it did. If
   * even the pure heaviest component is no acceptable liquid, the root is left unadjusted.
   */
  public boolean evaluate(
      PhaseProperties phase, PhaseKind wanted, double t, double p, double[] x, Detail detail) {
    System.arraycopy(x, 0, fractions, 0, fractions.length);
    phase.evaluate(t, p, x, rootOf(wanted), detail);
    if (phase.passes(limits, wanted)) {
      return false;
    }
    double rejected = 0;
    double accepted = wanted == PhaseKind.LIQUID ? 1 : 1 - LEAST_PRESSURE_SHARE;
    move(phase, wanted, t, p, x, accepted, Detail.FUGACITY);
    if (!phase.passes(limits, wanted)) {
      move(phase, wanted, t, p, x, 0, detail);
      return false;
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double share = 0.5 * (rejected + accepted);
      move(phase, wanted, t, p, x, share, Detail.FUGACITY);
      if (phase.passes(limits, wanted)) {
        accepted = share;
      } else {
        rejected = share;
      }
    }
    move(phase, wanted, t, p, x, accepted, detail);
    return true;
  }

  /** The mole fractions of the last evaluation, artificial or not. */
  public double[] fractions() {
    return fractions;
  }

  public static Root rootOf(PhaseKind kind) {
    return kind == PhaseKind.LIQUID ? Root.LIQUID : Root.VAPOR;
  }

  /** Goes a share of the way to zero pressure, or to the pure heaviest component. */
  private void move(
      PhaseProperties phase,
      PhaseKind wanted,
      double t,
      double p,
      double[] x,
      double share,
      Detail detail) {
    if (wanted == PhaseKind.VAPOR) {
      phase.evaluate(t, p * (1 - share), x, Root.VAPOR, detail);
      return;
    }
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = (1 - share) * x[i];
    }
    fractions[heaviest] += share;
    phase.evaluate(t, p, fractions, Root.LIQUID, detail);
  }
}
