package org.downcomer.column.equations;

import java.util.List;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;

/** A weighted sum of the component flows of some streams. The sum of no streams is one. */
public final class FlowSum {
  public static final FlowSum ONE = new FlowSum(List.of(), new double[0]);

  private final Stream[] streams;
  private final HeavyDraw[] heavyDraws;
  private final double[] weights;

  public FlowSum(List<Stream> streams, double[] weights) {
    this(streams, List.of(), weights);
  }

  public FlowSum(List<Stream> streams, List<HeavyDraw> heavyDraws, double[] weights) {
    this.heavyDraws = heavyDraws.toArray(new HeavyDraw[0]);
    this.streams = streams.toArray(new Stream[0]);
    this.weights = weights;
  }

  double value(State state, double[] bypass) {
    double sum = streams.length == 0 ? 1 : 0;
    for (Stream stream : streams) {
      sum += state.share(stream) * Vectors.dot(weights, state.source(stream));
      sum += stream.takesBypass() ? Vectors.dot(weights, bypass) : 0;
    }
    for (HeavyDraw draw : heavyDraws) {
      sum += draw.value(state, weights);
    }
    return sum;
  }

  /** Adds the derivatives of sign times the sum's logarithm. */
  void linearizeLog(State state, double[] bypass, double sign, BorderEntries row) {
    double scale = sign / value(state, bypass);
    for (HeavyDraw draw : heavyDraws) {
      draw.linearize(state, weights, scale, row);
    }
    for (Stream stream : streams) {
      double[] source = state.source(stream);
      double total = 0;
      for (int i = 0; i < weights.length; i++) {
        double slope = scale * state.share(stream) * weights[i] * source[i];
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
