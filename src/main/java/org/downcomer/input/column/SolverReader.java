package org.downcomer.input.column;

import java.util.List;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.input.field.Field;
import org.downcomer.units.Dimension;

/** Reads the optional {@code solver} section. */
public final class SolverReader {
  public static final List<String> KEYS =
      List.of(
          "tolerance",
          "max-iterations",
          "estimate",
          "adjustment",
          "liquid-limit",
          "vapor-limits",
          "near-critical-start",
          "continuation");

  private SolverReader() {}

  /** The options; the defaults if the section is absent. */
  public static SolverOptions read(Field solver) {
    SolverOptions options = SolverOptions.defaults();
    if (solver.node().isEmpty()) {
      return options;
    }
    solver.keys(KEYS);
    for (String key : KEYS) {
      Field field = solver.get(key);
      try {
        options = field.present() ? with(options, key, field) : options;
      } catch (IllegalArgumentException refused) {
        field.error(refused);
      }
    }
    return options;
  }

  private static SolverOptions with(SolverOptions options, String key, Field field) {
    CompressibilityLimits limits = options.limits();
    return switch (key) {
      case "tolerance" -> options.withTolerance(field.number());
      case "max-iterations" -> options.withMaxIterations(field.integer(1, 100_000));
      case "estimate" -> options.withEstimate(field.choice(SolverOptions.Estimate.values()));
      case "adjustment" -> options.withAdjustment(field.flag());
      case "near-critical-start" -> options.withNearCriticalStart(field.flag());
      case "continuation" -> options.withContinuation(field.flag());
      case "liquid-limit" -> {
        double limit = field.positive(Dimension.COMPRESSIBILITY);
        yield options.withLimits(
            new CompressibilityLimits(limit, limits.vaporMin(), limits.vaporMax()));
      }
      default -> {
        List<Field> ends = field.tuple(2, "[0.9, 3]");
        double low = ends.get(0).number();
        double high = ends.get(1).number();
        yield field.sound()
            ? options.withLimits(new CompressibilityLimits(limits.liquidMax(), low, high))
            : options;
      }
    };
  }
}
