package org.downcomer.report.column;

import static org.downcomer.units.Dimension.LENGTH;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE_DIFFERENCE;
import static org.downcomer.units.Dimension.TIME;
import static org.downcomer.units.Dimension.VOLUME_FLOW;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.downcomer.column.Column;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.sizing.Packing;
import org.downcomer.sizing.Rating;
import org.downcomer.sizing.Section;
import org.downcomer.sizing.SizedSection;
import org.downcomer.sizing.Sizing;
import org.downcomer.sizing.StageLoad;
import org.downcomer.units.Figures;

/** Shows the sizes and hydraulics of one column. */
public final class SizingReport {
  private static final String SHEET = "Sizing";

  /** In m. Liquid spreads unevenly in a longer one. */
  private static final double LONGEST_BED = 10;

  private final Sizing sizing;
  private final Column column;

  SizingReport(Sizing sizing, Column column) {
    this.sizing = sizing;
    this.column = column;
  }

  private static String kind(SizedSection sized) {
    return sized
        .section()
        .packing()
        .map(Packing::name)
        .orElse(Node.plain(sized.section().kind().name()));
  }

  private static String stages(SizedSection sized) {
    return sized.section().from() + "-" + sized.section().to();
  }

  void write(Json json) {
    json.put("diameter_m", sizing.diameter()).put("height_m", sizing.height()).array("sections");
    for (SizedSection sized : sizing.sections()) {
      json.object()
          .put("from", sized.section().from())
          .put("to", sized.section().to())
          .put("kind", kind(sized));
      json.put("diameter_m", sized.diameter())
          .put("flooding", sized.limiting().flooding())
          .put("pressure_drop_Pa", sized.pressureDrop())
          .put("height_m", sized.height());
      if (sized.trays() > 0) {
        json.put("trays", sized.trays())
            .put("passes", sized.passes())
            .put("downcomer_area", sized.downcomerArea());
      }
      sized
          .oconnellEfficiency()
          .ifPresent(efficiency -> json.put("oconnell_efficiency", efficiency));
      json.array("stages");
      for (Rating rating : sized.ratings()) {
        int stage = rating.load().stage();
        json.object()
            .put("stage", stage)
            .put("flooding", rating.flooding())
            .put("pressure_drop_Pa", rating.pressureDrop())
            .put("murphree", column.efficiency(stage));
        rating
            .tray()
            .ifPresent(
                tray ->
                    json.put("downcomer_backup_m", tray.backup())
                        .put("residence_time_s", tray.residenceTime())
                        .put("weir_load_m2_s", tray.weirLoad())
                        .put("weeping_below", tray.weeping())
                        .put("entrainment", tray.entrainment()));
        json.end();
      }
      json.end().end();
    }
    json.end();
  }

  void summarize(Report report) {
    report
        .fact("Diameter", LENGTH, sizing.diameter())
        .fact("Height", LENGTH, sizing.height())
        .fact("Pressure drop", PRESSURE_DIFFERENCE, sizing.pressureDrop());
    for (SizedSection sized : sizing.sections()) {
      Section section = sized.section();
      if (section.packing().isPresent() && sized.height() > LONGEST_BED) {
        report.note(
            "The packing of stages "
                + stages(sized)
                + " needs "
                + (int) Math.ceil(sized.height() / LONGEST_BED)
                + " beds. The height leaves out the distributors between them.");
      }
      if (sized.oconnellEfficiency().isPresent()
          && !section.isByOConnell()
          && section.efficiency().isEmpty()
          && column.efficiency(section.from()) == 1) {
        report.note(
            "Stages "
                + stages(sized)
                + " are ideal, and counted as one tray each. For real trays, add 'efficiency: oconnell' ("
                + Figures.fixed(100 * sized.oconnellEfficiency().getAsDouble(), 0)
                + "%) or your own to the section.");
      }
    }
  }

  /**
   * The tables of sections and of stages for some columns by name. A lone column's name is empty
   * text.
   */
  public static void describe(Map<String, SizingReport> columns, Report report) {
    if (columns.isEmpty()) {
      return;
    }
    List<Table.Heading> named =
        columns.containsKey("") ? List.of() : List.of(new Table.Heading("column", null));
    Table sections =
        report
            .table("Sections")
            .onSheet(SHEET)
            .columns(named)
            .column("stages")
            .column("kind")
            .column("diameter", LENGTH)
            .column("height", LENGTH)
            .column("flooding", NUMBER)
            .column("pressure drop", PRESSURE_DIFFERENCE)
            .columns("", List.of("trays", "passes", "downcomers", "efficiency"));
    Table construction =
        report
            .table("Construction")
            .onSheet(SHEET)
            .columns(named)
            .column("stages")
            .column("spacing or HETP", LENGTH)
            .column("weir height", LENGTH)
            .column("clearance", LENGTH)
            .column("hole diameter", LENGTH)
            .columns("", List.of("hole area", "O'Connell"));
    Table stages =
        report
            .table("Hydraulics")
            .onSheet(SHEET)
            .columns(named)
            .column("stage", NUMBER)
            .column("flooding", NUMBER)
            .column("pressure drop", PRESSURE_DIFFERENCE);
    boolean trays =
        columns.values().stream()
            .anyMatch(each -> each.sizing.sections().stream().anyMatch(sized -> sized.trays() > 0));
    if (trays) {
      stages
          .column("backup", LENGTH)
          .column("of its limit", NUMBER)
          .column("residence", TIME)
          .columns("", List.of("weeps below", "entrainment"));
    }
    columns.forEach(
        (name, each) -> {
          List<Table.Cell> lead = name.isEmpty() ? List.of() : List.of(Table.Cell.of(name));
          for (SizedSection sized : each.sizing.sections()) {
            double shown = sized.trays() > 0 ? 1 : Double.NaN;
            sections
                .add(lead)
                .add(stages(sized))
                .add(kind(sized))
                .add(
                    sized.diameter(),
                    sized.height(),
                    sized.limiting().flooding(),
                    sized.pressureDrop(),
                    shown * sized.trays(),
                    shown * sized.passes(),
                    shown * sized.downcomerArea(),
                    shown * sized.efficiency() * each.column.efficiency(sized.section().from()));
            fill(construction.add(lead), sized);
            sized.ratings().forEach(rating -> fill(stages.add(lead), rating, trays));
          }
        });
  }

  private static void fill(Table construction, SizedSection sized) {
    Section section = sized.section();
    double shown = sized.trays() > 0 ? 1 : Double.NaN;
    construction
        .add(stages(sized))
        .add(
            sized.height() / (sized.trays() > 0 ? sized.trays() : sized.ratings().size()),
            shown * section.weirHeight(),
            shown * section.clearance(),
            shown * section.holeDiameter(),
            shown * section.holeArea(),
            sized.oconnellEfficiency().orElse(Double.NaN));
  }

  private static void fill(Table stages, Rating rating, boolean trays) {
    stages.add(rating.load().stage(), rating.flooding(), rating.pressureDrop());
    rating
        .tray()
        .ifPresentOrElse(
            tray ->
                stages.add(
                    tray.backup(),
                    tray.backupShare(),
                    tray.residenceTime(),
                    tray.weeping(),
                    tray.entrainment()),
            () -> stages.add(Collections.nCopies(trays ? 5 : 0, Table.Cell.BLANK)));
  }

  void illustrate(Report report) {
    for (SizedSection sized : sizing.sections()) {
      StageLoad limiting = sized.limiting().load();
      List<SizedSection.Limit> window = sized.window();
      Chart chart =
          report.chart(
              "Operating window of stages " + stages(sized),
              Chart.Axis.of("liquid", VOLUME_FLOW),
              Chart.Axis.of("vapor, at the densities of stage " + limiting.stage(), VOLUME_FLOW));
      window.forEach(
          limit ->
              chart.line(
                  limit.name(),
                  limit.liquid().stream().mapToDouble(flow -> flow).toArray(),
                  limit.vapor().stream().mapToDouble(flow -> flow).toArray()));
      chart.faint(
          "",
          new double[] {0, limiting.liquidVolumeFlow()},
          new double[] {0, limiting.vaporVolumeFlow()},
          false);
      chart.points(
          "stages",
          sized.ratings().stream()
              .mapToDouble(rating -> rating.load().liquidVolumeFlow())
              .toArray(),
          sized.ratings().stream()
              .mapToDouble(
                  rating ->
                      rating.load().vaporVolumeFlow()
                          * Math.sqrt(lift(limiting) / lift(rating.load())))
              .toArray());
    }
  }

  /** Equal vapor flows over the root of this lift the liquid alike. */
  private static double lift(StageLoad load) {
    return load.liquid().density() / load.vapor().density() - 1;
  }
}
