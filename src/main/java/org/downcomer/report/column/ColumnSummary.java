package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Failure;
import org.downcomer.column.Feed;
import org.downcomer.column.Reboiler;
import org.downcomer.column.check.ColumnWarnings;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Report;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.Figures;

/** The facts at the head of a column's report. */
public final class ColumnSummary {
  private static final int MOST_ATTEMPTS = 6;
  private static final int MOST_RESIDUALS = 12;

  private ColumnSummary() {}

  static void describe(ColumnOutcome outcome, Report report) {
    ColumnResult result = outcome.result();
    Report last = report.appendix();
    FluidFacts.summarize(outcome.fluid(), last);
    if (result.converged()) {
      describeOperation(outcome, report);
      outcome.trust().describe(last);
    } else {
      describeFailure(result.failure().orElseThrow(), outcome.remedies(), report);
    }
    describeEffort(result.iterations(), outcome.seconds(), result.route(), last);
    if (!result.route().isEmpty()) {
      last.fact("Residual history", history(result.residualHistory()));
      last.fact("Root adjustments", adjustments(result.adjustments()));
    }
    if (result.converged()) {
      describeChecks(result, last);
    } else if (!result.stages().isEmpty()) {
      report.note(
          "What follows is the nearest column that was solved, or else the last profile of the iteration. It is not a solution."
              + (outcome.hasRunAway()
                  ? " Its internal flows grow without bound, as at total reflux, and are not drawn."
                  : ""));
    }
  }

  static void describeOperation(ColumnOutcome outcome, Report report) {
    ColumnResult result = outcome.result();
    Column column = result.column();
    ColumnResult.Stage top = result.stage(1);
    ColumnResult.Stage bottom = result.stage(column.stages());
    report.fact(
        "Stages",
        column.stages()
            + ", fed on "
            + ColumnWarnings.stageList(
                column.feeds().stream().map(Feed::stage).distinct().sorted().toList()));
    report.fact("Top pressure", PRESSURE, top.pressure());
    if (column.condenser() != Condenser.NONE) {
      double distillate = result.product(Column.DISTILLATE).flow();
      if (column.condenser() == Condenser.MIXED) {
        distillate += result.product(Column.VAPOR_DISTILLATE).flow();
      }
      report.fact("Condenser duty", DUTY, top.duty());
      report.fact("Reflux ratio", NUMBER, top.liquidFlow() / distillate);
    }
    if (column.reboiler() != Reboiler.NONE) {
      report.fact("Reboiler duty", DUTY, bottom.duty());
      report.fact("Boilup ratio", NUMBER, bottom.vaporFlow() / bottom.liquidFlow());
    }
    outcome.sizingReport().ifPresent(sizing -> sizing.summarize(report));
  }

  public static void describeFailure(Failure failure, List<Advice> remedies, Report report) {
    report.fact("Cause", words(failure.cause()));
    for (int k = 0; k < remedies.size(); k++) {
      report.fact("Remedy " + (k + 1), remedies.get(k).message());
    }
  }

  public static void describeEffort(
      int iterations, double seconds, List<ColumnResult.Attempt> route, Report report) {
    report.fact("Iterations", iterations + " in " + Figures.significant(1000 * seconds, 3) + " ms");
    if (!route.isEmpty()) {
      report.fact("Route", route(route));
    }
  }

  /** With the errors of the two given balances. */
  public static void describeClosure(
      List<ColumnResult.Residual> residuals,
      ColumnResult.Equation ofComponents,
      ColumnResult.Equation ofEnergy,
      Report report) {
    double components = 0;
    double energy = 0;
    double largest = 0;
    for (ColumnResult.Residual residual : residuals) {
      largest = Math.max(largest, residual.error());
      if (residual.equation() == ofComponents) {
        components = residual.error();
      } else if (residual.equation() == ofEnergy) {
        energy = residual.error();
      }
    }
    report.fact(
        "Balance closure",
        "components "
            + Figures.scientific(components, 2)
            + ", energy "
            + Figures.scientific(energy, 2)
            + "; largest error of any equation "
            + Figures.scientific(largest, 2));
  }

  private static void describeChecks(ColumnResult result, Report report) {
    describeClosure(
        result.residuals(),
        ColumnResult.Equation.COLUMN_COMPONENT_BALANCE,
        ColumnResult.Equation.COLUMN_ENERGY_BALANCE,
        report);
    ColumnResult.Stage nearest = result.stage(1);
    for (ColumnResult.Stage stage : result.stages()) {
      nearest = stage.criticalDistance() < nearest.criticalDistance() ? stage : nearest;
    }
    String distance = Figures.significant(nearest.criticalDistance(), 3);
    report.fact("Critical distance", distance + " at least, on stage " + nearest.number());
  }

  private static String route(List<ColumnResult.Attempt> route) {
    List<String> legs = new ArrayList<>();
    for (ColumnResult.Attempt attempt : route) {
      String end = attempt.succeeded() ? ")" : ", stalled)";
      legs.add(words(attempt.method()) + " (" + attempt.iterations() + end);
    }
    return String.join(", ", abridged(legs, MOST_ATTEMPTS));
  }

  private static String history(List<Double> residuals) {
    List<String> figures = new ArrayList<>();
    for (double residual : residuals) {
      figures.add(Figures.scientific(residual, 2));
    }
    return figures.isEmpty() ? "none" : String.join(" ", abridged(figures, MOST_RESIDUALS));
  }

  /** The start and the end of a list that is too long to show. */
  private static List<String> abridged(List<String> items, int most) {
    if (items.size() <= most) {
      return items;
    }
    List<String> ends = new ArrayList<>(items.subList(0, most / 2));
    ends.add("...");
    ends.addAll(items.subList(items.size() - most / 2, items.size()));
    return ends;
  }

  private static String adjustments(List<ColumnResult.Adjustment> adjustments) {
    int liquid = 0;
    int last = 0;
    for (ColumnResult.Adjustment adjustment : adjustments) {
      liquid += adjustment.phase() == PhaseKind.LIQUID ? 1 : 0;
      last = Math.max(last, adjustment.iteration());
    }
    int vapor = adjustments.size() - liquid;
    return adjustments.isEmpty()
        ? "none"
        : liquid + " liquid and " + vapor + " vapor, the last at iteration " + last;
  }

  /** A constant's name as plain words. */
  static String words(Enum<?> constant) {
    return Node.plain(constant.name()).replace('-', ' ');
  }
}
