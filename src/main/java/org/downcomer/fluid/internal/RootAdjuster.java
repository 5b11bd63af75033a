package org.downcomer.fluid.internal;

import java.util.List;
import java.util.function.DoublePredicate;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Bisection;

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
    double furthest = wanted == PhaseKind.LIQUID ? 1 : 1 - LEAST_PRESSURE_SHARE;
    Path path = new Path(phase, wanted, t, p, x);
    if (!path.test(furthest)) {
      path.move(0, detail);
      return false;
    }
    path.move(Bisection.lastPassing(path, furthest, 0, BISECTIONS), detail);
    return true;
  }

  /** The mole fractions of the last evaluation, artificial or not. */
  public double[] fractions() {
    return fractions;
  }

  public static Root rootOf(PhaseKind kind) {
    return kind == PhaseKind.LIQUID ? Root.LIQUID : Root.VAPOR;
  }

  /** The way to zero pressure, or to the pure heaviest component. */
  private final class Path implements DoublePredicate {
    private final PhaseProperties phase;
    private final PhaseKind wanted;
    private final double t;
    private final double p;
    private final double[] x;

    Path(PhaseProperties phase, PhaseKind wanted, double t, double p, double[] x) {
      this.phase = phase;
      this.wanted = wanted;
      this.t = t;
      this.p = p;
      this.x = x;
    }

    @Override
    public boolean test(double share) {
      move(share, Detail.FUGACITY);
      return phase.passes(limits, wanted);
    }

    void move(double share, Detail detail) {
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
}
