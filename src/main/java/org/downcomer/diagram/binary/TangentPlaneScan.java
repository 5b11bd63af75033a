package org.downcomer.diagram.binary;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.jspecify.annotations.Nullable;

/**
 * The stability test of a binary (Cismondi and Michelsen 2007, eq. 20): a table of the
 * tangent-plane distance over all compositions, whose minima are then refined. The liquid and vapor
 * roots are scanned apart, since either may hide a minimum of the other. A workspace for one
 * thread.
 */
final class TangentPlaneScan {
  /** A distance above this is round-off, or the error of the point under test. */
  private static final double THRESHOLD = -2e-11;

  private static final int NODES = 71;
  private static final double SPACING = 0.28;

  /** Extra nodes on both sides of the tested phase, where a near-critical twin would lie. */
  private static final double[] CLOSE = {0.015, 0.03, 0.05, 0.08, 0.12, 0.17, 0.24, 0.33, 0.45};

  private static final int MAX_REFINEMENTS = 40;

  /** A trial phase. The slope is that of the distance with the fraction of component 1. */
  private record Trial(
      double ratio, double fraction, double volume, double distance, double slope) {}

  private final HelmholtzModel model;
  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms = new HelmholtzTerms(2);
  private final double[] ratios = new double[NODES + 2 * CLOSE.length];
  private final double[] y = new double[2];
  private final double[] lnY = new double[2];
  private final double[] plane = new double[2];
  private double temperature;
  private double pressure;
  private @Nullable Trial lowest;

  TangentPlaneScan(HelmholtzModel model) {
    this.model = model;
    evaluator = model.evaluator();
  }

  /**
   * The ratio and dilution of the phase furthest below the plane of the given fugacities; null if
   * there is none.
   *
   * @param ownRatio the composition of the phase under test
   */
  double @Nullable [] phaseBelow(double t, double p, double[] lnFugacity, double ownRatio) {
    temperature = t;
    pressure = p;
    System.arraycopy(lnFugacity, 0, plane, 0, 2);
    lowest = null;
    placeNodes(ownRatio);
    Trial liquid = trial(ratios[0], Root.LIQUID);
    Trial vapor = trial(ratios[0], Root.VAPOR);
    searchTail(liquid, Root.LIQUID);
    searchTail(vapor, Root.VAPOR);
    for (int k = 1; k < ratios.length; k++) {
      Trial nextLiquid = trial(ratios[k], Root.LIQUID);
      double thin = evaluator.volume(pressure, Root.VAPOR);
      Trial nextVapor = thin > nextLiquid.volume * (1 + 1e-9) ? at(ratios[k], thin) : nextLiquid;
      refine(liquid, nextLiquid, Root.LIQUID);
      if (vapor.volume != liquid.volume || nextVapor.volume != nextLiquid.volume) {
        refine(vapor, nextVapor, Root.VAPOR);
      }
      liquid = nextLiquid;
      vapor = nextVapor;
    }
    searchTail(liquid, Root.LIQUID);
    searchTail(vapor, Root.VAPOR);
    Trial found = lowest;
    if (found == null) {
      return null;
    }
    double covolume = model.covolume(0) + found.fraction * (model.covolume(1) - model.covolume(0));
    return new double[] {found.ratio, Math.log(found.volume / covolume - 1)};
  }

  private void placeNodes(double ownRatio) {
    for (int k = 0; k < NODES; k++) {
      ratios[k] = SPACING * (k - 0.5 * (NODES - 1));
    }
    double center = Math.max(ratios[0], Math.min(ratios[NODES - 1], ownRatio));
    for (int k = 0; k < CLOSE.length; k++) {
      ratios[NODES + 2 * k] = center - CLOSE[k];
      ratios[NODES + 2 * k + 1] = center + CLOSE[k];
    }
    Arrays.sort(ratios);
  }

  /**
   * Beyond the table a phase is an ideal dilute solution, in which the slope rises as the ratio.
   */
  private void searchTail(Trial end, Root root) {
    if (end.slope * end.ratio < 0) {
      Trial nearer = trial(end.ratio - end.slope, root);
      trial(nearer.ratio - nearer.slope, root);
    }
  }

  /** Narrows a minimum until the tangents at its ends prove that it holds nothing lower. */
  private void refine(Trial start, Trial end, Root root) {
    Trial left = start;
    Trial right = end;
    for (int i = 0; i < MAX_REFINEMENTS && left.slope < 0 && right.slope > 0; i++) {
      double width = right.fraction - left.fraction;
      double bound =
          Math.max(left.distance + left.slope * width, right.distance - right.slope * width);
      if (bound > (lowest == null ? THRESHOLD : 1.001 * lowest.distance)) {
        return;
      }
      double share = i % 3 == 2 ? 0.5 : left.slope / (left.slope - right.slope);
      Trial middle = trial(left.ratio + share * (right.ratio - left.ratio), root);
      if (middle.slope < 0) {
        left = middle;
      } else {
        right = middle;
      }
    }
  }

  private Trial trial(double ratio, Root root) {
    double trace = Math.exp(-Math.abs(ratio));
    int major = ratio < 0 ? 0 : 1;
    y[major] = 1 / (1 + trace);
    y[1 - major] = trace * y[major];
    lnY[major] = Math.log(y[major]);
    lnY[1 - major] = lnY[major] - Math.abs(ratio);
    evaluator.set(temperature, y);
    return at(ratio, evaluator.volume(pressure, root));
  }

  /**
   * The trial of the composition last set. Its distance has the form that is stationary in the
   * volume, since near a pure critical point the pressure fixes that to few digits.
   */
  private Trial at(double ratio, double volume) {
    evaluator.evaluate(volume, Detail.FUGACITY, terms);
    double idealPressure = GAS_CONSTANT * temperature / volume;
    double first = lnY[0] - plane[0];
    double second = lnY[1] - plane[1];
    double distance =
        y[0] * first
            + y[1] * second
            + Math.log(idealPressure)
            + terms.f
            + pressure / idealPressure
            - 1;
    Trial trial =
        new Trial(ratio, y[1], volume, distance, second - first + terms.fn[1] - terms.fn[0]);
    // Round-off grows with the square of the energy, which is vast in a wax at a few kelvins.
    double noise = 1e-13 * terms.f * terms.f;
    if (distance < (lowest == null ? THRESHOLD - noise : lowest.distance)) {
      lowest = trial;
    }
    return trial;
  }
}
