package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.equations.HeavyDraw;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.StageThermo;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.Linearization;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.StagedVector;

/**
 * The exact derivatives of a solved column by one spec's value or by a volatility, from its
 * Jacobian by the implicit function theorem.
 */
public final class SpecDerivatives {
  private final StageNetwork network;
  private final State state;
  private final MeshEquations equations;
  private final StagedVector change;

  private SpecDerivatives(State state, MeshEquations equations) {
    this.state = state;
    this.equations = equations;
    network = equations.network;
    change = network.newVector();
  }

  /** One for each of the column's specs. */
  public static List<SpecDerivatives> of(
      ColumnLayout layout, List<FlashedFeed> feeds, State solved, boolean twoLiquids) {
    State state = solved.copy();
    return of(
            evaluated(layout, feeds, state, twoLiquids),
            state,
            SpecEquations.all(layout.specs, layout))
        .subList(0, layout.column.specs().size());
  }

  /** One for each spec of equations that were last evaluated at their solution. */
  public static List<SpecDerivatives> of(
      MeshEquations equations, State state, Specifications specs) {
    Linearization linearization = factored(equations);
    List<SpecDerivatives> all = new ArrayList<>();
    for (int s = 0; s < specs.targets.length; s++) {
      StagedVector residuals = equations.network.newVector();
      residuals.border[s] =
          -specs.equation(s).measureSlope(specs.equation(s).valueOf(specs.targets[s]));
      SpecDerivatives slopes = new SpecDerivatives(state, equations);
      linearization.cancel(residuals, slopes.change);
      all.add(slopes);
    }
    return all;
  }

  /** By ln of the volatility of one fed component over another's, which both K share equally. */
  public static SpecDerivatives byVolatility(
      ColumnLayout layout,
      List<FlashedFeed> feeds,
      State solved,
      boolean twoLiquids,
      int light,
      int heavy) {
    State state = solved.copy();
    MeshEquations equations = evaluated(layout, feeds, state, twoLiquids);
    StagedVector residuals = layout.network.newVector();
    for (int j = 0; j < layout.stages && !layout.network.isTotalReboiler(j); j++) {
      double[] carried = equations.jacobian.block(j).carry;
      residuals.u[j][light] = -0.5 * (1 - carried[light]);
      residuals.u[j][heavy] = 0.5 * (1 - carried[heavy]);
    }
    SpecDerivatives slopes = new SpecDerivatives(state, equations);
    factored(equations).cancel(residuals, slopes.change);
    return slopes;
  }

  private static MeshEquations evaluated(
      ColumnLayout layout, List<FlashedFeed> feeds, State state, boolean twoLiquids) {
    LiquidSearch search = twoLiquids ? LiquidSearch.THOROUGH : LiquidSearch.NONE;
    MeshEquations equations =
        new MeshEquations(
            layout.network, new StageThermo(layout.network, CompressibilityLimits.POLING, search));
    equations.evaluate(
        state,
        layout.conditions(layout.column, feeds),
        SpecEquations.all(layout.specs, layout),
        RootAdjustment.OFF);
    return equations;
  }

  private static Linearization factored(MeshEquations equations) {
    Linearization linearization = new Linearization(equations);
    if (!linearization.factor(0)) {
      throw new CalculationException("the specs do not fix the column here, so it has no slopes");
    }
    return linearization;
  }

  public double temperature(int stage) {
    return network.isCooledToItsLimit(stage, state.temperature[stage])
        ? 0
        : state.temperature[stage] * change.z[stage][network.components];
  }

  public double liquidFlow(int stage) {
    return Vectors.sum(flows(Stream.liquidOf(stage)));
  }

  public double vaporFlow(int stage) {
    return network.isTotalCondenser(stage) ? 0 : Vectors.sum(flows(Stream.vaporOf(stage)));
  }

  public double duty(int stage) {
    if (!network.hasFreeDuty(stage)) {
      return 0;
    }
    BorderEntries row = new BorderEntries();
    equations.energy.linearizeDeficit(state, stage, 1, row);
    return row.dot(change);
  }

  /** The flow of a stream itself, in mol/s. */
  public double flowOf(Stream stream) {
    return state.flow(stream);
  }

  /** Of a makeup's flow. */
  public double makeup(int makeup) {
    return state.makeup[makeup] * change.border[network.makeupUnknown(makeup)];
  }

  private double[] flows(HeavyDraw draw) {
    double[] flows = new double[network.components];
    for (int i = 0; i < flows.length; i++) {
      double[] weights = new double[flows.length];
      weights[i] = 1;
      BorderEntries row = new BorderEntries();
      draw.linearize(state, weights, 1, row);
      flows[i] = row.dot(change);
    }
    return flows;
  }

  /** Of each fed component's flow in a stream. */
  public double[] flows(Stream stream) {
    int j = stream.stage();
    HeavyDraw heavy = stream.isHeavy() ? network.heavyDrawAt(j) : null;
    if (heavy != null) {
      return flows(heavy);
    }
    double common = stream.draw() < 0 ? 0 : change.border[stream.draw()];
    common += stream.liquid() ? 0 : change.z[j][network.components + 1];
    double[] flows = new double[network.components];
    for (int i = 0; i < flows.length; i++) {
      double own = (stream.liquid() ? change.z : change.u)[j][i];
      flows[i] = state.share(stream) * state.source(stream)[i] * (own + common);
    }
    return flows;
  }
}
