package org.downcomer.column.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.column.rules.PerMole;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.Distillation;
import org.downcomer.petroleum.internal.OilBasis;

/**
 * The products of an {@link OilTower} as slices of its feed by boiling point, each as large as its
 * flow. Their edges are blurred as a few trays leave them.
 */
final class OilSlices {
  /** A component's odds of going above a cut fall with this power of its boiling point. */
  private static final double SHARPNESS = 40;

  private static final double WIDEST = 80;
  private static final double TRACE = 1e-18;

  /** About how many times faster than its boiling point the yield of an oil grows. */
  private static final double YIELD = 5;

  private final LoopLayout layout;
  private final PlacedColumn main;
  private final OilBasis oil;
  private final double[] feed;
  private final double[] heaviness;
  private final double water;

  /** What no link takes, from the top down. */
  private final List<Stream> products;

  private final double[][] slices;

  OilSlices(LoopLayout layout, LoopLayout.Inlet flashZone) {
    this.layout = layout;
    main = layout.column(flashZone.unit());
    oil = main.oil();
    feed = PerMole.dry(main.fluid, layout.feed);
    water = layout.network.heavyDraws.isEmpty() ? Vectors.sum(layout.feed) - Vectors.sum(feed) : 0;
    heaviness = DoubleStream.of(oil.boilingPoints).map(t -> Math.pow(t / 500, SHARPNESS)).toArray();
    products =
        layout.products().stream()
            .filter(
                product ->
                    layout.network.links.stream()
                        .noneMatch(link -> link.source().equals(product) && link.share() == 1))
            .sorted(Comparator.comparingDouble(this::depth))
            .toList();
    slices = Vectors.matrix(products.size(), feed.length);
  }

  /** The stage of the tower that a stream comes from, with its vapor before its liquid. */
  private double depth(Stream stream) {
    int top = layout.network.firstOf(stream.stage());
    int stage =
        top == main.first
            ? stream.stage()
            : layout.network.links.stream()
                .filter(link -> layout.network.firstOf(link.target()) == top)
                .mapToInt(link -> link.source().stage())
                .findFirst()
                .orElse(main.first);
    return stage + (stream.liquid() ? 0.5 : 0);
  }

  /** Cuts the feed to the flows of the products. */
  void cut(MolarOverflow flows) {
    double[] above = new double[feed.length];
    double taken = -water;
    for (int p = 0; p < slices.length; p++) {
      taken += flows.flow(products.get(p));
      double wanted = taken;
      double odds =
          p == slices.length - 1
              ? Math.exp(WIDEST)
              : Math.exp(
                  Bisection.lastPassing(ln -> lighter(Math.exp(ln)) < wanted, -WIDEST, WIDEST, 40));
      for (int i = 0; i < feed.length; i++) {
        double sum = feed[i] * odds / (odds + heaviness[i]);
        slices[p][i] = Math.max(0, sum - above[i]) + TRACE * feed[i];
        above[i] = sum;
      }
    }
  }

  private double lighter(double odds) {
    double sum = 0;
    for (int i = 0; i < feed.length; i++) {
      sum += feed[i] * odds / (odds + heaviness[i]);
    }
    return sum;
  }

  /** Of the product that is drawn nearest to a stream. */
  private double[] like(Stream stream) {
    int nearest = 0;
    for (int p = 0; p < slices.length; p++) {
      nearest =
          Math.abs(depth(products.get(p)) - depth(stream))
                  < Math.abs(depth(products.get(nearest)) - depth(stream))
              ? p
              : nearest;
    }
    return slices[nearest];
  }

  double perMole(Stream stream, double[] weights) {
    return Vectors.dot(weights, like(stream)) / Vectors.sum(like(stream));
  }

  /** The share of the oil that leaves at the top. */
  double overhead(MolarOverflow flows) {
    return (flows.flow(products.get(0)) - water) / Vectors.sum(feed);
  }

  /**
   * How far the slices are from an oil test, on the scale of a logarithm of flows. A gap and a
   * vapor pressure are left to the trays.
   */
  double miss(PlacedColumn column, Spec spec) {
    double[] slice = like(column.stream(spec.product()));
    return switch (spec.kind()) {
      case TBP_POINT ->
          YIELD
              * Math.log(new Distillation(oil, slice).tbp(spec.distilled()).value() / spec.value());
      case D86_POINT ->
          YIELD
              * Math.log(new Distillation(oil, slice).d86(spec.distilled()).value() / spec.value());
      default -> 0;
    };
  }
}
