package org.downcomer.column.equations;

import java.util.Arrays;
import java.util.List;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;

/** A weighted sum of the component flows of some streams. The sum of no streams is one. */
public final class FlowSum {
  public static final FlowSum ONE = new FlowSum(List.of(), new double[0]);

  private final Stream[] streams;
  private final HeavyDraw[] heavyDraws;
  private final double[] weights;

  /** By stream, the share of it that counts. */
  private final double[] shares;

  private final double constant;

  public FlowSum(List<Stream> streams, double[] weights) {
    this(streams, List.of(), weights);
  }

  public FlowSum(List<Stream> streams, List<HeavyDraw> heavyDraws, double[] weights) {
    this(streams, ones(streams.size()), heavyDraws, weights, streams.isEmpty() ? 1 : 0);
  }

  /** What some links carry, and a constant. */
  public static FlowSum carried(List<Link> links, double[] weights, double constant) {
    return new FlowSum(
        links.stream().map(Link::source).toList(),
        links.stream().mapToDouble(Link::share).toArray(),
        List.of(),
        weights,
        constant);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private FlowSum(
      List<Stream> streams,
      double[] shares,
      List<HeavyDraw> heavyDraws,
      double[] weights,
      double constant) {
    this.shares = shares;
    this.constant = constant;
    this.heavyDraws = heavyDraws.toArray(new HeavyDraw[0]);
    this.streams = streams.toArray(new Stream[0]);
    this.weights = weights;
  }

  double value(State state, Conditions conditions) {
    double sum = constant;
    for (int s = 0; s < streams.length; s++) {
      Stream stream = streams[s];
      sum += shares[s] * state.share(stream) * Vectors.dot(weights, state.source(stream));
      sum += stream.takesBypass() ? Vectors.dot(weights, conditions.joining(stream)) : 0;
    }
    for (HeavyDraw draw : heavyDraws) {
      sum += draw.value(state, weights);
    }
    return sum;
  }

  /** Adds the derivatives of sign times the sum's logarithm. */
  void linearizeLog(State state, Conditions conditions, double sign, BorderEntries row) {
    linearize(state, sign / value(state, conditions), row);
  }

  /** Adds the derivatives of a multiple of the sum. */
  void linearize(State state, double scale, BorderEntries row) {
    for (HeavyDraw draw : heavyDraws) {
      draw.linearize(state, weights, scale, row);
    }
    for (int s = 0; s < streams.length; s++) {
      Stream stream = streams[s];
      double[] source = state.source(stream);
      double total = 0;
      for (int i = 0; i < weights.length; i++) {
        double slope = scale * shares[s] * state.share(stream) * weights[i] * source[i];
        total += slope;
        if (stream.liquid()) {
          row.addZ(stream.stage(), i, slope);
        } else {
          row.addU(stream.stage(), i, slope);
        }
      }
      if (!stream.liquid()) {
        row.addU(stream.stage(), weights.length + 1, total);
      }
      if (stream.draw() >= 0) {
        row.addBorder(stream.draw(), total);
      }
    }
  }
}
