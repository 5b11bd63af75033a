package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;

/** What is imposed on each stage. Only its maker writes to it. */
public final class Conditions {
  /**
   * Every stage is fed this share of the whole feed of each component. No flow can then underflow,
   * however long the column, and no result above about 1e-140 feels it.
   */
  private static final double TRACE = 1e-150;

  /** In Pa. */
  public final double[] pressure;

  /** Murphree's, of the vapor. It is 1 on a stage that has none below it. */
  public final double[] efficiency;

  /** By stage and component, in mol/s. */
  public final double[][] feed;

  /** The enthalpy of a stage's feeds and the duty of its heaters, in W. */
  public final double[] heat;

  /** The vapor that joins the distillate without touching a stage, in mol/s. */
  public final double[] bypass;

  /** The liquid that joins the bottoms so. */
  public final double[] drained;

  /** Where a start holds a stage's vapor over its liquid, and lets its energy balance go. */
  public final boolean[] held;

  /** Ideal stages with only the trace feed, for the maker to fill. */
  public Conditions(StageNetwork network) {
    pressure = new double[network.stages];
    efficiency = new double[network.stages];
    feed = Vectors.matrix(network.stages, network.components);
    heat = new double[network.stages];
    held = new boolean[network.stages];
    bypass = new double[network.components];
    drained = new double[network.components];
    Arrays.fill(efficiency, 1);
    for (double[] flows : feed) {
      Arrays.fill(flows, TRACE * network.totalFeed);
    }
  }

  /** What joins a stream that {@link Stream#takesBypass takes any}. */
  double[] joining(Stream stream) {
    return stream.liquid() ? drained : bypass;
  }

  public boolean sameAs(Conditions other) {
    return Arrays.equals(pressure, other.pressure)
        && Arrays.equals(efficiency, other.efficiency)
        && Arrays.equals(heat, other.heat)
        && Arrays.deepEquals(feed, other.feed);
  }

  /** Sets these conditions a share of the way from one set to another. */
  public void blend(Conditions from, Conditions to, double share) {
    Vectors.blend(pressure, from.pressure, to.pressure, share);
    Vectors.blend(efficiency, from.efficiency, to.efficiency, share);
    Vectors.blend(heat, from.heat, to.heat, share);
    Vectors.blend(bypass, from.bypass, to.bypass, share);
    Vectors.blend(drained, from.drained, to.drained, share);
    for (int j = 0; j < feed.length; j++) {
      Vectors.blend(feed[j], from.feed[j], to.feed[j], share);
    }
  }
}
