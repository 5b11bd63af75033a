package org.downcomer.stability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;

/**
 * Walks one trial phase downhill on the tangent-plane distance (Michelsen's eq. 53): by successive
 * substitution while that is fast, then by Newton's method. A workspace for one thread.
 */
public final class TrialPhase {
  /** The least mole fraction, whose logarithm and square root are still ordinary numbers. */
  public static final double FLOOR = 1e-290;

  private static final double LN_FLOOR = Math.log(FLOOR);
  private static final int MAX_STEPS = 150;
  private static final int MAX_HALVINGS = 8;
  private static final double ROUND_OFF = 1e-14;

  /** The squared gradient at which a minimum counts as found. */
  private static final double STATIONARY = 1e-22;

  /** The squared distance from a known minimum within which its basin may be recognised. */
  private static final double BASIN = 0.02;

  /** The reach of a trail, as a share of its squared distance from the nearest minimum. */
  private static final double TRAIL = 0.04;

  /** Where a walk ended. */
  public enum End {
    /** In the basin of a phase of the mixture, or of a minimum found before. */
    KNOWN,
    /** At a new minimum, or clearly below the plane. */
    NEW
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Minimum(double[] fractions, double[] logs, double lightness, double distance) {}

  public final PhaseProperties state;
  public final double[] fractions;

  /** ln(x_i phi_i) of the mixture under test. */
  public final double[] plane;

  /** The logarithms of the trial's amounts, in any scale. Set them before {@link #descend}. */
  public final double[] logs;

  private final int size;
  private final double[] gradient;
  private final double[] step;
  private final double[] origin;
  private final double[] roots;
  private final Cholesky cholesky;
  private final List<Minimum> known = new ArrayList<>();
  private final Trails trails = new Trails();
  private double temperature;
  private double pressure;
  private double distance;
  private double squaredGradient;

  /** The squared distance to the nearest known minimum. */
  private double clearance;

  public TrialPhase(PhaseModel model) {
    size = model.size();
    state = model.newPhase();
    fractions = new double[size];
    plane = new double[size];
    logs = new double[size];
    gradient = new double[size];
    step = new double[size];
    origin = new double[size];
    roots = new double[size];
    cholesky = new Cholesky(size);
  }

  /** Lays the plane through an evaluated phase, and forgets all other minima. */
  public void touch(PhaseProperties phase, double[] x) {
    temperature = phase.temperature();
    pressure = phase.pressure();
    known.clear();
    trails.clear();
    double[] lnX = addPhase(phase, x);
    for (int i = 0; i < size; i++) {
      plane[i] = lnX[i] + phase.lnPhi()[i];
    }
  }

  /** Notes another phase that lies on the plane, and returns the logarithms of its fractions. */
  public double[] addPhase(PhaseProperties phase, double[] x) {
    double[] lnX = new double[size];
    for (int i = 0; i < size; i++) {
      lnX[i] = Math.log(Math.max(x[i], FLOOR));
    }
    known.add(new Minimum(x, lnX, phase.lightness(), 0));
    return lnX;
  }

  /** ln(x_i) of a phase, counted in the order in which the phases were given. */
  public double[] logsOfPhase(int phase) {
    return known.get(phase).logs;
  }

  /** Starts one substitution away from a pure component. */
  public void startFromPure(int component, Root root) {
    Arrays.fill(fractions, 0);
    fractions[component] = 1;
    startFrom(fractions, root);
  }

  /** Starts one substitution away from a composition. */
  public void startFrom(double[] start, Root root) {
    state.evaluate(temperature, pressure, start, root, Detail.FUGACITY);
    for (int i = 0; i < size; i++) {
      logs[i] = plane[i] - state.lnPhi()[i];
    }
  }

  /**
   * Descends from {@link #logs} on one root of the model.
   *
   * @param exact whether to reach the minimum even when the distance is already clearly negative
   */
  public End descend(Root root, boolean exact) {
    trails.beginWalk();
    normalize();
    if (trails.contains(fractions, logs, root)) {
      return End.KNOWN;
    }
    evaluate(root);
    double before = Double.POSITIVE_INFINITY;
    boolean newton = false;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (isInKnownBasin(count > 0) || (count > 0 && trails.contains(fractions, logs, root))) {
        return End.KNOWN;
      }
      trails.add(fractions, logs, root, TRAIL * Math.min(1, clearance));
      boolean rough = !exact && count > 0 && squaredGradient < 1e-3 * Math.abs(distance);
      if (squaredGradient < STATIONARY
          || (rough && distance < -1e-4)
          || (rough && squaredGradient < 1e-6 * distance * distance)) {
        break;
      }
      // A Newton step costs about 2 + size / 8 substitutions.
      newton |= count >= 2 + size / 8 && squaredGradient > 0.1 * before;
      before = squaredGradient;
      if (!(newton && newtonStep(root)) && !substitute(root)) {
        break;
      }
    }
    if (isInKnownBasin(true)) {
      return End.KNOWN;
    }
    if (squaredGradient < 1e-3 * Math.abs(distance)) {
      known.add(new Minimum(fractions.clone(), logs.clone(), state.lightness(), distance));
    }
    return End.NEW;
  }

  /** The tangent-plane distance over R T where the last walk ended. */
  public double distance() {
    return distance;
  }

  private void normalize() {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      largest = logs[i] > largest ? logs[i] : largest;
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double shifted = logs[i] - largest;
      logs[i] = shifted < LN_FLOOR ? LN_FLOOR : shifted;
      fractions[i] = Math.exp(logs[i]);
      sum += fractions[i];
    }
    double lnSum = Math.log(sum);
    double scale = 1 / sum;
    for (int i = 0; i < size; i++) {
      fractions[i] *= scale;
      logs[i] -= lnSum;
    }
  }

  private void evaluate(Root root) {
    state.evaluate(temperature, pressure, fractions, root, Detail.FUGACITY);
    double mean = 0;
    for (int i = 0; i < size; i++) {
      gradient[i] = logs[i] + state.lnPhi()[i] - plane[i];
      mean += fractions[i] * gradient[i];
    }
    double squares = 0;
    for (int i = 0; i < size; i++) {
      gradient[i] -= mean;
      // A component that is about to grow by decades counts, however rare it is now.
      double weight = gradient[i] < -2 && logs[i] - gradient[i] > -20 ? 1 : fractions[i];
      squares += weight * gradient[i] * gradient[i];
    }
    distance = mean;
    squaredGradient = squares;
  }

  /**
   * Whether the trial is at a known minimum, or near one where the surface is still a paraboloid:
   * there the height is half the slope times the way.
   */
  private boolean isInKnownBasin(boolean settled) {
    clearance = Double.POSITIVE_INFINITY;
    for (int k = 0; k < known.size(); k++) {
      Minimum minimum = known.get(k);
      double swelling = state.lightness() / minimum.lightness - 1;
      double way = swelling * swelling;
      double rise = 0;
      for (int i = 0; i < size; i++) {
        double offset = fractions[i] - minimum.fractions[i];
        way += offset * (logs[i] - minimum.logs[i]);
        rise += offset * gradient[i];
      }
      // Trails compare compositions alone, and a nearly pure phase can swell without changing.
      clearance = Math.min(clearance, way - swelling * swelling);
      double height = distance - minimum.distance;
      if (way < 1e-9 || (settled && way < BASIN && Math.abs(2 * height - rise) < 0.15 * rise)) {
        return true;
      }
    }
    return false;
  }

  private boolean substitute(Root root) {
    for (int i = 0; i < size; i++) {
      step[i] = -gradient[i];
    }
    return search(root, 1);
  }

  /** The Hessian is Michelsen's B (eq. 6) at the trial's composition. */
  private boolean newtonStep(Root root) {
    state.derive(Detail.FULL);
    SoftMode.scale(state.lnPhiN(), fractions, roots, state.lnPhiN());
    double least = Math.max(1e-8, Math.sqrt(squaredGradient));
    if (Double.isInfinite(cholesky.factorShifted(state.lnPhiN(), size, least))) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      step[i] = -roots[i] * gradient[i];
    }
    cholesky.solve(step);
    double length = Math.sqrt(Vectors.dot(step, step));
    for (int i = 0; i < size; i++) {
      step[i] /= roots[i];
    }
    return search(root, Math.min(1, 0.5 / length));
  }

  /** Moves along the step until the distance falls, or stays and returns false. */
  private boolean search(Root root, double firstLength) {
    double start = distance;
    double length = firstLength;
    System.arraycopy(logs, 0, origin, 0, size);
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      for (int i = 0; i < size; i++) {
        logs[i] = origin[i] + length * step[i];
      }
      normalize();
      evaluate(root);
      if (distance <= start + ROUND_OFF * (1 + Math.abs(start))) {
        return true;
      }
      length *= 0.4;
    }
    System.arraycopy(origin, 0, logs, 0, size);
    normalize();
    evaluate(root);
    return false;
  }
}
