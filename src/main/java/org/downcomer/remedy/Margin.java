package org.downcomer.remedy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.downcomer.column.diagnosis.Branch;

/**
 * Picks, on a branch, the value of the free spec that is nearest to the wanted one and still
 * comfortable.
 */
final class Margin {
  /**
   * Flows over the feed: the least product or internal flow, and the greatest. The strictest comes
   * first.
   */
  private static final double[][] COMFORT = {{0.03, 8}, {0.01, 25}, {0.003, 60}};

  /** How far the measure stays from its extreme: a fifth more reflux, or of an impurity. */
  private static final double FROM_THE_LIMIT = 0.18;

  /**
   * A purity that is kept by giving up more than this share of the smaller product is not worth
   * having.
   */
  private static final double PRODUCT_KEPT = 0.6;

  private static final int PARTS = 16;

  private Margin() {}

  /**
   * Measures, the best first; none if the whole branch is extreme.
   *
   * @param keepProducts whether the smaller product must stay near its largest on the branch
   */
  static List<Double> on(Branch branch, boolean keepProducts) {
    List<Branch.Point> points = branch.points();
    double target = branch.target();
    DoubleSummaryStatistics misses =
        points.stream()
            .mapToDouble(point -> Math.abs(point.measure() - target))
            .summaryStatistics();
    double clearance =
        misses.getMin() + Math.min(FROM_THE_LIMIT, 0.3 * (misses.getMax() - misses.getMin()));
    List<Double> measures = new ArrayList<>();
    for (double[] comfort : COMFORT) {
      double largest =
          points.stream()
              .filter(point -> point.mostFlow() < comfort[1])
              .mapToDouble(Branch.Point::leastProduct)
              .max()
              .orElse(0);
      double leastProduct = Math.max(comfort[0], keepProducts ? PRODUCT_KEPT * largest : 0);
      double best = Double.POSITIVE_INFINITY;
      for (int step = 0; step < PARTS * (points.size() - 1); step++) {
        Branch.Point from = points.get(step / PARTS);
        Branch.Point to = points.get(step / PARTS + 1);
        double share = step % PARTS / (double) PARTS;
        double measure = from.measure() + share * (to.measure() - from.measure());
        boolean comfortable =
            between(from.leastProduct(), to.leastProduct(), share) > leastProduct
                && between(from.leastFlow(), to.leastFlow(), share) > comfort[0]
                && between(from.mostFlow(), to.mostFlow(), share) < comfort[1];
        best =
            comfortable
                    && Math.abs(measure - target) >= clearance
                    && Math.abs(measure - target) < Math.abs(best - target)
                ? measure
                : best;
      }
      if (Double.isFinite(best) && !measures.contains(best)) {
        measures.add(best);
      }
    }
    return measures;
  }

  private static double between(double from, double to, double share) {
    return from * Math.pow(to / from, share);
  }
}
