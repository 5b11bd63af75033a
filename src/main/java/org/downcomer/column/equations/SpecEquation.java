package org.downcomer.column.equations;

import java.util.Arrays;
import java.util.List;
import org.downcomer.numerics.staged.BorderEntries;

/**
 * A spec as an equation: a measure of the state equals a target. Measures are logarithms or log
 * odds, which are nearly linear in the flow ratios and treat 99.999% as exactly as 0.001%.
 */
public interface SpecEquation {
  /** A duty needs the energy balances to have been evaluated at this state. */
  double measure(State state, Conditions conditions, EnergyBalances energy);

  /** Adds the measure's derivatives. */
  void linearize(State state, Conditions conditions, EnergyBalances energy, BorderEntries row);

  /** The measure of a spec's value. */
  default double measureOf(double value) {
    return Math.log(value);
  }

  /** The derivative of {@link #measureOf}. */
  default double measureSlope(double value) {
    return 1 / value;
  }

  /** The inverse of {@link #measureOf}. */
  default double valueOf(double measure) {
    return Math.exp(measure);
  }

  /** ln(upper / lower). The value is that ratio, or for a share upper / (upper + lower). */
  record Ratio(FlowSum upper, FlowSum lower, boolean share) implements SpecEquation {
    /** The equation whose measure is the logarithm of one of the network's free flow ratios. */
    public static Ratio ofFlowRatio(int ratio, StageNetwork network) {
      double[] all = new double[network.components];
      Arrays.fill(all, 1);
      if (ratio < network.draws.size()) {
        Stream draw = network.draws.get(ratio);
        Stream onward = new Stream("", draw.stage(), draw.liquid(), -1, false);
        return Ratio.of(draw, onward, all, false);
      }
      int stage = 0;
      while (network.vaporRatio(stage) != ratio) {
        stage++;
      }
      return Ratio.of(Stream.vaporOf(stage), Stream.liquidOf(stage), all, false);
    }

    public static Ratio of(Stream upper, Stream lower, double[] weights, boolean share) {
      return new Ratio(
          new FlowSum(List.of(upper), weights), new FlowSum(List.of(lower), weights), share);
    }

    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return logarithm(state, conditions);
    }

    double logarithm(State state, Conditions conditions) {
      return Math.log(upper.value(state, conditions) / lower.value(state, conditions));
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      upper.linearizeLog(state, conditions, 1, row);
      lower.linearizeLog(state, conditions, -1, row);
    }

    @Override
    public double measureOf(double value) {
      return Math.log(share ? value / (1 - value) : value);
    }

    @Override
    public double measureSlope(double value) {
      return 1 / (share ? value * (1 - value) : value);
    }

    @Override
    public double valueOf(double measure) {
      return share ? 1 / (1 + Math.exp(-measure)) : Math.exp(measure);
    }
  }

  /** asinh of the duty over a fraction of the wanted one: a logarithm that may cross zero. */
  record Duty(int stage, double wanted) implements SpecEquation {
    private static final double STEEPNESS = 4;

    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return measureOf(energy.deficit(stage));
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      double slope = measureSlope(energy.deficit(stage));
      energy.linearizeDeficit(state, stage, slope, row);
    }

    @Override
    public double measureSlope(double value) {
      double reduced = STEEPNESS * value / wanted;
      return STEEPNESS / (wanted * Math.sqrt(1 + reduced * reduced));
    }

    @Override
    public double measureOf(double value) {
      double reduced = STEEPNESS * value / wanted;
      return Math.copySign(Math.log(Math.abs(reduced) + Math.sqrt(1 + reduced * reduced)), reduced);
    }

    @Override
    public double valueOf(double measure) {
      return Math.sinh(measure) * wanted / STEEPNESS;
    }
  }

  /**
   * A reboiler's duty against the heat that a condenser gives up. Only equal ones have a measure of
   * 0, and a value of 1.
   *
   * @param scale in W, below which the logarithms of the duties turn linear
   */
  record SharedDuty(int reboiler, int condenser, double scale) implements SpecEquation {
    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return new Duty(reboiler, scale).measure(state, conditions, energy)
          - new Duty(condenser, -scale).measure(state, conditions, energy);
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      new Duty(reboiler, scale).linearize(state, conditions, energy, row);
      new Duty(condenser, scale).linearize(state, conditions, energy, row);
    }
  }

  /** ln of a makeup's flow, which is the given open unknown. */
  record MakeupFlow(int makeup, int unknown) implements SpecEquation {
    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return Math.log(state.makeup[makeup]);
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      row.addBorder(unknown, 1);
    }
  }

  /**
   * No condition. A damped step then moves the flow ratios no further than the other specs need.
   */
  record Released() implements SpecEquation {
    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return 0;
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      row.clear();
    }
  }

  /** ln T, magnified to about the size of the ln K that follows it. */
  record Temperature(int stage, int index, double subcooling) implements SpecEquation {
    private static final double WEIGHT = 20;

    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return WEIGHT * Math.log(state.temperature[stage]);
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      row.addZ(stage, index, WEIGHT);
    }

    @Override
    public double measureOf(double value) {
      return WEIGHT * Math.log(value + subcooling);
    }

    @Override
    public double measureSlope(double value) {
      return WEIGHT / (value + subcooling);
    }

    @Override
    public double valueOf(double measure) {
      return Math.exp(measure / WEIGHT) - subcooling;
    }
  }
}
