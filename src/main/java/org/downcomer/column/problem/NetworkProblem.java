package org.downcomer.column.problem;

import java.util.List;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.equations.ComponentBalances;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Exchanger;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.StageThermo;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.newton.Linearization;
import org.downcomer.column.newton.Newton;
import org.downcomer.column.newton.StepControl;
import org.downcomer.column.newton.Stepping;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.CalculationException;

/**
 * A network posed as equations, and the workspaces that solve them. They are allocated once, and
 * serve easier conditions and other specs as well as its own.
 */
public abstract class NetworkProblem {
  private static final int DIRECT_STEPS = 25;

  public final StageNetwork network;
  public final SolverOptions options;
  public final IterationLog log;

  /** Its own. */
  public final Conditions conditions;

  /** Its own. */
  public final Specifications specs;

  public final StageThermo thermo;
  public final MeshEquations equations;
  public final ComponentBalances balances;
  public final Linearization linearization;
  public final StepControl stepControl;
  public final Newton newton;

  NetworkProblem(
      StageNetwork network,
      Conditions conditions,
      Specifications specs,
      SolverOptions options,
      IterationLog log,
      LiquidSearch search) {
    this.network = network;
    this.conditions = conditions;
    this.specs = specs;
    this.options = options;
    this.log = log;
    thermo = new StageThermo(network, options.limits(), search);
    equations = new MeshEquations(network, thermo);
    balances = new ComponentBalances(network);
    linearization = new Linearization(equations);
    stepControl = new StepControl(network, balances);
    newton = new Newton(equations, linearization, stepControl, log);
  }

  /** The products of all its units, without heavy-liquid draws. */
  public abstract List<Stream> products();

  /** A stage in the user's words, such as "stage 4". */
  public abstract String nameOf(int stage);

  /** A product in the user's words. */
  public abstract String nameOf(Stream product);

  public State newState() {
    return new State(network);
  }

  /** Newton's method on the network as it is given. */
  public boolean solve(State state, RootAdjustment first) {
    return solve(state, conditions, specs, first);
  }

  /** The same from stages that were solved before, whose balances are closed first. */
  public boolean solveFromProfile(State state) {
    if (!state.isSound()) {
      return false;
    }

    carryUp(state, conditions);
    balances.close(conditions.feed, state);
    thermo.testAllNext();
    return solve(state, RootAdjustment.OFF);
  }

  /**
   * Gives the vapor of each inefficient stage at least what it must carry over from below, which
   * for a heavy component is many decades more than an ideal stage has. A solution has that
   * already.
   */
  public void carryUp(State state, Conditions imposed) {
    for (int j = network.stages - 2; j >= 0; j--) {
      double efficiency = imposed.efficiency[j];
      double carried =
          efficiency < 1 ? (1 - efficiency) * state.vaporFlow(j) / state.vaporFlow(j + 1) : 0;
      for (int i = 0; i < network.components; i++) {
        double below = state.vapor[j + 1][i];
        if (state.vapor[j][i] < 0.5 * carried * below) {
          state.vapor[j][i] = carried * below;
          state.liquid[j][i] = Math.max(state.liquid[j][i], efficiency * below);
        }
      }
    }
  }

  /** The same with a choice of step. */
  public boolean solve(State state, RootAdjustment first, Stepping stepping) {
    return newton.solve(
        state, conditions, specs, options.tolerance(), DIRECT_STEPS, allowed(first), stepping);
  }

  /** Newton's method on a variant of it. */
  public boolean solve(
      State state, Conditions imposed, Specifications wanted, RootAdjustment first) {
    return newton.solve(state, imposed, wanted, options.tolerance(), DIRECT_STEPS, allowed(first));
  }

  /** A copy of its conditions, to be made into a variant. */
  public Conditions newConditions() {
    Conditions copy = new Conditions(network);
    copy.blend(conditions, conditions, 0);
    return copy;
  }

  /** The wanted level, unless the user has switched adjustment off. */
  public RootAdjustment allowed(RootAdjustment wanted) {
    return options.adjustment() ? wanted : RootAdjustment.OFF;
  }

  /** The unadjusted equations at a state, on its own specs. */
  public MeshEquations evaluate(State state, Conditions imposed) {
    equations.evaluate(state, imposed, specs, RootAdjustment.OFF);
    return equations;
  }

  /** What the equation of one of its specs measures at a state. */
  public double measure(int spec, State state) {
    evaluate(state, conditions);
    return specs.equation(spec).measure(state, conditions, equations.energy);
  }

  /** The value of that quantity, in the SI unit of its spec. */
  public double valueAt(int spec, State state) {
    return specs.equation(spec).valueOf(measure(spec, state));
  }

  public boolean isSolution(State state) {
    return evaluate(state, conditions).largestResidual() <= options.tolerance();
  }

  /** The specs that hold every free flow ratio where it is. */
  public Specifications holdingFlowRatios(State state) {
    return Specifications.holdingFlowRatios(state, network);
  }

  /**
   * Whether a stream that the equations take for a liquid at a given temperature would boil there.
   */
  public boolean hasBoilingReturn(State state) {
    try {
      for (Link link : network.links) {
        if (link.exchanger().kind() == Exchanger.Kind.LIQUID_TEMPERATURE
            && Flash.of(network.fluid)
                    .tp(
                        link.exchanger().value(),
                        conditions.pressure[link.target()],
                        state.source(link.source()))
                    .vaporFraction()
                > 0) {
          return true;
        }
      }
      return false;
    } catch (CalculationException noSplitFound) {
      // The final check meets the same fault, and reports it.
      return false;
    }
  }
}
