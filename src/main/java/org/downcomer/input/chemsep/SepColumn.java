package org.downcomer.input.chemsep;

import static org.downcomer.input.chemsep.CaseText.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.input.yaml.YamlWriter;
import org.downcomer.numerics.Vectors;

/**
 * Translates a file's column. Its figures are in K, Pa, kmol/s, kg/s and W, whatever units it
 * shows.
 */
final class SepColumn {
  private static final int NONE = 5;
  private static final Map<Integer, String> CONDENSERS =
      Map.of(1, "total", 3, "partial", NONE, "none");
  private static final Map<Integer, String> REBOILERS =
      Map.of(1, "partial", 2, "total-vapor", 3, "total", NONE, "none");
  private static final double SECONDS = 3600;

  /** A vapor fraction this near 0 or 1 is that. */
  private static final double SATURATED = 1e-10;

  /** The whole feed of each component. */
  final double[] fed;

  private final SepFile file;
  private final CaseText out;
  private final List<String> names;
  private final SepFile.Line condenser;
  private final SepFile.Line reboiler;
  private final int stages;
  private final List<SepFile.Section> feeds;

  SepColumn(SepFile file, List<String> names, CaseText out) {
    this.file = file;
    this.names = names;
    this.out = out;
    SepFile.Section operation = file.section("Operation");
    condenser = operation.optional("Condenser");
    reboiler = operation.optional("Reboiler");
    stages = operation.optional("Stages").whole(0, 1, Column.MAX_STAGES);
    feeds = counted(file.section("Feeds"), "Feed state");
    fed = new double[names.size()];
    feeds.forEach(feed -> Vectors.addScaled(fed, 1, flows(feed)));
  }

  /** The parts of a section that starts with their count. */
  private static List<SepFile.Section> counted(SepFile.Section section, String label) {
    List<SepFile.Section> parts = section.split(label);
    if (!section.lines.isEmpty() && section.line(0).code() != parts.size()) {
      throw section
          .line(0)
          .refusal("this count is not that of what follows; save the file again from ChemSep");
    }
    return parts;
  }

  /** A host program leaves rounding errors below zero. */
  private double[] flows(SepFile.Section feed) {
    double[] flows = new double[names.size()];
    for (SepFile.Line line : feed.all("Component ")) {
      flows[line.whole(2, 1, flows.length) - 1] = line.isSet() ? line.number() : 0;
    }
    double noise = 1e-12 * Vectors.maxAbs(flows);
    Arrays.setAll(flows, i -> flows[i] < 0 && flows[i] > -noise ? 0 : flows[i]);
    return flows;
  }

  void write() {
    out.line("column:");
    out.line("  stages: " + stages, "with condenser and reboiler");
    out.line(
        "  condenser: "
            + Optional.ofNullable(CONDENSERS.get(condenser.code()))
                .orElseThrow(
                    () ->
                        condenser.unsupported(
                            "choose a total or a partial one, and after 'import' write 'condenser: mixed' or 'subcooling'")));
    out.line(
        "  reboiler: "
            + Optional.ofNullable(REBOILERS.get(reboiler.code()))
                .orElseThrow(() -> reboiler.unsupported("choose a partial or a total one")));
    SepFile.Line subcooling = file.section("Condenser").optional("Subcooling");
    SepFile.Line superheating = file.section("Reboiler").optional("Superheating");
    if (condenser.code() != NONE && subcooling.isSet() && subcooling.number() != 0) {
      if (condenser.code() == 1) {
        out.line("  subcooling: " + figure(subcooling.number()) + " K");
      } else {
        out.warnings.add(
            "a partial condenser does not subcool, so the file's subcooling is left out");
      }
    }
    if (reboiler.code() != NONE && superheating.isSet() && superheating.number() != 0) {
      throw superheating.unsupported("clear it in ChemSep");
    }
    writePressure();
    out.line("  feeds:");
    feeds.stream().filter(feed -> Vectors.maxAbs(flows(feed)) > 0).forEach(this::writeFeed);
    writeDraws();
    writeHeaters();
    writeEfficiencies();
    if (condenser.code() != NONE || reboiler.code() != NONE) {
      out.line("  specs:");
    }
    if (condenser.code() != NONE) {
      writeSpec(file.section("Condenser"), true);
    }
    if (reboiler.code() != NONE) {
      writeSpec(file.section("Reboiler"), false);
    }
  }

  private static String bar(SepFile.Line line) {
    return figure(line.number() / 1e5) + " bar";
  }

  private static String perHour(double flow) {
    return figure(SECONDS * flow) + " kmol/h";
  }

  private void writePressure() {
    SepFile.Section section = file.section("Pressures");
    SepFile.Line kind = section.line(0);
    String top = bar(section.optional("Top pressure"));
    String own = condenser.code() == NONE ? top : bar(section.optional("Condenser pressure"));
    String below =
        switch (kind.code()) {
          case 1 -> "bottom: " + top;
          case 2 -> "bottom: " + bar(section.optional("Bottom pressure"));
          case 3 -> "drop-per-stage: " + bar(section.optional("Pressure Drop"));
          default ->
              throw kind.unsupported(
                  "give the pressures in ChemSep; 'internals' with 'feedback' computes the drops here");
        };
    out.line(
        "  pressure: "
            + (kind.code() == 1 && own.equals(top)
                ? top
                : "{"
                    + (condenser.code() == NONE ? "" : "condenser: " + own + ", ")
                    + "top: "
                    + top
                    + ", "
                    + below
                    + "}"));
  }

  private void writeFeed(SepFile.Section feed) {
    SepFile.Line stage = feed.line(1);
    SepFile.Line fraction = feed.optional("Vapour fraction");
    SepFile.Line temperature = feed.optional("Temperature");
    SepFile.Line pressure = feed.optional("Pressure");
    int state = feed.line(0).code();
    String name = stage.label().replaceFirst("^Stage ?", "").replaceFirst("\\{.*", "").strip();
    String option =
        stage.text.contains("{") ? stage.text.substring(stage.text.lastIndexOf('{')) : "{split}";
    if (state > 2) {
      throw feed.line(0)
          .unsupported("give the feed a pressure, and a temperature or a vapor fraction");
    }
    boolean byFraction =
        state == 2
            || (state == 0
                && fraction.isSet()
                && (!temperature.isSet()
                    || (fraction.number() > SATURATED && fraction.number() < 1 - SATURATED)));
    out.line("    - stage: " + stage.whole(0, 1, stages));
    if (!name.isEmpty()) {
      out.line("      name: " + YamlWriter.scalar(name));
    }
    out.line("      flows:");
    double[] flows = flows(feed);
    IntStream.range(0, flows.length)
        .filter(i -> flows[i] != 0)
        .forEach(i -> out.line("        " + names.get(i) + ": " + perHour(flows[i])));
    out.line(
        byFraction
            ? "      vapor-fraction: " + figure(fraction.number())
            : "      temperature: " + figure(temperature.number()) + " K");
    if (pressure.isSet()) {
      out.line("      pressure: " + bar(pressure));
    }
    switch (option) {
      case "{split}" -> out.line("      placement: above-stage", "its vapor enters one stage up");
      case "{split-below}" ->
          out.line("      placement: below-stage", "its liquid enters one stage down");
      case "{not-split}" -> {}
      default -> throw stage.unsupported("choose how this feed is split");
    }
  }

  private void writeDraws() {
    List<SepFile.Section> draws = counted(file.section("SideStreams"), "Stage");
    if (!draws.isEmpty()) {
      out.line("  side-draws:");
    }
    for (SepFile.Section draw : draws) {
      SepFile.Line kind = draw.optional("Specification");
      double value = draw.optional("Value").number();
      String amount =
          switch (kind.code()) {
            case 1 -> value == 0 ? "flow: " + perHour(0) : "ratio: " + figure(value);
            case 2 -> "flow: " + perHour(value);
            case 3 -> "flow: " + figure(value) + " kg/s";
            default -> throw kind.unsupported("give the draw a flow or a ratio");
          };
      out.line(
          "    - {stage: "
              + draw.line(0).whole(0, 1, stages)
              + ", phase: "
              + (draw.optional("Phase").whole(0, 1, 2) == 1 ? "vapor" : "liquid")
              + ", "
              + amount
              + "}");
    }
  }

  private void writeHeaters() {
    SepFile.Section section = file.section("Heaters/Coolers");
    Map<Integer, Double> duties = new TreeMap<>();
    SepFile.Line shared = section.optional("Column duty");
    SepFile.Line lost = section.optional("Qcolumn lost");
    counted(section, "Stage")
        .forEach(
            heater ->
                duties.merge(
                    heater.line(0).whole(0, 1, stages), heater.line(1).number(), Double::sum));
    if (lost.isSet() && lost.number() != 0) {
      throw lost.unsupported("give the loss as the column's duty");
    }
    if (shared.isSet() && shared.number() != 0) {
      int first =
          section.optional("First stage").whole(0, condenser.code() == NONE ? 1 : 2, stages);
      int last =
          section
              .optional("Last stage")
              .whole(0, first, reboiler.code() == NONE ? stages : stages - 1);
      IntStream.rangeClosed(first, last)
          .forEach(stage -> duties.merge(stage, shared.number() / (last - first + 1), Double::sum));
    }
    if (!duties.isEmpty()) {
      out.line("  heaters:");
    }
    duties.forEach(
        (stage, duty) ->
            out.line("    - {stage: " + stage + ", duty: " + figure(duty / 1e3) + " kW}"));
  }

  private void writeEfficiencies() {
    SepFile.Section section = file.section("Efficiencies");
    SepFile.Line usual = section.optional("Default efficiency");
    double last = usual.isSet() ? usual.number() : 1;
    List<SepFile.Section> own = section.split("Stage");
    if (last != 1 || !own.isEmpty()) {
      out.line("  murphree:");
      out.line("    - " + figure(last));
    }
    for (SepFile.Section each : own) {
      int stage = each.line(0).whole(0, 1, stages);
      last = stage == stages ? each.line(1).number() : last;
      out.line("    - {stage: " + stage + ", value: " + figure(each.line(1).number()) + "}");
    }
    if (last != 1 && reboiler.code() == NONE) {
      out.warnings.add(
          "the last stage is ideal here, although the file gives it an efficiency; ChemSep's results may differ");
    }
  }

  private void writeSpec(SepFile.Section end, boolean top) {
    SepFile.Line kind = end.line(0);
    double value = end.optional("Value").number();
    String product = top ? Column.DISTILLATE : Column.BOTTOMS;
    if (kind.code() == 2 && (top ? value > 0 : value < 0)) {
      throw kind.refusal(
          "this duty has the wrong sign: a condenser removes heat, and a reboiler adds it");
    }
    String spec =
        switch (kind.code()) {
          case 1 -> (top ? "reflux-ratio: " : "boilup-ratio: ") + figure(value);
          case 2 -> (top ? "condenser-duty: " : "reboiler-duty: ") + figure(value / 1e3) + " kW";
          case 3 ->
              "temperature: {stage: " + (top ? 1 : stages) + ", value: " + figure(value) + " K}";
          case 4 -> product + "-rate: " + perHour(value);
          case 6 -> ofComponent("recovery", product, end, i -> value / fed[i]);
          case 7 -> ofComponent("mole-fraction", product, end, i -> value);
          case 8 -> ofComponent("recovery", product, end, i -> value);
          case 9 ->
              top
                  ? "distillate-to-feed: " + figure(value)
                  : "bottoms-rate: " + perHour(value * Vectors.sum(fed));
          default -> {
            if (kind.code() != 5 || !top) {
              throw kind.unsupported("choose another spec");
            }
            yield "reflux-rate: " + perHour(value);
          }
        };
    if (kind.code() == 6 || (kind.code() == 9 && !top)) {
      out.line("    - " + spec, kind.label() + ", " + figure(value));
    } else {
      out.line("    - " + spec);
    }
  }

  private String ofComponent(
      String key, String product, SepFile.Section end, IntToDoubleFunction value) {
    SepFile.Line line = end.optional("1st comp");
    int component = line.whole(0, 1, names.size()) - 1;
    if (!(fed[component] > 0)) {
      throw line.refusal("no feed holds this component; specify another");
    }
    return key
        + ": {product: "
        + product
        + ", component: "
        + names.get(component)
        + ", value: "
        + figure(value.applyAsDouble(component))
        + "}";
  }
}
