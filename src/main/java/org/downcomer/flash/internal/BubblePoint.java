package org.downcomer.flash.internal;

import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.fluid.internal.Wilson;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * The bubble points of a fluid at one pressure or temperature, away from any critical point. The
 * liquid may be two. It is a workspace for one thread, and each point starts from the last.
 */
public final class BubblePoint {
  private static final int MAX_STEPS = 100;
  private static final int RETREATS = 3;
  private static final double TOLERANCE = 1e-12;

  /** A vapor is at least this many times lighter than its liquid. */
  private static final double DISTINCT = 1.5;

  public final SplitLiquid liquid;
  public final PhaseProperties vapor;

  /** The liquid as a whole, with an absent component as a trace so that it still has a K. */
  public final double[] x;

  public final double[] y;
  public final double[] lnK;

  private final Feed feed;
  private final FreeVariable free;
  private boolean warm;
  private int steps;

  public BubblePoint(Fluid fluid, Saturation.Given given, double value) {
    feed = Feed.workspace(fluid);
    free = new FreeVariable(given, value);
    liquid = new SplitLiquid(fluid);
    liquid.setThorough(true);
    vapor = feed.model.newPhase();
    x = new double[feed.size];
    y = new double[feed.size];
    lnK = new double[feed.size];
  }

  /** Returns whether mole fractions have a bubble point, which the fields then describe. */
  public boolean solve(double[] fractions) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(Feed.NEGLIGIBLE, fractions[i]);
    }
    warm = (warm && iterate()) || restart(0);
    // Two liquids boil far below Wilson's estimate, where one of them may not even exist.
    for (int k = 1; !warm && feed.model.equationOfState().isPresent() && k <= RETREATS; k++) {
      warm = restart(k);
    }
    return warm;
  }

  /** For a caller that cannot go on without one. */
  public static CalculationException missing() {
    return new CalculationException(
        "some mixtures of these components have no bubble point here; leave out the gases, or"
            + " choose a lower pressure or temperature");
  }

  private boolean restart(int retreats) {
    free.restart(feed, x);
    System.arraycopy(x, 0, y, 0, x.length);
    if (feed.model.equationOfState().isPresent()) {
      // Each phase needs a root of its own from the first step on.
      Wilson wilson = new Wilson(feed.fluid);
      for (int count = 0; count < MAX_STEPS; count++) {
        for (int i = 0; i < x.length; i++) {
          lnK[i] = wilson.lnK(i, temperature(), Math.log(pressure()));
        }
        double excess = updateVapor();
        double slope = 0;
        for (int i = 0; i < x.length; i++) {
          slope += y[i] * wilson.slope(i) / temperature();
        }
        if (Math.abs(excess) < 1e-3 || !free.step(excess, free.isTemperature() ? slope : -1)) {
          break;
        }
      }
    }
    for (int k = 0; k < retreats; k++) {
      free.step(1, free.isTemperature() ? 1 : -1);
    }
    return iterate();
  }

  private boolean iterate() {
    for (int count = 0; count < MAX_STEPS; count++) {
      liquid.evaluate(temperature(), pressure(), x, Root.LIQUID, Detail.THERMAL);
      vapor.evaluate(temperature(), pressure(), y, Root.VAPOR, Detail.THERMAL);
      double change = 0;
      for (int i = 0; i < x.length; i++) {
        double next = liquid.lnPhi()[i] - vapor.lnPhi()[i];
        change = Math.max(change, Math.abs(Math.exp(next) * x[i] / y[i] - 1) * Math.sqrt(y[i]));
        lnK[i] = next;
      }
      double excess = updateVapor();
      if (!(vapor.lightness() > DISTINCT * liquid.lightness())) {
        return false;
      }
      if (Math.max(change, Math.abs(excess)) < TOLERANCE) {
        return true;
      }
      steps++;
      if (!free.step(excess, y, liquid, vapor)) {
        return false;
      }
    }
    return false;
  }

  /** Sets y from K, and returns ln(sum K x). */
  private double updateVapor() {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      y[i] = Math.max(Double.MIN_NORMAL, x[i] * Math.exp(lnK[i]));
      sum += y[i];
    }
    for (int i = 0; i < x.length; i++) {
      y[i] /= sum;
    }
    return Math.log(sum);
  }

  /** In K. */
  public double temperature() {
    return free.temperature();
  }

  /** In Pa. */
  public double pressure() {
    return free.pressure();
  }

  /** The Newton steps of all points so far. */
  int steps() {
    return steps;
  }

  /** d ln K_i / d ln n_j of the liquid along its bubble points, at the one last solved. */
  public double[][] lnKByMoles() {
    int size = x.length;
    liquid.derive(Detail.FULL);
    vapor.derive(Detail.FULL);
    // The unknowns are the changes of ln K and of the free variable; the last row keeps sum(y) = 1.
    double[][] matrix = Vectors.matrix(size + 1, size + 1);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        matrix[i][k] = vapor.lnPhiN()[i][k] * y[k] + (i == k ? 1 : 0);
      }
      matrix[i][size] = -free.slope(i, liquid, vapor);
      matrix[size][i] = y[i];
    }
    DenseLu lu = new DenseLu(size + 1);
    if (!lu.factor(matrix, size + 1)) {
      throw new CalculationException("the bubble point has no slope at this composition");
    }
    double[][] slopes = Vectors.matrix(size, size);
    double[] change = new double[size + 1];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        change[i] = liquid.lnPhiN()[i][j] * x[j] - vapor.lnPhiN()[i][j] * y[j];
      }
      change[size] = x[j] - y[j];
      lu.solve(change);
      for (int i = 0; i < size; i++) {
        slopes[i][j] = change[i];
      }
    }
    return slopes;
  }
}
