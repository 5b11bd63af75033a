package org.downcomer.numerics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link Curve} by Newton continuation (Cismondi and Michelsen 2007, eqs. 6 to 10). Each
 * step specifies the unknown that changes fastest, so turning points need no care. An instance is a
 * workspace for one thread; a {@link Guide} may call its solving methods during a trace.
 */
public final class CurveTracer {
  private static final int MAX_NEWTON_STEPS = 25;
  private static final int MAX_CORRECTOR_STEPS = 8;
  private static final int MAX_LOCATING_STEPS = 60;

  /** Step lengths are fractions of the curve's step limits. */
  private static final double FIRST_LENGTH = 0.25;

  private static final double LEAST_LENGTH = 1e-7;

  /** A Newton correction is cut to this many step limits. */
  private static final double LONGEST_CORRECTION = 2;

  /** A corrector that moves further than this share of the step may have changed branch. */
  private static final double GREATEST_DRIFT = 0.5;

  /** The cosine of the sharpest turn of the tangent accepted in one step. */
  private static final double SHARPEST_TURN = 0.8;

  /** Why a trace ended. */
  public enum End {
    /** The guide ended it. */
    STOPPED,
    /** No step succeeded, however short. */
    STALLED,
    /** It reached the greatest number of points allowed. */
    TOO_LONG
  }

  /** What a guide makes of a new point. */
  public enum Verdict {
    CONTINUE,
    STOP,
    /** Forget the point and try a shorter step. */
    REJECT
  }

  /** The next specification, which a guide may overwrite. */
  public static final class Step {
    /** The unknown to fix. */
    public int unknown;

    /** Its value at the next point. */
    public double value;

    /** How many attempts from the current point have failed. Each halves the proposed step. */
    public int failures;
  }

  /** The caller's part in a trace: it collects the points and decides when to stop. */
  public interface Guide {
    /** Judges the point that follows {@code last}. */
    Verdict visit(CurvePoint last, CurvePoint next);

    /** May change the step about to be tried, to land on a bound or to jump a singular point. */
    default void steer(CurvePoint from, Step step) {}
  }

  private final Curve curve;
  private final double tolerance;
  private final int size;
  private final double[][] jacobian;
  private final double[] correction;
  private final double[] limits;
  private final DenseLu lu;

  /**
   * A tracer whose Newton iterations end with a correction below {@code tolerance} in every
   * unknown. That correction is applied, so the error left is of the order of its square.
   */
  public CurveTracer(Curve curve, double tolerance) {
    this.curve = curve;
    this.tolerance = tolerance;
    size = curve.unknowns();
    jacobian = Vectors.matrix(size, size);
    correction = new double[size];
    limits = new double[size];
    lu = new DenseLu(size);
  }

  /**
   * The point near a guess at which one unknown keeps its guessed value, heading so that this
   * unknown rises; null if Newton's method fails.
   */
  public @Nullable CurvePoint solve(double[] guess, int fixed) {
    return newton(guess.clone(), fixed, MAX_NEWTON_STEPS);
  }

  /** The point between two neighbors at which an unknown has a value; null on failure. */
  public @Nullable CurvePoint between(CurvePoint from, CurvePoint to, int unknown, double value) {
    CurvePoint point = newton(from.interpolate(to, unknown, value), unknown, MAX_NEWTON_STEPS);
    return point == null ? null : point.heading(unknown, to.x(unknown) - from.x(unknown));
  }

  /**
   * The point between two neighbors at which a function, of opposite signs at the two, is zero;
   * null on failure. A component of the tangent as the function gives an extremum of that unknown.
   */
  public @Nullable CurvePoint locate(
      CurvePoint from, CurvePoint to, ToDoubleFunction<CurvePoint> function) {
    int unknown = steadiest(from, to);
    CurvePoint kept = from;
    CurvePoint latest = to;
    double keptValue = function.applyAsDouble(from);
    double latestValue = function.applyAsDouble(to);
    // Regula falsi with the Anderson-Bjorck weight.
    for (int i = 0; i < MAX_LOCATING_STEPS; i++) {
      double move = (kept.x(unknown) - latest.x(unknown)) * latestValue / (latestValue - keptValue);
      if (latestValue == 0 || Math.abs(move) <= 1e-3 * tolerance) {
        return latest;
      }
      CurvePoint point = between(kept, latest, unknown, latest.x(unknown) + move);
      if (point == null) {
        return null;
      }
      point = point.heading(unknown, to.x(unknown) - from.x(unknown));
      double value = function.applyAsDouble(point);
      if (value * latestValue < 0) {
        kept = latest;
        keptValue = latestValue;
      } else {
        double weight = 1 - value / latestValue;
        keptValue *= weight > 0 ? weight : 0.5;
      }
      latest = point;
      latestValue = value;
    }
    return null;
  }

  /** Follows the curve from a point, the way that it heads, for at most {@code maxPoints} more. */
  public End trace(CurvePoint start, int maxPoints, Guide guide) {
    CurvePoint before = start;
    CurvePoint current = start;
    double length = FIRST_LENGTH;
    Step step = new Step();
    int points = 0;
    while (points < maxPoints) {
      step.unknown = current.leading();
      step.value = current.x(step.unknown) + length * current.tangent(step.unknown);
      guide.steer(current, step);
      CurvePoint next = advance(before, current, step);
      Verdict verdict = next == null ? Verdict.REJECT : guide.visit(current, next);
      if (verdict == Verdict.STOP) {
        return End.STOPPED;
      }
      if (next == null || verdict == Verdict.REJECT) {
        step.failures++;
        length /= 2;
        if (length < LEAST_LENGTH) {
          return End.STALLED;
        }
        continue;
      }
      if (step.failures == 0) {
        double growth = next.iterations() <= 3 ? 2 : next.iterations() == 4 ? 1.2 : 0.7;
        length = Math.min(1, length * growth);
      }
      step.failures = 0;
      before = current;
      current = next;
      points++;
    }
    return End.TOO_LONG;
  }

  private @Nullable CurvePoint advance(CurvePoint before, CurvePoint current, Step step) {
    int unknown = step.unknown;
    double change = step.value - current.x(unknown);
    double lastChange = current.x(unknown) - before.x(unknown);
    double slopeRatio = before.tangent(unknown) / current.tangent(unknown);
    boolean smooth = step.failures == 0 && slopeRatio > 0.5 && change / lastChange < 3;
    double[] guess =
        smooth && change * lastChange > 0
            ? before.interpolate(current, unknown, step.value)
            : current.extrapolate(unknown, step.value);
    CurvePoint solved = newton(guess.clone(), unknown, MAX_CORRECTOR_STEPS);
    if (solved == null) {
      return null;
    }
    CurvePoint next = solved.heading(unknown, change);
    double drift = 0;
    double stride = 0;
    double inner = 0;
    double oldSquare = 0;
    double newSquare = 0;
    for (int i = 0; i < size; i++) {
      drift = Math.max(drift, (Math.abs(next.x(i) - guess[i]) - tolerance) / limits[i]);
      stride = Math.max(stride, Math.abs(guess[i] - current.x(i)) / limits[i]);
      double oldSlope = current.tangent(i) / limits[i];
      double newSlope = next.tangent(i) / limits[i];
      inner += oldSlope * newSlope;
      oldSquare += oldSlope * oldSlope;
      newSquare += newSlope * newSlope;
    }
    boolean straight = inner >= SHARPEST_TURN * Math.sqrt(oldSquare * newSquare);
    return straight && drift <= GREATEST_DRIFT * stride ? next : null;
  }

  /** Iterates in {@code x}, which the result keeps. */
  private @Nullable CurvePoint newton(double[] x, int fixed, int maxSteps) {
    for (int i = 0; i < size; i++) {
      limits[i] = curve.stepLimit(x, i);
    }
    for (int iteration = 1; iteration <= maxSteps; iteration++) {
      if (!curve.evaluate(x, correction, jacobian)) {
        return null;
      }
      Arrays.fill(jacobian[size - 1], 0);
      jacobian[size - 1][fixed] = 1;
      correction[size - 1] = 0;
      if (!lu.factor(jacobian, size)) {
        return null;
      }
      lu.solve(correction);
      correction[fixed] = 0;
      double largest = Vectors.maxAbs(correction);
      if (!Double.isFinite(largest)) {
        return null;
      }
      int longest = longest(correction);
      double damping =
          Math.min(1, LONGEST_CORRECTION * limits[longest] / Math.abs(correction[longest]));
      for (int i = 0; i < size; i++) {
        x[i] -= damping * correction[i];
      }
      if (largest <= tolerance) {
        return withTangent(x, iteration);
      }
    }
    return null;
  }

  /** Eq. 9, with the factors of the last Newton step. */
  private CurvePoint withTangent(double[] x, int iterations) {
    double[] tangent = new double[size];
    tangent[size - 1] = 1;
    lu.solve(tangent);
    int leading = longest(tangent);
    double scale = limits[leading] / Math.abs(tangent[leading]);
    for (int i = 0; i < size; i++) {
      tangent[i] *= scale;
    }
    return new CurvePoint(x, tangent, leading, iterations);
  }

  private int longest(double[] change) {
    int longest = 0;
    for (int i = 1; i < size; i++) {
      if (Math.abs(change[i]) * limits[longest] > Math.abs(change[longest]) * limits[i]) {
        longest = i;
      }
    }
    return longest;
  }

  /** The unknown that best serves as the parameter of the arc between two points. */
  private int steadiest(CurvePoint from, CurvePoint to) {
    double[] x = from.x();
    int best = from.leading();
    double bestScore = 0;
    for (int i = 0; i < size; i++) {
      double limit = curve.stepLimit(x, i);
      double score = from.tangent(i) * to.tangent(i) / (limit * limit);
      if (score > bestScore) {
        bestScore = score;
        best = i;
      }
    }
    return best;
  }
}
