package org.downcomer.report.column;

import static org.downcomer.report.format.Svg.HEAT;
import static org.downcomer.report.format.Svg.INK;
import static org.downcomer.report.format.Svg.STREAM;
import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.report.format.Svg;
import org.downcomer.sizing.Section;
import org.downcomer.sizing.SizedSection;
import org.downcomer.sizing.Sizing;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;

/** Draws a column in SVG: what enters on the left, what leaves on the right. */
final class ColumnSketch {
  private static final int WIDTH = 570;
  private static final int LEFT = 200;
  private static final int RIGHT = 260;
  private static final int MIDDLE = (LEFT + RIGHT) / 2;
  private static final int TOP = 75;
  private static final int EXCHANGER = 330;
  private static final int RADIUS = 14;
  private static final int LABEL_HEIGHT = 34;
  private static final int LONGEST_NAME = 17;
  private static final int MOST_TRAYS_DRAWN = 60;
  private static final String INTERNALS = "#9aa5b1";

  /** A labelled arrow at a stage. */
  private record Tag(int stage, String name, String figures, String color) {}

  private final ColumnOutcome outcome;
  private final ColumnResult result;
  private final Column column;
  private final UnitSystem units;
  private final List<Tag> entering = new ArrayList<>();
  private final List<Tag> leaving = new ArrayList<>();
  private final Svg svg = new Svg();
  private final int firstTray;
  private final int lastTray;
  private final int bottom;

  ColumnSketch(ColumnOutcome outcome, UnitSystem units) {
    this.outcome = outcome;
    result = outcome.result();
    this.units = units;
    column = result.column();
    firstTray = Sizing.firstTray(column);
    lastTray = Sizing.lastTray(column);
    collectTags();
    bottom = TOP + Math.max(240, LABEL_HEIGHT * (1 + Math.max(entering.size(), leaving.size())));
  }

  private void collectTags() {
    for (int k = 0; k < column.feeds().size(); k++) {
      String figures = "";
      if (k < result.feeds().size()) {
        figures = stream(result.feeds().get(k).flow(), result.feeds().get(k).temperature());
      }
      entering.add(new Tag(column.feeds().get(k).stage(), outcome.feedName(k), figures, STREAM));
    }
    for (int stage = 1; stage <= column.stages(); stage++) {
      double duty = column.heaterDuty(stage);
      if (duty != 0) {
        entering.add(new Tag(stage, duty > 0 ? "heater" : "cooler", figure(DUTY, duty), HEAT));
      }
    }
    for (SideDraw draw : column.sideDraws()) {
      leaving.add(new Tag(draw.stage(), draw.name(), product(draw.name()), STREAM));
    }
  }

  String svg() {

    drawShell();
    drawTop();
    drawBottom();
    for (Pumparound loop : column.pumparounds()) {
      int from = height(loop.from());
      int to = height(loop.to());
      svg.line(HEAT, RIGHT, from, RIGHT + 18, from, RIGHT + 18, to, RIGHT, to);
      svg.arrowhead(HEAT, RIGHT, to, -1);
      svg.circle(HEAT, RIGHT + 18, (from + to) / 2, 6);
    }
    drawTags(entering, true);
    drawTags(leaving, false);
    return svg.markup("The column", WIDTH, bottom + TOP);
  }

  private void drawShell() {
    svg.vessel(LEFT, TOP, RIGHT - LEFT, bottom - TOP);
    List<Section> beds =
        outcome.sizing().stream()
            .flatMap(sizing -> sizing.sections().stream())
            .map(SizedSection::section)
            .filter(section -> section.packing().isPresent())
            .toList();
    for (Section bed : beds) {
      int upper = height(bed.from()) - 3;
      int lower = height(bed.to()) + 3;
      svg.line(INTERNALS, LEFT, upper, RIGHT, upper, LEFT, lower, RIGHT, lower, LEFT, upper);
    }
    int every = 1 + (lastTray - firstTray) / MOST_TRAYS_DRAWN;
    for (int tray = firstTray; tray <= lastTray; tray += every) {
      int stage = tray;
      if (beds.stream().anyMatch(bed -> bed.from() <= stage && stage <= bed.to())) {
        continue;
      }
      int shift = (tray - firstTray) / every % 2 * 12;
      svg.line(INTERNALS, LEFT + shift, height(tray), RIGHT - 12 + shift, height(tray));
    }
    if (firstTray < lastTray) {
      svg.text(MIDDLE, TOP + 18, "middle", INK, Integer.toString(firstTray));
      svg.text(MIDDLE, bottom - 8, "middle", INK, Integer.toString(lastTray));
    }
  }

  private void drawTop() {
    int pipe = TOP - 45;
    if (column.condenser() == Condenser.NONE) {
      svg.line(STREAM, MIDDLE, TOP, MIDDLE, pipe, EXCHANGER, pipe);
      outlet(Column.DISTILLATE, EXCHANGER, pipe);
      return;
    }
    int reflux = TOP + 12;
    svg.line(
        STREAM, MIDDLE, TOP, MIDDLE, pipe, EXCHANGER, pipe, EXCHANGER, reflux, RIGHT - 3, reflux);
    svg.arrowhead(STREAM, RIGHT - 3, reflux, -1);
    exchanger(pipe, 1, pipe - 8);
    if (column.condenser() != Condenser.TOTAL) {
      boolean mixed = column.condenser() == Condenser.MIXED;
      outlet(mixed ? Column.VAPOR_DISTILLATE : Column.DISTILLATE, EXCHANGER + RADIUS, pipe);
    }
    if (column.condenser() != Condenser.PARTIAL) {
      outlet(Column.DISTILLATE, EXCHANGER, reflux - 18);
    }
  }

  private void drawBottom() {
    int pipe = bottom + 45;
    svg.line(STREAM, MIDDLE, bottom, MIDDLE, pipe, EXCHANGER, pipe);
    outlet(Column.BOTTOMS, EXCHANGER, pipe);
    if (column.reboiler() != Reboiler.NONE) {
      svg.line(STREAM, EXCHANGER, pipe, EXCHANGER, bottom - 12, RIGHT - 3, bottom - 12);
      svg.arrowhead(STREAM, RIGHT - 3, bottom - 12, -1);
      exchanger(pipe, column.stages(), pipe + 18);
    }
  }

  private void exchanger(int y, int stage, int labelHeight) {
    svg.exchanger(EXCHANGER, y, RADIUS);
    if (result.converged()) {
      svg.text(
          EXCHANGER - RADIUS - 4,
          labelHeight,
          "end",
          HEAT,
          figure(DUTY, result.stage(stage).duty()));
    }
  }

  private void outlet(String name, int from, int y) {
    int tip = EXCHANGER + 45;
    svg.line(STREAM, from, y, tip, y);
    svg.arrowhead(STREAM, tip, y, 1);
    label(tip + 6, y, "start", name, product(name));
  }

  /** Each label lies level with its stage, unless its neighbors need the room. */
  private void drawTags(List<Tag> tags, boolean left) {
    tags.sort(Comparator.comparingInt(Tag::stage));
    int previous = TOP - 8;
    for (int k = 0; k < tags.size(); k++) {
      Tag tag = tags.get(k);
      int at = height(tag.stage());
      int lowest = bottom - LABEL_HEIGHT * (tags.size() - 1 - k);
      int y = Math.min(lowest, Math.max(at, previous + LABEL_HEIGHT));
      previous = y;
      int wall =
          tag.stage() < firstTray || tag.stage() > lastTray ? EXCHANGER : left ? LEFT : RIGHT;
      int end = left ? LEFT - 40 : EXCHANGER + 45;
      int bend = left ? end + 8 : end - 16;
      svg.line(tag.color(), end, y, bend, y, bend + (left ? 16 : -16), at, wall, at);
      svg.arrowhead(tag.color(), left ? wall : end, left ? at : y, 1);
      String name = Svg.shortened(tag.name(), LONGEST_NAME) + ", stage " + tag.stage();
      label(end + (left ? -6 : 6), y, left ? "end" : "start", name, tag.figures());
    }
  }

  /** Of a tray; a condenser or reboiler is met on its pipe to the shell. */
  private int height(int stage) {
    if (stage < firstTray || stage > lastTray) {
      return stage < firstTray ? TOP - 14 : bottom + 14;
    }
    double down =
        firstTray == lastTray ? 0.5 : (stage - firstTray) / (double) (lastTray - firstTray);
    return TOP + 26 + (int) Math.round(down * (bottom - TOP - 52));
  }

  private String product(String name) {
    return result.converged()
        ? stream(result.product(name).flow(), result.product(name).temperature())
        : "";
  }

  private String stream(double flow, double temperature) {
    return figure(MOLAR_FLOW, flow) + ", " + figure(TEMPERATURE, temperature);
  }

  private String figure(Dimension dimension, double value) {
    return units.unit(dimension).write(value, 4);
  }

  private void label(int x, int y, String anchor, String name, String figures) {
    svg.text(x, figures.isEmpty() ? y + 4 : y - 3, anchor, INK, name);
    svg.text(x, y + 12, anchor, Svg.FAINT, figures);
  }
}
