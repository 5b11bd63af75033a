package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.Sensitivity;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.UnitSystem;

/**
 * A solved or failed column, as {@code run} shows it.
 *
 * @param seconds all work between reading and printing
 * @param sensitivities none unless they were asked for
 * @param others the other solutions, if they were looked for
 */
public record ColumnOutcome(
    CaseFluid fluid,
    ColumnResult result,
    double seconds,
    List<Sensitivity> sensitivities,
    List<String> feedNames,
    ModelTrust trust,
    List<Advice> remedies,
    Optional<List<ColumnResult>> others)
    implements Outcome {

  /** For a column that is one of many, whose trust is worked out only if it is shown. */
  public ColumnOutcome(
      CaseFluid fluid, ColumnResult result, double seconds, List<String> feedNames) {
    this(
        fluid,
        result,
        seconds,
        List.of(),
        feedNames,
        new ModelTrust(fluid, result),
        List.of(),
        Optional.empty());
  }

  @Override
  public void write(Json json) {
    new ColumnJson(this, json, result.feeds()).write();
  }

  @Override
  public void describe(Report report) {
    ColumnSummary.describe(this, report);
    SolutionTable.describe(this, report);
    new ColumnTables(this, report).describe();
    FluidFacts.pairs(fluid, report);
  }

  /** Adds the keys of a column within a flowsheet to the open object. */
  public void writeAsPart(Json json, List<ColumnResult.FeedState> freshFeeds) {
    new ColumnJson(this, json, freshFeeds).writeUnit();
  }

  /** The facts and tables of a column within a flowsheet. */
  public void describeAsPart(Report report) {
    if (result.converged()) {
      ColumnSummary.describeOperation(result, report);
    }
    new ColumnTables(this, report).describeUnit();
  }

  /** Its drawing and charts. */
  public void illustrateAsPart(Report report) {
    report.drawing(new ColumnSketch(this, report.units()).svg());
    new ColumnCharts(this, report).drawColumn();
  }

  @Override
  public void illustrate(Report report) {
    report.drawing(new ColumnSketch(this, report.units()).svg());
    oils().illustrate(report);
    new ColumnCharts(this, report).draw();
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    return result.converged()
        ? Optional.empty()
        : Optional.of(result.failure().orElseThrow().message(new ColumnUnits(units)));
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(result.warnings());
    all.addAll(trust.warnings());
    if (others.isPresent()) {
      all.removeIf(warning -> warning.contains("--all-solutions"));
      if (!others.get().isEmpty()) {
        all.add(others.get().size() + 1 + " columns meet these specs; the tables are of the first");
      }
    }
    return all;
  }

  OilProducts oils() {
    OilProducts oils = new OilProducts(fluid.fluid(), result.feeds());
    for (int k = 0; k < result.feeds().size(); k++) {
      oils.add(feedName(k), result.feeds().get(k).flow(), result.feeds().get(k).composition());
    }
    for (ColumnResult.Product product : result.products()) {
      oils.add(product.name(), product.flow(), product.composition());
    }
    return oils;
  }

  /** The name of a feed, counted from 0. */
  public String feedName(int index) {
    if (index < feedNames.size() && !feedNames.get(index).isEmpty()) {
      return feedNames.get(index);
    }
    return result.column().feeds().size() == 1 ? "feed" : "feed " + (index + 1);
  }

  /** A composition's fractions by the case's names. */
  double[] lumped(Composition composition) {
    return fluid.lump(composition.toArray());
  }
}
