package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Spec;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;

/**
 * A spec as an equation: a measure of the state equals a target. Measures are logarithms or log
 * odds, which are nearly linear in the knobs and treat 99.999% as exactly as 0.001%.
 */
interface SpecEquation {
  /** At the state that the equations last evaluated. */
  double measure(State state, Equations equations);

  /** Adds the measure's derivatives. */
  void linearize(State state, Equations equations, BorderEntries row);

  /** The measure of a spec's value. */
  double measureOf(double value);

  /** The derivative of {@link #measureOf}. */
  double measureSlope(double value);

  /** The inverse of {@link #measureOf}. */
  double valueOf(double measure);

  static SpecEquation of(Spec spec, Layout layout) {
    double[] all = layout.weights(spec.basis());
    int last = layout.stages - 1;
    FlowSum reflux = new FlowSum(List.of(Stream.liquidOf(0)), all);
    return switch (spec.kind()) {
      case REFLUX_RATIO -> new Ratio(reflux, new FlowSum(layout.distillates, all), false);
      case REFLUX_RATE -> new Ratio(reflux, FlowSum.ONE, false);
      case BOILUP_RATIO -> Ratio.of(Stream.vaporOf(last), Stream.liquidOf(last), all, false);
      case PRODUCT_RATE ->
          new Ratio(new FlowSum(List.of(layout.stream(spec.product())), all), FlowSum.ONE, false);
      case DISTILLATE_TO_FEED -> Ratio.recovery(layout, layout.products.get(0), all);
      case DISTILLATE_VAPOR_FRACTION ->
          Ratio.of(layout.distillates.get(1), layout.distillates.get(0), all, true);
      case RECOVERY ->
          Ratio.recovery(
              layout,
              layout.stream(spec.product()),
              layout.weights(spec.basis(), spec.components()));
      case FRACTION, COMPONENT_RATIO -> Ratio.withinProduct(spec, layout);
      case CONDENSER_DUTY -> new Duty(0, spec.value());
      case REBOILER_DUTY -> new Duty(last, spec.value());
      case TEMPERATURE ->
          new Temperature(
              spec.stage() - 1,
              layout.components,
              spec.stage() == 1 ? layout.column.subcooling() : 0);
    };
  }

  /** The equation whose measure is a knob itself. */
  static SpecEquation ofKnob(int knob, Layout layout) {
    double[] all = layout.weights(Basis.MOLE);
    if (knob < layout.draws.size()) {
      Stream draw = layout.draws.get(knob);
      Stream onward = new Stream("", draw.stage(), draw.liquid(), -1, false);
      return Ratio.of(draw, onward, all, false);
    }
    int stage = layout.ratioKnobs[0] == knob ? 0 : layout.stages - 1;
    return Ratio.of(Stream.vaporOf(stage), Stream.liquidOf(stage), all, false);
  }

  /** ln(upper / lower). The value is that ratio, or for a share upper / (upper + lower). */
  record Ratio(FlowSum upper, FlowSum lower, boolean share) implements SpecEquation {
    static Ratio of(Stream upper, Stream lower, double[] weights, boolean share) {
      return new Ratio(
          new FlowSum(List.of(upper), weights), new FlowSum(List.of(lower), weights), share);
    }

    static Ratio recovery(Layout layout, Stream product, double[] weights) {
      List<Stream> others = new ArrayList<>();
      for (Stream other : layout.products) {
        if (!other.name().equals(product.name())) {
          others.add(other);
        }
      }
      return new Ratio(new FlowSum(List.of(product), weights), new FlowSum(others, weights), true);
    }

    static Ratio withinProduct(Spec spec, Layout layout) {
      boolean share = spec.kind() == Spec.Kind.FRACTION;
      double[] group = layout.weights(spec.basis(), spec.components());
      double[] rest =
          share ? layout.weights(spec.basis()) : layout.weights(spec.basis(), spec.over());
      if (share) {
        Vectors.addScaled(rest, -1, group);
      }
      List<Stream> product = List.of(layout.stream(spec.product()));
      return new Ratio(new FlowSum(product, group), new FlowSum(product, rest), share);
    }

    @Override
    public double measure(State state, Equations equations) {
      double[] bypass = equations.conditions.bypass;
      return Math.log(upper.value(state, bypass) / lower.value(state, bypass));
    }

    @Override
    public void linearize(State state, Equations equations, BorderEntries row) {
      upper.linearizeLog(state, equations.conditions.bypass, 1, row);
      lower.linearizeLog(state, equations.conditions.bypass, -1, row);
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
    public double measure(State state, Equations equations) {
      return measureOf(equations.energy.deficit(stage));
    }

    @Override
    public void linearize(State state, Equations equations, BorderEntries row) {
      double slope = measureSlope(equations.energy.deficit(stage));
      equations.energy.linearizeDeficit(state, stage, slope, row);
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

  /** ln T, magnified to about the size of the ln K that follows it. */
  record Temperature(int stage, int index, double subcooling) implements SpecEquation {
    private static final double WEIGHT = 20;

    @Override
    public double measure(State state, Equations equations) {
      return WEIGHT * Math.log(state.temperature[stage]);
    }

    @Override
    public void linearize(State state, Equations equations, BorderEntries row) {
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
