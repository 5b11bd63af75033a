package org.downcomer.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Examples;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.LinkedExamples;
import org.downcomer.column.Problems;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.LoopEstimate;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.problem.NetworkProblem;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.staged.DenseCopy;
import org.downcomer.numerics.staged.StagedVector;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;

/** The parts of a solve: how one Newton iteration grows, and the block solver against ojAlgo. */
public class SolverBenchmark {
  /** A column at its estimate, with all workspaces allocated. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class Sized {
    /** Stages, then components. */
    @Param({"20x10", "200x10", "20x100"})
    public String size;

    private Column column;
    private ColumnProblem problem;
    private State start;
    private State moved;
    private StagedVector step;

    @Setup
    public void setUp() {
      String[] counts = size.split("x");
      column = hydrocarbons(Integer.parseInt(counts[0]), Integer.parseInt(counts[1]));
      problem = Problems.of(column);
      start = Problems.estimate(problem);
      moved = new State(problem.layout.network);
      step = problem.layout.network.newVector();
    }
  }

  /** The Newton system of Poling's example C at its estimate, in both forms. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class SameSystem {
    private ColumnProblem problem;
    private StagedVector step;
    private R064Store matrix;
    private R064Store residuals;
    private LU<Double> lu;

    @Setup
    public void setUp() {
      problem = Problems.of(Examples.poling('C'));
      ColumnLayout layout = problem.layout;
      problem.evaluate(Problems.estimate(problem), problem.conditions);
      step = layout.network.newVector();
      double[][] dense =
          DenseCopy.of(
              problem.equations.jacobian,
              layout.stages,
              layout.components,
              layout.network.borderSize);
      matrix = R064Store.FACTORY.copy(RawStore.wrap(dense));
      residuals = R064Store.FACTORY.column(DenseCopy.flatten(problem.equations.residuals));
      lu = LU.R064.make(matrix);
    }
  }

  /** So many columns of 20 stages in a loop. One stands alone, without a link. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class Loop {
    @Param({"1", "10"})
    public int columns;

    @Param({"3", "10"})
    public int components;

    private NetworkProblem problem;
    private State start;
    private State moved;
    private StagedVector step;

    @Setup
    public void setUp() {
      Column column = hydrocarbons(20, components);
      LoopProblem linked =
          Problems.of(
              columns == 1
                  ? Flowsheet.builder(column.fluid()).column("alone", column.toBuilder()).build()
                  : LinkedExamples.ring(column, columns));
      problem = linked;
      start = LoopEstimate.uniform(linked, 0).orElseThrow();
      moved = problem.newState();
      step = problem.network.newVector();
    }
  }

  /**
   * A column of one light gas with the databank's kij and evenly spread hydrocarbons, which are the
   * databank's with slightly shifted constants where it has too few.
   */
  public static Column hydrocarbons(int stages, int components) {
    List<Component> liquids = new ArrayList<>();
    for (Component each : Databank.all()) {
      double tc = each.criticalTemperature();
      if (each.formula().orElseThrow().matches("C\\d+H\\d+") && tc > 360 && tc < 660) {
        liquids.add(each);
        liquids.add(
            each.named(each + "'")
                .withConstants(tc + 3, each.criticalPressure(), each.acentricFactor()));
      }
    }
    liquids.sort(Comparator.comparingDouble(Component::criticalTemperature));
    Fluid.Builder fluid = Fluid.builder(Eos.PR).add("H2S");
    double[] flows = new double[components];
    flows[0] = 0.5;
    for (int i = 1; i < components; i++) {
      fluid.add(liquids.get((i - 1) * liquids.size() / (components - 1)));
      flows[i] = 99.5 / (components - 1);
    }
    return Column.builder(fluid.build(), stages)
        .pressure(6e5)
        .feed(Feed.atVaporFraction(stages / 2, flows, 0))
        .specs(List.of(Spec.refluxRatio(2), Spec.distillateRate(37)))
        .build();
  }

  /** Properties, Jacobian, factorization, solve and step. */
  @Benchmark
  public Object iteration(Sized sized) {
    return iterate(sized.problem, sized.start, sized.step, sized.moved);
  }

  @Benchmark
  public Object loopStep(Loop loop) {
    return iterate(loop.problem, loop.start, loop.step, loop.moved);
  }

  private static State iterate(
      NetworkProblem problem, State start, StagedVector step, State moved) {
    problem.evaluate(start, problem.conditions);
    problem.linearization.factor(0);
    problem.linearization.cancel(problem.equations.residuals, step);
    double length = 1 / Math.max(1, problem.stepControl.size(start, step));
    problem.stepControl.move(start, step, length, problem.conditions.feed, moved);
    return moved;
  }

  /** What it allocates is the memory that a solve holds. */
  @Benchmark
  public Object workspace(Sized sized) {
    ColumnProblem problem = Problems.of(sized.column);
    problem.evaluate(sized.start, problem.conditions);
    return problem;
  }

  @Benchmark
  public Object blockSolver(SameSystem system) {
    system.problem.linearization.factor(0);
    system.problem.linearization.cancel(system.problem.equations.residuals, system.step);
    return system.step;
  }

  @Benchmark
  public MatrixStore<Double> ojAlgoSolver(SameSystem system) {
    system.lu.decompose(system.matrix);
    return system.lu.getSolution(system.residuals);
  }
}
