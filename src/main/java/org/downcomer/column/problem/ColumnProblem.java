package org.downcomer.column.problem;

import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.IterationLog;

/** A column with its feeds flashed, posed as equations. */
public final class ColumnProblem extends NetworkProblem {
  public final ColumnLayout layout;
  public final List<FlashedFeed> feeds;

  public ColumnProblem(
      ColumnLayout layout, List<FlashedFeed> feeds, SolverOptions options, IterationLog log) {
    this(layout, feeds, options, log, LiquidSearch.firstFor(layout.network));
  }

  public ColumnProblem(
      ColumnLayout layout,
      List<FlashedFeed> feeds,
      SolverOptions options,
      IterationLog log,
      LiquidSearch search) {
    super(
        layout.network,
        layout.conditions(layout.column, feeds),
        SpecEquations.all(layout.specs, layout),
        options,
        log,
        search);
    this.layout = layout;
    this.feeds = feeds;
  }

  /** Throws a {@code CalculationException} if a feed has no state. */
  public static ColumnProblem of(Column column, SolverOptions options, IterationLog log) {
    List<FlashedFeed> feeds = FlashedFeed.all(column, options.nearCriticalStart());
    return new ColumnProblem(new ColumnLayout(column), feeds, options, log);
  }

  @Override
  public List<Stream> products() {
    return layout.products;
  }

  @Override
  public String nameOf(int stage) {
    return "stage " + (stage + 1);
  }

  @Override
  public String nameOf(Stream product) {
    return product.name();
  }

  /** The heat in W that each stage takes from outside, at the state last evaluated. */
  public List<Double> duties() {
    return layout.duties(equations);
  }
}
