package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.equations.HeavyDraw;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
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
  private final ColumnLayout layout;
  private final State state;
  private final MeshEquations equations;
  private final StagedVector change;

  private SpecDerivatives(ColumnLayout layout, State state, MeshEquations equations) {
    this.state = state;
    this.equations = equations;
    this.layout = layout;
    change = layout.network.newVector();
  }

  /** One for each of the column's specs. */
  public static List<SpecDerivatives> of(
      ColumnLayout layout, List<FlashedFeed> feeds, State solved, boolean twoLiquids) {
    State state = solved.copy();
    Specifications specs = SpecEquations.all(layout.specs, layout);
    MeshEquations equations = evaluated(layout, feeds, state, twoLiquids);
    Linearization linearization = factored(equations);

    List<SpecDerivatives> all = new ArrayList<>();
    for (int s = 0; s < layout.column.specs().size(); s++) {
      StagedVector residuals = layout.network.newVector();
      residuals.border[s] = -specs.equation(s).measureSlope(layout.specs.get(s).value());
      SpecDerivatives slopes = new SpecDerivatives(layout, state, equations);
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
    for (int j = 0; j < layout.stages; j++) {
      double[] carried = equations.jacobian.block(j).carry;
      residuals.u[j][light] = -0.5 * (1 - carried[light]);
      residuals.u[j][heavy] = 0.5 * (1 - carried[heavy]);
    }
    SpecDerivatives slopes = new SpecDerivatives(layout, state, equations);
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
    return state.temperature[stage] * change.z[stage][layout.components];
  }

  public double liquidFlow(int stage) {
    return Vectors.sum(flows(Stream.liquidOf(stage)));
  }

  public double vaporFlow(int stage) {
    return stage == 0 && layout.totalCondenser ? 0 : Vectors.sum(flows(Stream.vaporOf(stage)));
  }

  public double duty(int stage) {
    if (!layout.network.hasFreeDuty(stage)) {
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

  /** Of each fed component's flow in a heavy liquid. */
  public double[] flows(HeavyDraw draw) {
    double[] flows = new double[layout.components];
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
    double common = stream.draw() < 0 ? 0 : change.border[stream.draw()];
    common += stream.liquid() ? 0 : change.z[j][layout.components + 1];
    double[] flows = new double[layout.components];
    for (int i = 0; i < flows.length; i++) {
      double own = (stream.liquid() ? change.z : change.u)[j][i];
      flows[i] = state.share(stream) * state.source(stream)[i] * (own + common);
    }
    return flows;
  }
}
