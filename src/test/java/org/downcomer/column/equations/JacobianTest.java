package org.downcomer.column.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.Examples;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.LinkedExamples;
import org.downcomer.column.OilExamples;
import org.downcomer.column.PolarExamples;
import org.downcomer.column.Problems;
import org.downcomer.column.Spec;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.LoopSearch;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.estimate.LoopEstimate;
import org.downcomer.column.newton.Linearization;
import org.downcomer.column.newton.TimeSteps;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.random.Family;
import org.downcomer.column.random.RandomColumns;
import org.downcomer.column.solver.Strategy;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.input.Cases;
import org.downcomer.input.chemsep.Samples;
import org.downcomer.input.chemsep.Translation;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.DenseCopy;
import org.downcomer.numerics.staged.StagedVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole analytic Jacobian against central differences, away from the solution. */
class JacobianTest {
  private static final double STEP = 1e-6;

  /** Equations, and a state at which to try them. */
  record Posed(MeshEquations equations, Conditions conditions, Specifications specs, State state) {
    static Posed of(Column column) {
      ColumnProblem problem = Problems.of(column);
      return new Posed(
          problem.equations,
          problem.conditions,
          problem.specs,
          disturbed(Problems.estimate(problem)));
    }

    void evaluate(State at) {
      evaluate(at, false);
    }

    void evaluate(State at, boolean plain) {
      equations.evaluate(at, conditions, specs, RootAdjustment.OFF, plain);
    }
  }

  static List<Posed> systems() {
    List<Column> columns = new ArrayList<>(List.of(Examples.poling('D'), Examples.everything()));
    for (Spec spec :
        List.of(
            Spec.refluxRate(3).byMass(),
            Spec.boilupRatio(2),
            Spec.distillateToFeed(0.4),
            Spec.condenserDuty(1.5e6),
            Spec.temperature(1, 310),
            Spec.recovery(Column.BOTTOMS, 0.9, "nC4", "nC5"),
            Spec.componentRatio(Column.BOTTOMS, 0.1, List.of("C3"), List.of("nC4")))) {
      columns.add(Examples.depropanizer(6, Spec.refluxRatio(2), spec).subcooling(8).build());
    }
    for (Spec spec :
        List.of(
            Spec.d86Point(Column.DISTILLATE, 0.95, 440),
            Spec.d86Point(Column.BOTTOMS, 0.2, 500),
            Spec.reidVaporPressure(Column.DISTILLATE, 5e4),
            Spec.gap(Column.BOTTOMS, new Feed.Source("", Column.DISTILLATE), 10))) {
      columns.add(OilExamples.splitter(spec).build());
    }
    for (Family family : List.of(Family.ABSORBER, Family.RECTIFIER, Family.STRIPPER)) {
      columns.add(RandomColumns.sample(family.ordinal()).column());
    }
    columns.add(PolarExamples.wetBenzene(5).murphree(0.7).build());
    for (LiquidModel model : LiquidModel.values()) {
      String[] names = {"acetone", "water", "acetic acid"};
      ActivityModel liquid =
          ActivityModel.builder(model)
              .add(names)
              .vapor(Fluid.of(Eos.SRK, names))
              .dimerization(true)
              .build();
      columns.add(
          PolarExamples.simple(Fluid.of(liquid), 4, 1, 2, 1)
              .spec(Spec.refluxRatio(2))
              .spec(Spec.reboilerDuty(1e5))
              .build());
    }
    String sep =
        Samples.sep(
            "1 Reboiler Partial",
            "2 Reboiler Total",
            "12 Stages",
            "8 Stages",
            "4 K model DECHEMA",
            "3 K model Gamma-Phi",
            "1 Equation of State",
            "3 Equation of State",
            "1 Vapour pressure",
            "2 Vapour pressure");
    for (String text :
        List.of(
            sep,
            Samples.sep(
                "7 Stage Spent{split}",
                "12 Stage Spent{split-below}",
                "0.0055 Value",
                "0.009 Value"))) {
      columns.add(Cases.column(Translation.of(new SourceText("case.sep", text)).text()));
    }
    List<Posed> systems = new ArrayList<>(columns.stream().map(Posed::of).toList());
    SideStripper pair = new SideStripper();
    systems.add(new Posed(pair.newEquations(), pair.conditions, pair.specs, disturbed(pair.start)));
    return systems;
  }

  @ParameterizedTest(name = "system {index}")
  @MethodSource("systems")
  void everyColumnOfTheJacobianMatchesDifferences(Posed system) {
    compareEveryColumn(system, false);
  }

  @ParameterizedTest(name = "system {index}")
  @MethodSource("systems")
  void soDoesThePlainFormWithItsScalesHeld(Posed system) {
    compareEveryColumn(system, true);
  }

  @Test
  void soDoesOneWithHeavyDraws() {
    Column column = PolarExamples.twoBoots();
    ColumnProblem problem = Problems.of(column);
    State state =
        Strategy.solve(problem.layout, problem.options, List.of(Route.values()), null).state();
    Posed system =
        new Posed(problem.equations, problem.conditions, problem.specs, disturbed(state));
    system.evaluate(state);
    assertThat(problem.layout.network.heavyDraws)
        .allMatch(draw -> Vectors.sum(draw.mixed(state)) > 1.001 * state.liquidFlow(draw.stage));
    compareEveryColumn(system, false);
    theBlockSolveCancelsTheResiduals(system);
  }

  @Test
  void soDoesANetworkWithEveryKindOfLink() {
    LoopProblem problem = Problems.of(LinkedExamples.everyLink());
    State state = disturbed(LoopEstimate.uniform(problem, 0).orElseThrow());
    Posed system = new Posed(problem.equations, problem.conditions, problem.specs, state);
    system.evaluate(state);
    StageNetwork network = problem.network;
    assertThat(Vectors.sum(network.heavyDraws.get(0).mixed(state)))
        .isGreaterThan(1.001 * state.liquidFlow(0));
    assertThat(network.isCooledToItsLimit(0, state.temperature[0])).isTrue();
    // The exchangers with a temperature give a liquid, a vapor, and both.
    assertThat(
            IntStream.range(0, network.links.size())
                .filter(p -> network.links.get(p).exchanger().kind() == Exchanger.Kind.TEMPERATURE)
                .mapToObj(
                    p ->
                        Flash.of(network.fluid)
                            .tp(
                                network.links.get(p).exchanger().value(),
                                network.links.get(p).exchanger().pressure(),
                                problem.equations.links.flows(p))
                            .vaporFraction()))
        .contains(0.0, 1.0)
        .anyMatch(fraction -> fraction > 0 && fraction < 1);
    compareEveryColumn(system, false);
    theBlockSolveCancelsTheResiduals(system);
  }

  @Test
  void soDoesAnOilTowerWithFurnaces() {
    LoopProblem problem = Problems.of(OilExamples.tower());
    LoopSearch search = new LoopSearch(problem, new AttemptLog(problem.log));
    assertThat(search.run(null)).isTrue();
    Posed system =
        new Posed(problem.equations, problem.conditions, problem.specs, disturbed(search.state()));
    compareEveryColumn(system, false);
    theBlockSolveCancelsTheResiduals(system);
  }

  /**
   * The balances of a step in time are solved exactly, so they move the flows as the Jacobian with
   * its holdup says.
   */
  @Test
  void aHoldupEntersTheJacobianAsItDoesTheBalances() {
    Flowsheet flowsheet = LinkedExamples.butanol(320);
    LoopProblem problem = Problems.of(flowsheet);
    State state = LoopEstimate.uniform(problem, 0).orElseThrow();
    assertThat(
            new TimeSteps(
                    problem.equations, problem.linearization, problem.stepControl, problem.log)
                .settle(state, problem.conditions, problem.holdingFlowRatios(state), 100))
        .isTrue();
    assertThat(problem.solve(state, RootAdjustment.OFF)).isTrue();
    Specifications nudged = problem.holdingFlowRatios(state);
    nudged.targets[0] += 1e-4;
    problem.equations.evaluate(state, problem.conditions, nudged, RootAdjustment.OFF);
    Holdup holdup = new Holdup(problem.network);
    holdup.addTo(problem.equations, state, 0.7);
    StagedVector change = problem.network.newVector();
    assertThat(problem.linearization.factor(0)).isTrue();
    problem.linearization.cancel(problem.equations.residuals, change);
    holdup.prepare(state, change, 1, problem.conditions.feed, 0.7);
    State moved = state.copy();
    problem.stepControl.move(state, change, 1, holdup, moved);
    assertThat(Arrays.stream(change.z).mapToDouble(Vectors::maxAbs).max().orElseThrow())
        .isGreaterThan(1e-5);
    for (int j = 0; j < problem.network.stages; j++) {
      for (int i = 0; i < problem.network.components; i++) {
        assertThat(Math.log(moved.liquid[j][i] / state.liquid[j][i]))
            .isCloseTo(change.z[j][i], within(1e-7));
      }
    }
  }

  private static void compareEveryColumn(Posed system, boolean plain) {
    StageNetwork network = system.equations.network;
    for (int j = 0; j < network.stages; j++) {
      for (int k = 0; k <= 2 * network.components; k++) {
        int stage = j;
        int unknown = k;
        compare(system, plain, (moved, factor) -> scale(moved, stage, unknown, factor));
      }
    }
    for (int d = 0; d < network.draws.size(); d++) {
      int draw = d;
      compare(system, plain, (moved, factor) -> moved.drawRatio[draw] *= factor);
    }
    for (int m = 0; m < network.makeups.size(); m++) {
      int makeup = m;
      compare(system, plain, (moved, factor) -> moved.makeup[makeup] *= factor);
    }
  }

  @ParameterizedTest(name = "system {index}")
  @MethodSource("systems")
  void theBlockSolveCancelsTheResiduals(Posed system) {
    MeshEquations equations = system.equations;
    system.evaluate(system.state);
    Linearization linearization = new Linearization(equations);
    StagedVector step = equations.network.newVector();
    assertThat(linearization.factor(0)).isTrue();
    linearization.cancel(equations.residuals, step);
    StagedVector left = DenseCopy.multiply(equations.jacobian, step);
    left.add(1, equations.residuals);
    assertThat(equations.largestResidual()).isGreaterThan(1e-3);
    assertThat(Vectors.maxAbs(DenseCopy.flatten(left))).isLessThan(1e-9);
  }

  private interface Move {
    void apply(State state, double factor);
  }

  private static void scale(State state, int j, int unknown, double factor) {
    int c = state.liquid[j].length;
    if (unknown == 2 * c) {
      state.temperature[j] *= factor;
    } else {
      (unknown < c ? state.liquid : state.vapor)[j][unknown % c] *= factor;
    }
  }

  private static State disturbed(State state) {
    Random random = new Random(1);
    for (int j = 0; j < state.liquid.length; j++) {
      for (int k = 0; k < 2 * state.liquid[j].length; k++) {
        scale(state, j, k, 0.9 + 0.2 * random.nextDouble());
      }
    }
    return state;
  }

  private static void compare(Posed system, boolean plain, Move move) {
    MeshEquations equations = system.equations;
    StageNetwork network = equations.network;
    State state = system.state;
    int c = network.components;
    StagedVector difference = network.newVector();
    StagedVector direction = network.newVector();
    for (int sign : new int[] {-1, 1}) {
      State moved = state.copy();
      move.apply(moved, Math.exp(sign * STEP));
      system.evaluate(moved, plain);
      if (plain) {
        rescale(equations, moved, 1);
        rescale(equations, state, -1);
      }
      difference.add(sign / (2 * STEP), equations.residuals);
      direction.add(sign / (2 * STEP), unknowns(equations, moved, state));
    }
    for (int j : IntStream.range(0, network.stages).filter(network::isTotalCondenser).toArray()) {
      // That row keeps the scale of the first bubble and has no residual of its own.
      difference.z[j][c] = direction.z[j][c + 1];
      for (int i = 0; i < c; i++) {
        difference.z[j][c] -= state.liquid[j][i] / state.liquidFlow(j) * direction.z[j][i];
      }
    }
    system.evaluate(state, plain);
    assertThat(DenseCopy.flatten(DenseCopy.multiply(equations.jacobian, direction)))
        .containsExactly(DenseCopy.flatten(difference), within(2e-6));
  }

  /** Multiplies the stages' residuals by a power of the scales that they have at a state. */
  private static void rescale(MeshEquations equations, State state, int power) {
    StageNetwork network = equations.network;
    double[] liquid = new double[network.stages];
    double[] vapor = new double[network.stages];
    state.outflowFactors(network, liquid, vapor);
    for (int j = 0; j < network.stages; j++) {
      double total = 0;
      for (int i = 0; i < network.components; i++) {
        double outflow = liquid[j] * state.liquid[j][i] + vapor[j] * state.vapor[j][i];
        equations.residuals.z[j][i] *= Math.pow(outflow, power);
        if (!network.isTotalReboiler(j)) {
          equations.residuals.u[j][i] *= Math.pow(state.vapor[j][i] / state.vaporFlow(j), power);
        }
        total += outflow;
      }
      equations.residuals.z[j][network.components] *= Math.pow(total, power);
    }
  }

  /**
   * The values of the Jacobian's unknowns at the state last evaluated, with the scales of the links
   * at a base.
   */
  private static StagedVector unknowns(MeshEquations equations, State state, State base) {
    StageNetwork network = equations.network;
    int c = network.components;
    StagedVector values = network.newVector();
    for (int j = 0; j < network.stages; j++) {
      for (int i = 0; i < c; i++) {
        values.z[j][i] = Math.log(state.liquid[j][i]);
        values.u[j][i] = Math.log(state.vapor[j][i] / state.vaporFlow(j));
      }
      values.z[j][c] = Math.log(state.temperature[j]);
      values.z[j][c + 1] = Math.log(state.vaporFlow(j));
      System.arraycopy(values.z[j], c, values.u[j], c, 2);
    }
    double[] ratios = Specifications.holdingFlowRatios(state, network).targets;
    System.arraycopy(ratios, 0, values.border, 0, ratios.length);
    for (int p = 0; p < network.links.size(); p++) {
      Link link = network.links.get(p);
      int first = network.firstUnknown(p);
      HeavyDraw heavy = link.source().isHeavy() ? network.heavyDrawAt(link.source().stage()) : null;
      double[] whole = heavy == null ? base.source(link.source()) : heavy.mixed(base);
      double share =
          link.share() * (heavy == null ? base.share(link.source()) : heavy.outflowFactor(base));
      for (int i = 0; i < c; i++) {
        values.border[first + i] = equations.links.flows(p)[i] / (share * whole[i]);
      }
      values.border[first + c] =
          equations.links.heat(p) / (EnergyBalances.LATENT_HEAT * network.totalFeed);
    }
    for (HeavyDraw draw : network.heavyDraws) {
      for (int i = 0; i < c; i++) {
        values.border[draw.first + i] = Math.log1p(state.settled[draw.index][i]);
      }
    }
    return values;
  }
}
