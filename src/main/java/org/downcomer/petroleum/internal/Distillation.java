package org.downcomer.petroleum.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.downcomer.numerics.Vectors;

/**
 * The TBP and D86 curves of some amounts of an oil, in K against the share of its standard volume.
 */
public final class Distillation {
  /** Traces reach every boiling point, so the curve's ends are taken this far inside. */
  private static final double END = 0.005;

  /** A gap lies between this share of one product, and all but this of another. */
  public static final double GAP_SHARE = 0.05;

  private final OilBasis basis;
  private final double[] shares;
  private final int[] order;

  /** The share of the volume that boils before the middle of each component, in their order. */
  private final double[] middles;

  /** Takes amounts that are not all water. */
  public Distillation(OilBasis basis, double[] amounts) {
    this.basis = basis;
    double total = Vectors.dot(amounts, basis.volumes);
    shares = new double[amounts.length];
    Arrays.setAll(shares, i -> amounts[i] * basis.volumes[i] / total);
    order = IntStream.of(basis.order).filter(i -> amounts[i] > 0).toArray();
    middles = new double[order.length];
    double before = 0;
    for (int k = 0; k < order.length; k++) {
      middles[k] = before + shares[order[k]] / 2;
      before += shares[order[k]];
    }
  }

  /** Each component boils in the middle of its share, and the curve is straight in between. */
  public Reading tbp(double wanted) {
    double share = Math.max(END, Math.min(1 - END, wanted));
    int next = 0;
    while (next < order.length && middles[next] <= share) {
      next++;
    }
    double[] slopes = new double[shares.length];
    if (next == 0 || next == order.length) {
      return new Reading(
          order.length == 0 ? Double.NaN : basis.boilingPoints[order[Math.max(0, next - 1)]],
          slopes);
    }
    double width = middles[next] - middles[next - 1];
    double rise = basis.boilingPoints[order[next]] - basis.boilingPoints[order[next - 1]];
    double along = (share - middles[next - 1]) / width;
    for (int k = 0; k < order.length; k++) {
      double counted =
          k < next - 1 ? 1 : k == next - 1 ? (1 + along) / 2 : k == next ? along / 2 : 0;
      slopes[order[k]] = rise / width * shares[order[k]] * (share - counted);
    }
    return new Reading(basis.boilingPoints[order[next - 1]] + along * rise, slopes);
  }

  /** Whether so much boils below 0 F that no laboratory could run a D86 test. */
  public boolean isGas() {
    return tbp(0.5).value() <= Conversions.ZERO_FAHRENHEIT;
  }

  /**
   * By Daubert's differences from the middle. Within an interval it keeps the TBP curve's shape.
   * The middle of a gas, below 0 F, stays as it is.
   */
  public Reading d86(double share) {
    double[] nodes = Conversions.SHARES;
    Reading inner = tbp(nodes[Conversions.MIDDLE]);
    Reading above = inner.plus(-Conversions.ZERO_FAHRENHEIT);
    double middle = Conversions.d86Middle(above.value());
    Reading d86 =
        above.value() <= 0
            ? inner
            : above
                .through(middle, Conversions.middlePower() * middle / above.value())
                .plus(Conversions.ZERO_FAHRENHEIT);
    int direction = share > nodes[Conversions.MIDDLE] ? 1 : -1;
    for (int node = Conversions.MIDDLE; direction * (share - nodes[node]) > 0; node += direction) {
      int interval = Math.min(node, node + direction);
      Reading outer = tbp(nodes[node + direction]);
      Reading whole = outer.plus(-1, inner);
      Reading part =
          direction * (share - nodes[node + direction]) >= 0 ? whole : tbp(share).plus(-1, inner);
      if (whole.value() != 0) {
        double ratio =
            Conversions.d86Rise(interval, Math.abs(whole.value())) / Math.abs(whole.value());
        d86 =
            d86.plus(ratio, part)
                .plus(
                    1,
                    whole.through(
                        0,
                        ratio
                            * (Conversions.risePower(interval) - 1)
                            * part.value()
                            / whole.value()));
      }
      inner = outer;
    }
    return d86;
  }
}
