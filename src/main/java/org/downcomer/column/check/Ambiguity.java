package org.downcomer.column.check;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.Reboiler;
import org.downcomer.column.Spec;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;

/** Tells whether specs are of kinds that several columns can meet. */
public final class Ambiguity {
  /** It ends each warning, and holds for a lone column. */
  static final String SEARCH = "; 'run --all-solutions' looks for the others";

  /** A product under this share of the feed makes no second solution worth a word. */
  private static final double NOTICEABLE = 0.01;

  private Ambiguity() {}

  /** Empty if they are not. */
  static Optional<String> of(ColumnResult result) {
    if (isExtractiveOnPurities(result)) {
      return Optional.of(
          "more reflux dilutes the solvent, so these purities may be met at two refluxes" + SEARCH);
    }
    int temperatures = 0;
    int duties = 0;
    boolean rateFixed = false;
    String cause = "";
    for (Spec spec : result.column().specs()) {
      temperatures += spec.kind() == Spec.Kind.TEMPERATURE ? 1 : 0;
      duties += spec.measure() == Measure.DUTY ? 1 : 0;
      rateFixed |=
          spec.kind() == Spec.Kind.PRODUCT_RATE || spec.kind() == Spec.Kind.DISTILLATE_TO_FEED;
      cause =
          spec.kind() == Spec.Kind.FRACTION && hasTwoRoots(spec, result)
              ? "the " + spec + ", a middle component,"
              : cause;
    }
    cause =
        temperatures > 1
            ? "two temperatures"
            : duties > 1 ? "two duties" : rateFixed && result.products().size() == 2 ? "" : cause;
    return cause.isEmpty()
        ? Optional.empty()
        : Optional.of(cause + " may be met by several columns, and this is one" + SEARCH);
  }

  /**
   * Whether the specs leave the reflux free, and a feed is mainly a solvent that is heavier than
   * two components of a feed below it.
   */
  public static boolean isExtractiveOnPurities(ColumnResult result) {
    Column column = result.column();
    if (column.condenser() == Condenser.NONE
        || column.reboiler() == Reboiler.NONE
        || column.fluid().activityModel().isEmpty()
        || column.specs().stream().anyMatch(SpecValues::isOnFlows)
        || column.specs().stream().allMatch(spec -> spec.components().isEmpty())) {
      return false;
    }
    return column.feeds().stream()
        .anyMatch(
            upper ->
                column.feeds().stream()
                    .anyMatch(
                        lower ->
                            lower.stage() > upper.stage()
                                && isSolventFor(upper, lower, result.stage(upper.stage()))));
  }

  /**
   * From the slope of the reboiler's duty by the spec's value. A share above a half is a purity,
   * and one below an impurity.
   */
  public static boolean isPurerWithLessHeat(Spec spec, double dutySlope) {
    return !spec.components().isEmpty() && (spec.value() - 0.5) * dutySlope < 0;
  }

  private static boolean isSolventFor(Feed upper, Feed lower, ColumnResult.Stage stage) {
    double[] z = Vectors.normalized(upper.flows());
    double[] other = Vectors.normalized(lower.flows());
    IntToDoubleFunction k = i -> stage.y().get(i) / stage.x().get(i);
    return IntStream.range(0, z.length)
        .filter(i -> z[i] > 0.5 && other[i] < 0.5)
        .anyMatch(
            solvent ->
                IntStream.range(0, z.length)
                        .filter(
                            i ->
                                i != solvent
                                    && other[i] > NOTICEABLE
                                    && k.applyAsDouble(i) > k.applyAsDouble(solvent))
                        .count()
                    >= 2);
  }

  /**
   * As a product grows, a middle component's fraction in it rises to a peak and falls to the
   * feed's. So any richer value is met twice: with what lies beyond it as the main impurity, and
   * with what lies before.
   */
  private static boolean hasTwoRoots(Spec spec, ColumnResult result) {
    Fluid fluid = result.column().fluid();
    double[] z = new double[fluid.size()];
    for (Feed feed : result.column().feeds()) {
      Vectors.addScaled(z, 1, feed.flows());
    }
    z = Vectors.normalized(z);
    ColumnResult.Product product = result.product(spec.product());
    ColumnResult.Stage stage = result.stage(product.stage());
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double enrichment = 0;
    for (String name : spec.components()) {
      int i = fluid.indexOf(name);
      least = z[i] > 0 ? Math.min(least, stage.y().get(i) / stage.x().get(i)) : least;
      most = z[i] > 0 ? Math.max(most, stage.y().get(i) / stage.x().get(i)) : most;
      enrichment += product.composition().get(i) - z[i];
    }
    double lighter = 0;
    double heavier = 0;
    for (int i : Vectors.positiveIndices(z)) {
      double k = stage.y().get(i) / stage.x().get(i);
      lighter += k > most ? z[i] : 0;
      heavier += k < least ? z[i] : 0;
    }
    // A product that has the outer components as its whole impurity is at most this large.
    double size = Math.min(lighter, heavier) / (1 - spec.value());
    return enrichment > 0 && size > NOTICEABLE;
  }
}
