package org.downcomer.column.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.column.Column;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.ResidueCurveMap;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a purity is blocked by an azeotrope, which no more stages or reflux can cure.
 *
 * <p>At total reflux a column with one feed follows a residue curve, so its top comes no further
 * than that curve's low-boiling end, and its bottom than the other end. An entrainer fed apart
 * breaks this rule, so such a column is judged only by what its products have run into.
 */
final class AzeotropeDiagnosis {
  /** A component below this share of the feed makes no azeotrope that matters. */
  private static final double MINOR = 2e-3;

  private static final int MOST_COMPONENTS = 6;

  /** A product this near an azeotrope or a boundary, in mole fraction, has run into it. */
  private static final double NEAR = 0.02;

  private final ColumnLayout layout;
  private final Spec spec;
  private final State nearest;
  private final double best;

  /** The positions among the fed components of those that are searched. */
  private final int[] major;

  private final Map<Double, Azeotropes> byPressure = new HashMap<>();

  private AzeotropeDiagnosis(ColumnLayout layout, Spec spec, State nearest, double best) {
    this.layout = layout;
    this.spec = spec;
    this.nearest = nearest;
    this.best = best;
    double[] feed = Vectors.normalized(layout.feed);
    major =
        IntStream.range(0, feed.length)
            .filter(i -> feed[i] > MINOR)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -feed[i]))
            .limit(MOST_COMPONENTS)
            .mapToInt(i -> i)
            .sorted()
            .toArray();
  }

  /**
   * Null unless an azeotrope explains why a purity gets no further than its best, in the given
   * state.
   */
  static @Nullable Diagnosis of(ColumnLayout layout, Spec spec, State nearest, double best) {
    AzeotropeDiagnosis search = new AzeotropeDiagnosis(layout, spec, nearest, best);
    try {
      Diagnosis byCurve = search.major.length < 2 ? null : search.byResidueCurve();
      return byCurve != null || search.major.length < 2 ? byCurve : search.byProducts();
    } catch (CalculationException noBubblePoint) {
      return null;
    }
  }

  private @Nullable Diagnosis byResidueCurve() {
    Stream product = layout.stream(spec.product());
    boolean top = product.stage() == 0;
    if (spec.kind() != Spec.Kind.FRACTION
        || !hasOneFeedZone()
        || !(top || product.name().equals(Column.BOTTOMS))) {
      return null;
    }
    Azeotropes found = azeotropesAt(product);
    List<double[]> curve = found.residueCurve(fractions(product));
    if (curve.stream().anyMatch(this::meetsSpec)) {
      return null;
    }
    SingularPoint end =
        closest(found.singularPoints(), curve.get(top ? 0 : curve.size() - 1)).orElseThrow();
    if (end.order() > 1
        && shareOfGroup(end.composition()) > 0
        && shareOfGroup(end.composition()) < 1) {
      return describe(Cause.AZEOTROPE, "the " + product.name() + " cannot pass", end, found);
    }
    boolean elsewhere =
        found.singularPoints().stream()
            .anyMatch(node -> node.kind() == end.kind() && meetsSpec(node.composition()));
    List<SingularPoint> saddles =
        found.azeotropes().stream()
            .filter(point -> point.kind() == SingularPoint.Kind.SADDLE)
            .toList();
    Optional<SingularPoint> divide =
        closest(
            saddles.isEmpty() ? found.azeotropes() : saddles, Vectors.gather(layout.feed, major));
    if (!elsewhere || divide.isEmpty()) {
      return null;
    }
    return major.length == 2
        ? describe(Cause.AZEOTROPE, "the feed lies on the other side of", divide.get(), found)
        : describe(
            Cause.DISTILLATION_BOUNDARY,
            "the feed lies across the distillation boundary of",
            divide.get(),
            found);
  }

  /** What one product cannot shed also limits the purity and recovery of the others. */
  private @Nullable Diagnosis byProducts() {
    for (Stream product : layout.products) {
      Azeotropes found = azeotropesAt(product);
      double[] x = fractions(product);
      for (SingularPoint azeotrope : found.azeotropes()) {
        double[] own = azeotrope.composition();
        if (shareOfGroup(own) > 0
            && MathArrays.distanceInf(own, x) < Math.min(NEAR, 0.2 * (1 - Vectors.maxAbs(own)))) {
          return describe(
              Cause.AZEOTROPE, "the " + product.name() + " has run into", azeotrope, found);
        }
      }
      Optional<SingularPoint> saddle = major.length == 3 ? boundaryAt(found, x) : Optional.empty();
      if (saddle.isPresent()) {
        return describe(
            Cause.DISTILLATION_BOUNDARY,
            "the " + product.name() + " has run into the distillation boundary of",
            saddle.get(),
            found);
      }
    }
    return null;
  }

  /**
   * The saddle whose boundary passes by a composition, away from the pure components at its ends.
   */
  private static Optional<SingularPoint> boundaryAt(Azeotropes found, double[] x) {
    List<SingularPoint> saddles =
        found.azeotropes().stream()
            .filter(point -> point.kind() == SingularPoint.Kind.SADDLE)
            .toList();
    if (saddles.isEmpty() || Arrays.stream(x).anyMatch(fraction -> fraction < NEAR)) {
      return Optional.empty();
    }
    return ResidueCurveMap.of(found).boundaries().stream()
        .filter(line -> line.stream().anyMatch(point -> MathArrays.distance(point, x) < NEAR))
        .flatMap(
            line ->
                saddles.stream()
                    .filter(
                        saddle ->
                            line.stream()
                                .anyMatch(point -> Arrays.equals(point, saddle.composition()))))
        .findFirst();
  }

  /** A feed's vapor and liquid may be given apart, on neighboring stages. */
  private boolean hasOneFeedZone() {
    IntSummaryStatistics stages =
        layout.column.feeds().stream().mapToInt(Feed::stage).summaryStatistics();
    return stages.getMax() - stages.getMin() <= 1
        && layout.column.sideDraws().stream().noneMatch(SideDraw::isHeavyLiquid);
  }

  private Azeotropes azeotropesAt(Stream product) {
    return byPressure.computeIfAbsent(
        layout.column.pressure(product.stage() + 1),
        pressure -> Azeotropes.of(layout.fluid.subset(major), pressure));
  }

  private double[] fractions(Stream product) {
    return Vectors.normalized(Vectors.gather(nearest.source(product), major));
  }

  private double shareOfGroup(double[] x) {
    return Vectors.dot(Vectors.gather(layout.weights(spec.basis(), spec.components()), major), x)
        / Vectors.dot(Vectors.gather(layout.weights(spec.basis()), major), x);
  }

  private boolean meetsSpec(double[] x) {
    return (shareOfGroup(x) - spec.value()) * (spec.value() - best) >= 0;
  }

  private static Optional<SingularPoint> closest(List<SingularPoint> points, double[] amounts) {
    double[] x = Vectors.normalized(amounts);
    return points.stream()
        .min(Comparator.comparingDouble(point -> MathArrays.distance(point.composition(), x)));
  }

  private Diagnosis describe(Cause cause, String words, SingularPoint azeotrope, Azeotropes found) {
    double[] x = azeotrope.composition();
    Diagnosis diagnosis =
        new Diagnosis(cause).say("", spec).say(" is out of reach, because " + words);
    diagnosis.say(azeotrope.isHeterogeneous() ? " the heterogeneous azeotrope" : " the azeotrope");
    String joint = " with mole fractions of ";
    for (int i : Vectors.positiveIndices(x)) {
      diagnosis
          .say(joint, Measure.NUMBER, Math.rint(1e4 * x[i]) / 1e4)
          .say(" " + found.fluid().components().get(i).name());
      joint = " and ";
    }
    diagnosis.say(", which boils at ", Measure.TEMPERATURE, azeotrope.temperature());
    diagnosis.conclude("; the best that was solved is ", Measure.NUMBER, best);
    diagnosis.say(
        "; to get past it takes "
            + (azeotrope.isHeterogeneous() ? "a decanter" : "an entrainer")
            + ", not more stages");
    return diagnosis.around(
        Vectors.scatter(
            Vectors.scatter(x, major, layout.components),
            layout.present,
            layout.column.fluid().size()));
  }
}
