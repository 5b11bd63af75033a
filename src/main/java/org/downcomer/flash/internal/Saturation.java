package org.downcomer.flash.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.LineTracer.End;
import org.downcomer.flash.internal.LineTracer.Line;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.CurvePoint;
import org.jspecify.annotations.Nullable;

/**
 * The states with a given vapor fraction at a given pressure or temperature. It tries three methods
 * of rising cost: a direct solution from Wilson's K values, the crossings of the whole traced line,
 * and a scan with isothermal flashes, which also finds states with two liquids.
 */
public final class Saturation {
  /** The relative difference of temperature within which two states are one. */
  private static final double SAME = 1e-7;

  /** A scan sees a boundary only as sharply as the tangent-plane test does. */
  private static final double SAME_AS_SCANNED = 1e-4;

  /** What is specified beside the vapor fraction. */
  public enum Given {
    PRESSURE,
    TEMPERATURE
  }

  /** Why there is no state, and the boundary's limits in Pa and K, which are zero if unknown. */
  public record Absence(String message, double cricondenbar, double cricondentherm) {}

  private final Feed feed;
  private final Given given;
  private final double value;
  private final double fraction;
  private final LineTracer lines;
  private final SplitJudge judge;
  private final int fixed;
  private final List<Equilibrium> ordinary = new ArrayList<>();
  private final List<Equilibrium> retrograde = new ArrayList<>();
  private boolean metThirdPhase;

  public Saturation(Feed feed, Given given, double value, double fraction) {
    this.feed = feed;
    this.given = given;
    this.value = value;
    this.fraction = fraction;
    lines = new LineTracer(feed, fraction);
    judge = new SplitJudge(feed);
    fixed = given == Given.PRESSURE ? lines.curve.lnP : lines.curve.lnT;
  }

  /** The states, ordinary ones first. Unless {@code all}, one ordinary state is enough. */
  public List<Equilibrium> solve(boolean all) {
    CurvePoint direct = lines.start.solve(fixed, Math.log(value));
    if (direct != null) {
      boolean alone = canHaveOnlyOne(Math.exp(direct.x(lines.curve.lnT)));
      offer(direct.x(), SplitStart.WILSON, lines.start.steps(), alone);
      if (!ordinary.isEmpty() && (alone || !all)) {
        return ordinary;
      }
    }
    double[] estimate = lines.start.estimate(fixed, Math.log(value));
    double coldest = coldest(Math.exp(estimate[lines.curve.lnT]));
    boolean whole = trace(direct, Math.exp(estimate[lines.curve.lnP]), coldest);
    if (metThirdPhase || ordinary.isEmpty() || (all && !whole)) {
      VaporScan scan = new VaporScan(feed, given, value, fraction);
      scan.run(coldest);
      for (Equilibrium state : scan.ordinary) {
        add(ordinary, state, SAME_AS_SCANNED);
      }
      for (Equilibrium state : scan.retrograde) {
        add(retrograde, state, SAME_AS_SCANNED);
      }
    }
    ordinary.addAll(retrograde);
    return ordinary;
  }

  /** The least temperature searched. Below it most mixtures would be solid. */
  private double coldest(double estimate) {
    double lowest = Math.min(0.3 * feed.meanCriticalTemperature(feed.z), 0.7 * estimate);
    return lowest > 0 ? lowest : 0.3 * feed.leastCriticalTemperature();
  }

  /**
   * A second state needs the critical region, or a supercritical gas that the liquid gives up again
   * on cooling.
   */
  private boolean canHaveOnlyOne(double temperature) {
    if (feed.size == 1) {
      return true;
    }
    if (given == Given.TEMPERATURE) {
      return value < 0.9 * feed.leastCriticalTemperature();
    }
    return value < 0.8 * feed.meanCriticalPressure()
        && feed.gasShare(temperature, feed.z) <= 0.9 * fraction;
  }

  /**
   * Collects the crossings of traced lines. Returns whether one ran from low pressure back to it.
   */
  private boolean trace(@Nullable CurvePoint direct, double estimatedPressure, double coldest) {
    double low = Math.min(LineTracer.lowPressure(feed), 0.1 * estimatedPressure);
    Line line = low > 0 ? lines.fromPressure(low) : null;
    if (line != null) {
      collect(line, coldest);
      if (line.end() == End.LOW_PRESSURE && hasCriticalPoint(line)) {
        return true;
      }
    }
    if (direct != null) {
      low = Math.min(low, 0.1 * Math.exp(direct.x(lines.curve.lnP)));
      collect(lines.follow(direct, low), coldest);
      collect(lines.follow(direct.heading(fixed, -1), low), coldest);
    }
    for (Line outward : lines.fromCriticalPoints(low)) {
      collect(outward, coldest);
    }
    return false;
  }

  private static boolean hasCriticalPoint(Line line) {
    for (Arc arc : line.arcs()) {
      if (arc.isCritical()) {
        return true;
      }
    }
    return false;
  }

  private void collect(Line line, double coldest) {
    SplitCurve curve = lines.curve;
    int steps = 0;
    for (Arc arc : line.arcs()) {
      steps += arc.to.iterations();
      for (double[] point : arc.crossings(fixed, Math.log(value))) {
        if (Math.abs(SplitJudge.vaporFraction(curve, point) - fraction) < 1e-15
            && Math.exp(point[curve.lnT]) > coldest) {
          offer(point, SplitStart.CONTINUATION, steps, feed.size == 1);
        }
      }
    }
  }

  private void offer(double[] point, SplitStart start, int steps, boolean alone) {
    SplitCurve curve = lines.curve;
    double temperature = given == Given.TEMPERATURE ? value : Math.exp(point[curve.lnT]);
    double pressure = given == Given.PRESSURE ? value : Math.exp(point[curve.lnP]);
    if (!judge.accepts(curve, point, temperature, pressure) || !judge.isStable()) {
      metThirdPhase = true;
      return;
    }
    Equilibrium state = judge.equilibrium(start, steps);
    if (state.parts().get(0).kind() == PhaseKind.VAPOR) {
      add(alone || judge.isOrdinary(given == Given.PRESSURE) ? ordinary : retrograde, state, SAME);
    }
  }

  private void add(List<Equilibrium> list, Equilibrium state, double tolerance) {
    for (List<Equilibrium> known : List.of(ordinary, retrograde)) {
      for (Equilibrium other : known) {
        if (Math.abs(other.temperature() / state.temperature() - 1) < tolerance
            && Math.abs(other.pressure() / state.pressure() - 1) < 10 * tolerance) {
          return;
        }
      }
    }
    list.add(state);
  }

  /** Traces the boundary to say how far two phases reach. */
  public Absence explainAbsence() {
    Boundary boundary = Boundary.trace(feed, 1, LineTracer.lowPressure(feed));
    double cricondenbar = boundary.cricondenbar().map(Boundary.Node::pressure).orElse(0.0);
    double cricondentherm = boundary.cricondentherm().map(Boundary.Node::temperature).orElse(0.0);
    boolean byPressure = given == Given.PRESSURE;
    String message = absence(given, value, fraction);
    double limit = byPressure ? cricondenbar : cricondentherm;
    if (limit > 0) {
      message += "; its " + (byPressure ? "cricondenbar" : "cricondentherm");
      message += " is " + quantity(given, limit);
    }
    for (Boundary.Node node : boundary.nodes()) {
      if (node.critical() && !(limit > 0 && value > limit)) {
        message += "; its critical point is at " + rounded(node.temperature()) + " K and ";
        message += rounded(node.pressure() / 1e5) + " bar";
      }
    }
    if (byPressure && boundary.end() == Boundary.End.OPEN) {
      message += "; its boundary is open, since part of it stays a gas at any pressure";
    }
    return new Absence(message, cricondenbar, cricondentherm);
  }

  /** Says that there is no such state. */
  public static String absence(Given given, double value, double fraction) {
    String what =
        fraction == 0
            ? "bubble point"
            : fraction == 1 ? "dew point" : "state with a vapor fraction of " + rounded(fraction);
    return "the mixture has no " + what + " at " + quantity(given, value);
  }

  private static String quantity(Given given, double amount) {
    return given == Given.PRESSURE ? rounded(amount / 1e5) + " bar" : rounded(amount) + " K";
  }

  private static String rounded(double number) {
    BigDecimal digits = new BigDecimal(number).round(new MathContext(6)).stripTrailingZeros();
    return number > 1e-6 && number < 1e6 ? digits.toPlainString() : digits.toString();
  }
}
