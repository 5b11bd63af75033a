package org.downcomer.column.problem;

import java.util.List;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.newton.IterationLog;

/** Linked units, posed as one system of equations. */
public final class LoopProblem extends NetworkProblem {
  public final LoopLayout layout;
  private final List<Stream> products;

  public LoopProblem(
      LoopLayout layout, SolverOptions options, IterationLog log, LiquidSearch search) {
    super(layout.network, layout.conditions(), layout.specifications(), options, log, search);
    this.layout = layout;
    products = layout.products();
  }

  @Override
  public List<Stream> products() {
    return products;
  }

  @Override
  public String nameOf(int stage) {
    return (network.isDecanter(stage)
            ? ""
            : "stage " + (stage - network.firstOf(stage) + 1) + " of ")
        + layout.unitOf(stage);
  }

  @Override
  public String nameOf(Stream product) {
    return layout.unitOf(product.stage()) + "." + product.name();
  }
}
