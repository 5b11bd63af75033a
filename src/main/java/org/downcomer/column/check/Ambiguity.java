package org.downcomer.column.check;

import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;

/** Tells whether specs are of kinds that several columns can meet. */
final class Ambiguity {
  /** A product under this share of the feed makes no second solution worth a word. */
  private static final double NOTICEABLE = 0.01;

  private Ambiguity() {}

  /** Empty if they are not. */
  static Optional<String> of(ColumnResult result) {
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
        : Optional.of(
            cause
                + " may be met by several columns, and this is one; 'run --all-solutions' looks for the others");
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
