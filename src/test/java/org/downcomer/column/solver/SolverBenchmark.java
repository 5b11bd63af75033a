package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Examples;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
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
    private Workbench bench;
    private State start;
    private State moved;
    private StagedVector step;

    @Setup
    public void setUp() {
      String[] counts = size.split("x");
      column = hydrocarbons(Integer.parseInt(counts[0]), Integer.parseInt(counts[1]));
      bench = Benches.of(column);
      start = Benches.estimate(bench);
      moved = new State(bench.layout);
      step = bench.layout.newVector();
    }
  }

  /** The Newton system of Poling's example C at its estimate, in both forms. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class SameSystem {
    private Workbench bench;
    private StagedVector step;
    private R064Store matrix;
    private R064Store residuals;
    private LU<Double> lu;

    @Setup
    public void setUp() {
      bench = Benches.of(Examples.poling('C'));
      Layout layout = bench.layout;
      bench.equations.evaluate(Benches.estimate(bench), bench.goal, Adjusting.OFF);
      step = layout.newVector();
      double[][] dense =
          DenseCopy.of(
              bench.equations.jacobian, layout.stages, layout.components, layout.borderSize);
      matrix = R064Store.FACTORY.copy(RawStore.wrap(dense));
      residuals = R064Store.FACTORY.column(DenseCopy.flatten(bench.equations.residuals));
      lu = LU.R064.make(matrix);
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
    Workbench bench = sized.bench;
    bench.equations.evaluate(sized.start, bench.goal, Adjusting.OFF);
    bench.linearization.factor(0);
    bench.linearization.cancel(bench.equations.residuals, sized.step);
    double length = 1 / Math.max(1, bench.stepper.size(sized.start, sized.step));
    bench.stepper.move(sized.start, sized.step, length, bench.actual.feed, sized.moved);
    return sized.moved;
  }

  /** What it allocates is the memory that a solve holds. */
  @Benchmark
  public Object workspace(Sized sized) {
    Workbench bench = Benches.of(sized.column);
    bench.equations.evaluate(sized.start, bench.goal, Adjusting.OFF);
    return bench;
  }

  @Benchmark
  public Object blockSolver(SameSystem system) {
    system.bench.linearization.factor(0);
    system.bench.linearization.cancel(system.bench.equations.residuals, system.step);
    return system.step;
  }

  @Benchmark
  public MatrixStore<Double> ojAlgoSolver(SameSystem system) {
    system.lu.decompose(system.matrix);
    return system.lu.getSolution(system.residuals);
  }
}
