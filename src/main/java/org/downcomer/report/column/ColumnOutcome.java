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
import org.downcomer.sizing.Sizing;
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
    Optional<List<ColumnResult>> others,
    Optional<Sizing> sizing)
    implements Outcome {

  private static final double RUNAWAY = 1000;

  /** For a column that is one of many, whose trust is worked out only if it is shown. */
  public ColumnOutcome(
      CaseFluid fluid,
      ColumnResult result,
      double seconds,
      List<String> feedNames,
      Optional<Sizing> sizing) {
    this(
        fluid,
        result,
        seconds,
        List.of(),
        feedNames,
        new ModelTrust(fluid, result),
        List.of(),
        Optional.empty(),
        sizing);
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
    FluidFacts.pairs(fluid, report.appendix());
  }

  /** Adds the keys of a column within a flowsheet to the open object. */
  public void writeAsPart(Json json, List<ColumnResult.FeedState> freshFeeds) {
    new ColumnJson(this, json, freshFeeds).writeUnit();
  }

  /** The facts and tables of a column within a flowsheet. */
  public void describeAsPart(Report report) {
    if (result.converged()) {
      ColumnSummary.describeOperation(this, report);
    }
    new ColumnTables(this, report).describeStages();
  }

  /** Its drawing and charts. */
  public void illustrateAsPart(Report report) {
    new ColumnCharts(this, report).drawColumn();
  }

  @Override
  public void illustrate(Report report) {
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
    sizing.ifPresent(sized -> all.addAll(sized.warnings()));
    if (others.isPresent()) {
      all.removeIf(warning -> warning.contains("--all-solutions"));
      if (!others.get().isEmpty()) {
        all.add(others.get().size() + 1 + " columns meet these specs; the tables are of the first");
      }
    }
    return all;
  }

  /** Empty unless the column was sized. */
  public Optional<SizingReport> sizingReport() {
    return sizing.isEmpty()
        ? Optional.empty()
        : Optional.of(new SizingReport(sizing.get(), result.column()));
  }

  /**
   * Whether a failed column's last flows are so far beyond its feeds that a picture of them would
   * mislead.
   */
  boolean hasRunAway() {
    double fed = 0;
    double most = 0;
    for (ColumnResult.FeedState feed : result.feeds()) {
      fed += feed.flow();
    }
    for (ColumnResult.Stage stage : result.stages()) {
      most = Math.max(most, Math.max(stage.liquidFlow(), stage.vaporFlow()));
    }
    return !result.converged() && most > RUNAWAY * fed;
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
