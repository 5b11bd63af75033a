package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.flash.internal.Equilibrium.Part;
import org.downcomer.flash.internal.Saturation.Given;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.stability.internal.LiquidSplitTest;
import org.downcomer.stability.internal.TrialPhase;
import org.jspecify.annotations.Nullable;

/**
 * The state with a given vapor fraction, for a model whose phases never become one. It has no lines
 * to trace and no retrograde states: the bubble and dew points follow by Newton's method in the one
 * free variable, and any other fraction lies between them.
 */
public final class GammaPhiSaturation {
  private static final int MAX_STEPS = 100;
  private static final int MAX_FLASHES = 3000;
  private static final double TOLERANCE = 1e-12;
  private static final double FRACTION_TOLERANCE = 1e-10;

  private final Feed feed;
  private final boolean byTemperature;
  private final Given given;
  private final double value;

  private int steps;

  /** The nearest states with too little vapor and with too much. */
  private final Equilibrium[] ends = new Equilibrium[2];

  public GammaPhiSaturation(Feed feed, Given given, double value) {
    this.feed = feed;
    this.given = given;
    this.value = value;
    byTemperature = given == Given.PRESSURE;
  }

  /** One state, or none. */
  public List<Equilibrium> solve(double fraction) {
    Equilibrium state = direct(fraction);
    if (state != null) {
      return List.of(state.after(steps));
    }
    // With much dissolved gas there may be no bubble point.
    VaporScan scan = new VaporScan(feed, given, value, fraction);
    scan.run(0.3 * feed.meanCriticalTemperature(feed.z));
    return scan.ordinary;
  }

  /** Null if the bubble or dew point that it needs is not found. */
  @Nullable Equilibrium direct(double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? bubblePoint() : dewPoint(!feed.fluid.holdsOneLiquid());
    }
    Equilibrium bubble = bubblePoint();
    Equilibrium dew = bubble == null ? null : dewPoint(true);
    return bubble == null || dew == null ? null : between(bubble, dew, fraction);
  }

  /** Null also if a third liquid would form. */
  private @Nullable Equilibrium bubblePoint() {
    BubblePoint point = new BubblePoint(feed.fluid, given, value);
    boolean found = point.solve(feed.z);
    steps += point.steps();
    SplitLiquid liquid = point.liquid;
    if (!found
        || (liquid.isSplit()
            && new LiquidSplitTest(feed.fluid)
                .splits(point.temperature(), point.pressure(), liquid.composition(0)))) {
      return null;
    }
    List<Part> parts = new ArrayList<>(List.of(Part.of(PhaseKind.VAPOR, 0, point.y, point.vapor)));
    if (liquid.isSplit()) {
      for (int k = 0; k < 2; k++) {
        parts.add(
            Part.of(PhaseKind.LIQUID, liquid.fraction(k), liquid.composition(k), liquid.phase(k)));
      }
    } else {
      parts.add(Part.of(PhaseKind.LIQUID, 1, feed.z, liquid));
    }
    return state(point.vapor, parts);
  }

  /**
   * Where the liquid that lies lowest under the vapor's tangent plane just touches it.
   *
   * @param anyLiquid false to keep to the liquid nearest the vapor's composition, stable or not.
   *     The dew point of a held-together liquid's first bubble is then that liquid's bubble point.
   */
  private @Nullable Equilibrium dewPoint(boolean anyLiquid) {
    PhaseProperties vapor = feed.model.newPhase();
    TrialPhase drop = new TrialPhase(feed.model);
    double[] x = feed.z.clone();
    FreeVariable free = new FreeVariable(given, value);
    free.restart(feed, x);
    for (int count = 0; count < MAX_STEPS; count++) {
      vapor.evaluate(free.temperature(), free.pressure(), feed.z, Root.VAPOR, Detail.THERMAL);
      drop.touch(vapor, feed.z);
      drop.startFrom(x, Root.LIQUID);
      drop.descend(Root.LIQUID, true);
      System.arraycopy(drop.fractions, 0, x, 0, x.length);
      drop.state.derive(Detail.THERMAL);
      steps++;
      if (Math.abs(drop.distance()) < TOLERANCE) {
        Equilibrium found =
            state(
                vapor,
                List.of(
                    Part.of(PhaseKind.VAPOR, 1, feed.z, vapor),
                    Part.of(PhaseKind.LIQUID, 0, x, drop.state)));
        if (!anyLiquid || !findsLowerDrop(drop, x)) {
          return found;
        }
      } else if (!free.step(drop.distance(), x, drop.state, vapor)) {
        break;
      }
    }
    return null;
  }

  private boolean findsLowerDrop(TrialPhase drop, double[] x) {
    for (int i = 0; feed.model.canSplit() && i < feed.size; i++) {
      drop.startFromPure(i, Root.LIQUID);
      if (drop.descend(Root.LIQUID, false) == TrialPhase.End.NEW
          && drop.distance() < -100 * TOLERANCE) {
        System.arraycopy(drop.fractions, 0, x, 0, x.length);
        return true;
      }
    }
    return false;
  }

  private static Equilibrium state(PhaseProperties vapor, List<Part> parts) {
    return new Equilibrium(
        vapor.temperature(), vapor.pressure(), Equilibrium.sorted(parts), SplitStart.WILSON, 0);
  }

  /**
   * By flashes. A pure component, an azeotrope and a binary with two liquids jump: see {@link
   * Lever}.
   */
  private Equilibrium between(Equilibrium bubble, Equilibrium dew, double fraction) {
    ends[0] = bubble;
    ends[1] = dew;
    double from = byTemperature ? bubble.temperature() : bubble.pressure();
    double span = (byTemperature ? dew.temperature() : dew.pressure()) - from;
    IsothermalFlash flash = new IsothermalFlash(feed, false);
    UnivariateFunction miss =
        share -> {
          if (share == 0 || share == 1) {
            return share - fraction;
          }
          double at = from + share * span;
          Equilibrium state = byTemperature ? flash.solve(at, value) : flash.solve(value, at);
          steps += state.iterations();
          ends[state.vaporFraction() > fraction ? 1 : 0] = state;
          double excess = state.vaporFraction() - fraction;
          return Math.abs(excess) < FRACTION_TOLERANCE ? 0 : excess;
        };
    double narrowest = 1e-14 * from / Math.abs(span);
    if (narrowest < 1e-4) {
      new BrentSolver(0, narrowest, 0).solve(MAX_FLASHES, miss, 0, 1);
    }
    for (Equilibrium end : ends) {
      if (Math.abs(end.vaporFraction() - fraction) < FRACTION_TOLERANCE) {
        return end;
      }
    }
    double low = ends[0].vaporFraction();
    return Lever.between(
        feed, ends[0], ends[1], (fraction - low) / (ends[1].vaporFraction() - low));
  }
}
