package org.downcomer.flash.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.List;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.CurvePoint;

/**
 * The flash at given pressure and enthalpy or entropy. Both rise with temperature in any stable
 * state, so it brackets the temperature with isothermal flashes and cannot lose the solution.
 */
public final class IsobaricFlash {
  private static final int MAX_STEPS = 200;
  private static final double COLDEST = 1;
  private static final double HOTTEST = 1e4;

  /** In units of R T for the enthalpy and R for the entropy. */
  private static final double TOLERANCE = 1e-10;

  /** A relative width of the bracket at which what is left must be a jump. */
  private static final double NARROWEST = 1e-14;

  /** What is specified beside the pressure. */
  public enum Property {
    ENTHALPY,
    ENTROPY
  }

  private final Feed feed;
  private final IsothermalFlash flash;
  private final double pressure;
  private final Property property;
  private double target;
  private int steps;

  public IsobaricFlash(Feed feed, boolean nearCriticalStart, double pressure, Property property) {
    this.feed = feed;
    this.pressure = pressure;
    this.property = property;
    flash = new IsothermalFlash(feed, nearCriticalStart);
  }

  /** The state with a value in J/mol or J/(mol K). */
  public Equilibrium solve(double value) {
    target = value;
    Equilibrium state = at(feed.meanCriticalTemperature(feed.z));
    boolean tooHot = miss(state) > 0;
    for (int count = 0; count < MAX_STEPS; count++) {
      double temperature = state.temperature() * (tooHot ? 0.85 : 1.3);
      if (temperature < COLDEST || temperature > HOTTEST) {
        break;
      }
      Equilibrium next;
      try {
        next = at(temperature);
      } catch (CalculationException e) {
        throw outOfReach(state, ", and " + e.getMessage());
      }
      if ((miss(next) > 0) != tooHot) {
        return narrow(state, next).after(steps);
      }
      state = next;
    }
    throw outOfReach(state, ", where the search ends");
  }

  private CalculationException outOfReach(Equilibrium last, String reason) {
    String name = property == Property.ENTHALPY ? "the enthalpy" : "the entropy";
    String side = miss(last) > 0 ? " is below" : " is above";
    return new CalculationException(
        name + side + " the mixture's at " + Math.round(last.temperature()) + " K" + reason);
  }

  private Equilibrium at(double temperature) {
    Equilibrium state = flash.solve(temperature, pressure);
    steps += state.iterations();
    return state;
  }

  private double miss(Equilibrium state) {
    boolean enthalpy = property == Property.ENTHALPY;
    return (enthalpy ? state.enthalpy(feed.fluid) : state.entropy(feed.fluid)) - target;
  }

  private boolean fits(Equilibrium state, double miss) {
    double unit = GAS_CONSTANT * (property == Property.ENTHALPY ? state.temperature() : 1);
    return Math.abs(miss) < TOLERANCE * unit;
  }

  /**
   * Regula falsi with the Anderson-Bjorck weight, and a bisection whenever it makes slow headway.
   */
  private Equilibrium narrow(Equilibrium first, Equilibrium second) {
    Equilibrium kept = first;
    Equilibrium latest = second;
    double keptMiss = miss(kept);
    double latestMiss = miss(latest);
    boolean slow = false;
    for (int count = 0; count < MAX_STEPS; count++) {
      double width = kept.temperature() - latest.temperature();
      if (fits(latest, latestMiss)) {
        return latest;
      }
      if (Math.abs(width) < NARROWEST * latest.temperature()) {
        return acrossJump(kept, latest);
      }
      double share = slow ? 0.5 : latestMiss / (latestMiss - keptMiss);
      Equilibrium next = at(latest.temperature() + share * width);
      double miss = miss(next);
      if (miss * latestMiss < 0) {
        kept = latest;
        keptMiss = latestMiss;
      } else {
        double weight = 1 - miss / latestMiss;
        keptMiss *= weight > 0.1 ? weight : 0.5;
      }
      slow = !slow && Math.abs(miss) > 0.5 * Math.abs(latestMiss);
      latest = next;
      latestMiss = miss;
    }
    throw new CalculationException("the temperature did not converge at " + pressure + " Pa");
  }

  /**
   * The lever rule. In a mixture that boils within the temperature's last digits it leaves the
   * traces undivided, so two phases are then solved again at their fraction.
   */
  private Equilibrium acrossJump(Equilibrium first, Equilibrium second) {
    double share = miss(first) / (miss(first) - miss(second));
    Equilibrium mixed = Lever.between(feed, first, second, share);
    if (feed.size == 1 || feed.model.equationOfState().isEmpty() || mixed.parts().size() != 2) {
      return mixed;
    }
    Equilibrium state = mixed;
    double fraction = mixed.parts().get(0).fraction();
    double slope = miss(alone(mixed, 0)) - miss(alone(mixed, 1));
    SplitJudge judge = new SplitJudge(feed);
    for (int count = 0; count < 8 && fraction >= 0 && fraction <= 1; count++) {
      LineTracer line = new LineTracer(feed, fraction);
      CurvePoint point = line.solveNear(state, line.curve.lnP);
      if (point == null
          || !judge.accepts(line.curve, point.x(), Math.exp(point.x(line.curve.lnT)), pressure)) {
        break;
      }
      state = judge.equilibrium(mixed.start(), 0);
      if (fits(state, miss(state))) {
        return state;
      }
      fraction -= miss(state) / slope;
    }
    // Just below a critical point the temperature's last digit is worth more than the tolerance.
    return fits(state, 1e-3 * miss(state)) ? state : mixed;
  }

  private static Equilibrium alone(Equilibrium state, int phase) {
    Equilibrium.Part part = state.parts().get(phase);
    return new Equilibrium(
        state.temperature(),
        state.pressure(),
        List.of(part.with(part.kind(), 1)),
        state.start(),
        0);
  }
}
