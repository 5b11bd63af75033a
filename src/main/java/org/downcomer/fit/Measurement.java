package org.downcomer.fit;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;

/**
 * One measured state of two components, in K, Pa and mole fractions of the first.
 *
 * @param first of a bubble point or a critical point, the liquid; of two liquids, the one rich in
 *     the second component
 * @param second of a bubble point, the vapor; of two liquids, the one rich in the first component
 */
public record Measurement(
    Kind kind, double temperature, double pressure, OptionalDouble first, OptionalDouble second) {
  /** What was measured. */
  public enum Kind {
    BUBBLE_POINT,
    TWO_LIQUIDS,
    CRITICAL_POINT
  }

  /** A split of two liquids is sought from these mixtures in turn. */
  private static final double[] FEEDS = {0.5, 0.2, 0.8, 0.05, 0.95};

  /**
   * The same state by a model: at this temperature and liquid, at this temperature and pressure, or
   * of this composition. Empty if the model has none.
   */
  public Optional<Measurement> on(Fluid fluid) {
    try {
      return switch (kind) {
        case BUBBLE_POINT -> bubblePoint(fluid);
        case TWO_LIQUIDS -> twoLiquids(fluid);
        case CRITICAL_POINT -> criticalPoint(fluid);
      };
    } catch (CalculationException none) {
      return Optional.empty();
    }
  }

  private Optional<Measurement> bubblePoint(Fluid fluid) {
    FlashResult state =
        Flash.of(fluid).atTemperature(temperature, 0, both(first.orElseThrow())).get(0);
    return Optional.of(
        new Measurement(
            kind,
            temperature,
            state.pressure(),
            first,
            OptionalDouble.of(state.phases().get(0).composition()[0])));
  }

  private Optional<Measurement> twoLiquids(Fluid fluid) {
    SplitLiquid liquid = new SplitLiquid(fluid);
    liquid.setThorough(true);
    for (int k = -1; k < FEEDS.length; k++) {
      double z = k < 0 ? 0.5 * (first.orElse(0) + second.orElse(1)) : FEEDS[k];
      liquid.evaluate(temperature, pressure, both(z), Root.LIQUID, Detail.FUGACITY);
      if (liquid.isSplit()) {
        double one = liquid.composition(0)[0];
        double other = liquid.composition(1)[0];
        return Optional.of(
            new Measurement(
                kind,
                temperature,
                pressure,
                OptionalDouble.of(Math.min(one, other)),
                OptionalDouble.of(Math.max(one, other))));
      }
    }
    return Optional.empty();
  }

  private Optional<Measurement> criticalPoint(Fluid fluid) {
    return CriticalPoints.all(fluid, both(first.orElseThrow())).stream()
        .min(Comparator.comparingDouble(point -> Math.abs(point.temperature() - temperature)))
        .map(point -> new Measurement(kind, point.temperature(), point.pressure(), first, second));
  }

  /**
   * A model's relative miss, at most 1: of the pressure, or the mean of the solubilities. It is 1
   * where the model has no such state.
   */
  public double deviation(Fluid fluid) {
    Optional<Measurement> model = on(fluid);
    if (model.isEmpty()) {
      return 1;
    }
    if (kind != Kind.TWO_LIQUIDS) {
      return miss(model.get().pressure, pressure);
    }
    double lean =
        first.isPresent() ? miss(model.get().first.orElseThrow(), first.getAsDouble()) : 0;
    double rich =
        second.isPresent()
            ? miss(1 - model.get().second.orElseThrow(), 1 - second.getAsDouble())
            : 0;
    return (lean + rich) / (first.isPresent() && second.isPresent() ? 2 : 1);
  }

  private static double miss(double calculated, double measured) {
    return Math.min(1, Math.abs(calculated / measured - 1));
  }

  static double[] both(double first) {
    return new double[] {first, 1 - first};
  }
}
