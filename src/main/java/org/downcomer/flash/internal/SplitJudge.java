package org.downcomer.flash.internal;

import static org.downcomer.stability.internal.TrialPhase.FLOOR;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.Equilibrium.Part;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Cholesky;
import org.downcomer.stability.internal.LiquidSplitTest;
import org.downcomer.stability.internal.PhaseSearch;
import org.jspecify.annotations.Nullable;

/**
 * Checks a point of a {@link SplitCurve} without that curve's equations: whether its phases have
 * equal fugacities on true roots, and whether a third would form. A workspace for one thread.
 */
public final class SplitJudge {
  /** Only the cubic across a critical point comes near this difference of ln(fugacity). */
  private static final double TOLERANCE = 1e-7;

  /** A vapor with more volume over covolume than this is a gas that has no rival. */
  private static final double THIN = 8;

  private final Feed feed;
  private final PhaseProperties liquid;
  private final PhaseProperties vapor;
  private final double[] x;
  private final double[] y;
  private @Nullable PhaseSearch search;
  private @Nullable LiquidSplitTest liquidTest;
  private double vaporFraction;
  private double residual;

  public SplitJudge(Feed feed) {
    this.feed = feed;
    liquid = feed.model.newPhase();
    vapor = feed.model.newPhase();
    x = new double[feed.size];
    y = new double[feed.size];
  }

  /** The fraction of the lighter phase at a point. */
  public static double vaporFraction(SplitCurve curve, double[] point) {
    return point[curve.gap] > 0 ? curve.beta : 1 - curve.beta;
  }

  /** Takes up a point, and returns whether it is an equilibrium of two phases. */
  public boolean accepts(SplitCurve curve, double[] point) {
    return accepts(curve, point, Math.exp(point[curve.lnT]), Math.exp(point[curve.lnP]));
  }

  /** The same with T and P given, so that a specified one keeps its last digit. */
  boolean accepts(SplitCurve curve, double[] point, double temperature, double pressure) {
    boolean upright = point[curve.gap] > 0;
    curve.compositions(point, upright ? x : y, upright ? y : x);
    vaporFraction = vaporFraction(curve, point);
    double sumX = Vectors.sum(x);
    double sumY = Vectors.sum(y);
    for (int i = 0; i < feed.size; i++) {
      x[i] /= sumX;
      y[i] /= sumY;
    }
    liquid.evaluate(temperature, pressure, x, Root.LIQUID, Detail.FUGACITY);
    double lightRatio = 1 + Math.exp(point[curve.free] + Math.max(0, point[curve.gap]));
    vapor.evaluate(temperature, pressure, y, Root.VAPOR, Detail.FUGACITY);
    if (vapor.lightness() > 1.01 * lightRatio) {
      // The lighter phase is a second liquid.
      vapor.evaluate(temperature, pressure, y, Root.LIQUID, Detail.FUGACITY);
    }
    residual = Math.abs(sumY - sumX);
    for (int i = 0; i < feed.size; i++) {
      double lnK = upright ? point[i] : -point[i];
      residual = Math.max(residual, Math.abs(lnK + vapor.lnPhi()[i] - liquid.lnPhi()[i]));
    }
    return residual < TOLERANCE;
  }

  /** Whether no third phase would form at the point last accepted. */
  public boolean isStable() {
    if (feed.size == 1 || feed.fluid.holdsOneLiquid()) {
      return true;
    }
    if (vapor.lightness() > THIN) {
      liquidTest = liquidTest == null ? new LiquidSplitTest(feed.fluid) : liquidTest;
      return !liquidTest.splits(liquid.temperature(), liquid.pressure(), x);
    }
    search = search == null ? new PhaseSearch(feed.fluid) : search;
    search.touch(liquid, x);
    search.addPhase(vapor, y);
    return !search.findsPhaseBelow(-1e-9 - 10 * residual);
  }

  /** The point last accepted. */
  Equilibrium equilibrium(SplitStart start, int iterations) {
    List<Part> parts = new ArrayList<>();
    parts.add(Part.of(PhaseKind.VAPOR, vaporFraction, y, vapor));
    parts.add(Part.of(PhaseKind.LIQUID, 1 - vaporFraction, x, liquid));
    double temperature = liquid.temperature();
    parts = PhaseLabels.label(feed, temperature, parts);
    return new Equilibrium(temperature, liquid.pressure(), parts, start, iterations);
  }

  /**
   * Whether the vapor of the point last accepted grows on heating, or else on expansion. The change
   * of its amounts is the inverse Hessian of the Gibbs energy times the change of ln K.
   */
  boolean isOrdinary(boolean onHeating) {
    int size = feed.size;
    liquid.derive(Detail.FULL);
    vapor.derive(Detail.FULL);
    double beta = Math.max(1e-7, Math.min(1 - 1e-7, vaporFraction));
    double[] scales = new double[size];
    double[] change = new double[size];
    double[][] hessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      scales[i] = 1 / Math.sqrt((1 - beta) / (y[i] + FLOOR) + beta / (x[i] + FLOOR));
      change[i] =
          onHeating
              ? liquid.lnPhiT()[i] - vapor.lnPhiT()[i]
              : vapor.lnPhiP()[i] - liquid.lnPhiP()[i];
      change[i] *= scales[i];
      for (int j = 0; j <= i; j++) {
        double excess = (1 - beta) * vapor.lnPhiN()[i][j] + beta * liquid.lnPhiN()[i][j] - 1;
        hessian[i][j] = scales[i] * scales[j] * excess + (i == j ? 1 : 0);
      }
    }
    Cholesky cholesky = new Cholesky(size);
    cholesky.factorShifted(hessian, size, 1e-13);
    cholesky.solve(change);
    return Vectors.dot(scales, change) > 0;
  }
}
