package org.downcomer.cli;

import org.downcomer.column.Column;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;

/**
 * Most of a single run is the loading of classes. While the first core loads the parser, this loads
 * the databank and the solver on a second, by solving a tiny column whose result nobody uses.
 */
final class Preloader implements Runnable {
  private Preloader() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new Preloader(), "preloader");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    Fluid fluid = Fluid.builder(Eos.SRK).add("ethane", "n-butane").withoutDatabankKij().build();
    ColumnSolver.solve(
        Column.builder(fluid, 3)
            .condenser(Condenser.PARTIAL)
            .pressure(1e6)
            .feed(Feed.atVaporFraction(2, new double[] {1, 1}, 0.5))
            .spec(Spec.refluxRatio(1))
            .spec(Spec.distillateRate(1))
            .build());
  }
}
