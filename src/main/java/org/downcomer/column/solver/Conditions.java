package org.downcomer.column.solver;

import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.numerics.Vectors;

/** What is imposed on each stage. Continuation blends one set of conditions into another. */
final class Conditions {
  /**
   * Every stage is fed this share of the whole feed of each component. No flow can then underflow,
   * however long the column, and no result above about 1e-140 feels it.
   */
  private static final double TRACE = 1e-150;

  final double[] pressure;
  final double[] efficiency;

  /** By stage and component, in mol/s. */
  final double[][] feed;

  /** The enthalpy of a stage's feeds and the duty of its heaters, in W. */
  final double[] heat;

  /** The vapor that joins the distillate without touching a stage, in mol/s. */
  final double[] bypass;

  /** Takes the column, which may be an easier variant of the layout's, and its feeds. */
  Conditions(Layout layout, Column column, List<FlashedFeed> feeds) {
    int stages = layout.stages;
    pressure = new double[stages];
    efficiency = new double[stages];
    feed = Vectors.matrix(stages, layout.components);
    heat = new double[stages];
    bypass = new double[layout.components];
    double trace = TRACE * Vectors.sum(layout.feed);
    for (int j = 0; j < stages; j++) {
      pressure[j] = column.pressure(j + 1);
      efficiency[j] = column.efficiency(j + 1);
      heat[j] = column.heaterDuty(j + 1);
      Arrays.fill(feed[j], trace);
    }
    for (FlashedFeed flashed : feeds) {
      for (FlashedFeed.Part part : flashed.parts()) {
        int j = part.stage() - 1;
        Vectors.addScaled(
            j < 0 ? bypass : feed[j], 1, Vectors.gather(part.flows(), layout.present));
        if (j >= 0) {
          heat[j] += part.heat();
        }
      }
    }
  }

  /** A copy, for blending into. */
  Conditions(Conditions other) {
    pressure = other.pressure.clone();
    efficiency = other.efficiency.clone();
    heat = other.heat.clone();
    bypass = other.bypass.clone();
    feed = new double[other.feed.length][];
    for (int j = 0; j < feed.length; j++) {
      feed[j] = other.feed[j].clone();
    }
  }

  boolean sameAs(Conditions other) {
    return Arrays.equals(pressure, other.pressure)
        && Arrays.equals(efficiency, other.efficiency)
        && Arrays.equals(heat, other.heat)
        && Arrays.deepEquals(feed, other.feed);
  }

  void copyFrom(Conditions other) {
    blend(other, other, 1);
  }

  /** Sets these conditions a share of the way from one set to another. */
  void blend(Conditions from, Conditions to, double share) {
    blend(pressure, from.pressure, to.pressure, share);
    blend(efficiency, from.efficiency, to.efficiency, share);
    blend(heat, from.heat, to.heat, share);
    blend(bypass, from.bypass, to.bypass, share);
    for (int j = 0; j < feed.length; j++) {
      blend(feed[j], from.feed[j], to.feed[j], share);
    }
  }

  static void blend(double[] result, double[] from, double[] to, double share) {
    for (int i = 0; i < result.length; i++) {
      result[i] = from[i] == to[i] ? to[i] : (1 - share) * from[i] + share * to[i];
    }
  }
}
