package org.downcomer.critical.internal;

import static org.downcomer.critical.internal.SpinodalWalk.DILUTION;
import static org.downcomer.critical.internal.SpinodalWalk.LN_T;

import java.util.Optional;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer.End;
import org.jspecify.annotations.Nullable;

/** Finds the first critical point on the spinodal from its vapor side, in long steps. */
public final class VaporLiquidSearch {
  /** b / v = 0.15, well short of the 0.26 at which a pure cubic fluid is critical. */
  private static final double START = 1.75;

  private static final double THINNEST = 5;

  /** b / v = 0.92. */
  private static final double DENSEST = -2.5;

  private static final double COOLING = 0.85;

  private VaporLiquidSearch() {}

  /** For the composition that the mixture is set to; empty if the spinodal has no such point. */
  public static Optional<State> find(Mixture mixture) {
    double coldest = Mixture.coldest(mixture.meanCriticalTemperature());
    SpinodalWalk walk = new SpinodalWalk(mixture, 0.2, 0.5);
    CurvePoint start = vaporSide(mixture, walk, coldest);
    End end = End.STALLED;
    if (start != null) {
      end =
          walk.walk(
              start.heading(DILUTION, -1),
              point ->
                  !walk.roots.isEmpty()
                      || point.x(DILUTION) < DENSEST
                      || point.x(LN_T) < Math.log(coldest));
    }
    if (end != End.STOPPED || walk.lostRoot) {
      return new SpinodalSurvey(mixture)
          .criticalPoints().stream()
              .findFirst()
              .filter(state -> state.volume() > mixture.volume(DENSEST));
    }
    return walk.roots.stream()
        .findFirst()
        .map(root -> State.of(mixture, root))
        .filter(state -> state.pressure() > 0);
  }

  /** A point of the spinodal at which compression lowers stability further; null on failure. */
  private static @Nullable CurvePoint vaporSide(
      Mixture mixture, SpinodalWalk walk, double coldest) {
    for (double dilution = START; dilution < THINNEST; dilution++) {
      double volume = mixture.volume(dilution);
      double temperature = 1.3 * mixture.highestCriticalTemperature();
      while (temperature > coldest && mixture.criteria.isLocallyStable(temperature, volume)) {
        temperature *= COOLING;
      }
      CurvePoint point =
          walk.tracer.solve(new double[] {Math.log(temperature), dilution}, DILUTION);
      if (point != null && mixture.criteria.cubic() < 0) {
        return point;
      }
    }
    return null;
  }
}
