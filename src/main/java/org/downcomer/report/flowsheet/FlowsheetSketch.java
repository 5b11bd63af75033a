package org.downcomer.report.flowsheet;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.report.format.Svg;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Draws a flowsheet in SVG. The Eclipse Layout Kernel places the units and routes the pipes, each
 * of which meets a column at the height of its stage.
 */
final class FlowsheetSketch {
  private static final int WIDTH = 110;
  private static final int SHELL = 54;
  private static final int TITLE = 22;

  /** The room of a condenser or a reboiler, with its duty. */
  private static final int END = 46;

  private static final int RADIUS = 11;
  private static final int DRUM = 36;
  private static final int LETTER = 7;
  private static final int LINE = 15;
  private static final int LONGEST_NAME = 26;

  private final FlowsheetOutcome outcome;
  private final FlowsheetResult result;
  private final Flowsheet flowsheet;
  private final UnitSystem units;
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<String, ElkNode> nodes = new LinkedHashMap<>();
  private final Svg svg = new Svg();

  /** What is drawn once everything has its place. */
  private final List<Runnable> drawings = new ArrayList<>();

  FlowsheetSketch(FlowsheetOutcome outcome, UnitSystem units) {
    this.outcome = outcome;
    this.units = units;
    result = outcome.result();
    flowsheet = result.flowsheet();
  }

  String svg() {
    LayoutMetaDataService.initElkReflect();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    flowsheet.units().forEach(this::addUnit);
    Pipe.allOf(outcome.given()).forEach(this::addPipe);
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    drawings.forEach(Runnable::run);
    return svg.markup("The flowsheet", (int) graph.getWidth(), (int) graph.getHeight());
  }

  private void addUnit(String name) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    Column column = flowsheet.columns().get(name);
    node.setDimensions(
        WIDTH,
        column == null
            ? TITLE + DRUM + LINE + 5
            : pipeHeight(column, column.stages())
                + (column.reboiler() == Reboiler.NONE ? 10 : 2 * LINE));
    node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    nodes.put(name, node);
    drawings.add(
        () -> {
          int x = (int) node.getX();
          int y = (int) node.getY();
          svg.text(
              x + WIDTH / 2, y + 12, "middle", Svg.INK, Svg.shortened(name, WIDTH / LETTER + 2));
          if (column == null) {
            svg.vessel(x + 15, y + TITLE, WIDTH - 30, DRUM);
            svg.line(Svg.FAINT, x + 17, y + TITLE + DRUM / 2, x + WIDTH - 17, y + TITLE + DRUM / 2);
            svg.text(
                x + WIDTH / 2,
                y + TITLE + DRUM + LINE,
                "middle",
                Svg.HEAT,
                result.converged() ? figure(DUTY, result.decanter(name).duty()) : "");
          } else {
            drawColumn(name, column, x + WIDTH / 2, y);
          }
        });
  }

  private static int shellTop(Column column) {
    return TITLE + (column.condenser() == Condenser.NONE ? 0 : END);
  }

  private static int shellHeight(Column column) {
    return Math.min(240, 60 + 4 * column.stages());
  }

  /** Within a column's node. */
  private static int pipeHeight(Column column, int stage) {
    if (stage == 1 && column.condenser() != Condenser.NONE) {
      return TITLE + LINE + RADIUS;
    } else if (stage == column.stages() && column.reboiler() != Reboiler.NONE) {
      return shellTop(column) + shellHeight(column) + 2 * RADIUS;
    }
    return shellTop(column)
        + 12
        + (stage - 1) * (shellHeight(column) - 24) / Math.max(1, column.stages() - 1);
  }

  private void drawColumn(String name, Column column, int middle, int y) {
    for (int stage : new int[] {1, column.stages()}) {
      if (isExchanger(column, stage)) {
        int at = y + pipeHeight(column, stage);
        svg.line(Svg.STREAM, middle, at, middle, y + shellTop(column) + shellHeight(column) / 2);
        svg.exchanger(middle, at, RADIUS);
        svg.text(
            middle,
            at + (stage == 1 ? -RADIUS - 3 : RADIUS + 13),
            "middle",
            Svg.HEAT,
            result.converged() ? figure(DUTY, result.column(name).stage(stage).duty()) : "");
      }
    }
    svg.vessel(middle - SHELL / 2, y + shellTop(column), SHELL, shellHeight(column));
    svg.text(
        middle,
        y + shellTop(column) + shellHeight(column) / 2,
        "middle",
        Svg.FAINT,
        Integer.toString(column.stages()));
    svg.text(
        middle,
        y + shellTop(column) + shellHeight(column) / 2 + LINE,
        "middle",
        Svg.FAINT,
        "stages");
  }

  private static boolean isExchanger(Column column, int stage) {
    return (stage == 1 && column.condenser() != Condenser.NONE)
        || (stage == column.stages() && column.reboiler() != Reboiler.NONE);
  }

  private void addPipe(Pipe pipe) {
    Feed.Source source = pipe.source();
    String target = pipe.target();
    String figures = "";
    if (result.converged()) {
      double flow =
          target == null
              ? pipe.share() * pipe.product(result).flow()
              : pipe.arriving(result).flow();
      double temperature =
          target == null ? pipe.product(result).temperature() : pipe.arriving(result).temperature();
      figures = figure(MOLAR_FLOW, flow) + ", " + figure(TEMPERATURE, temperature);
    }
    ElkConnectableShape from =
        source == null ? terminal(pipe.name(), figures, "end") : outlet(source);
    ElkConnectableShape to =
        target == null
            ? terminal(pipe.name(), figures, "start")
            : inlet(target, flowsheet.feeds(target).get(pipe.feed()).stage());
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
    if (source != null && target != null) {
      double duty = result.converged() ? result.exchangerDuty(target, pipe.feed()) : 0;
      label(
          ElkGraphUtil.createLabel(" ", edge),
          source.product() + (duty == 0 ? "" : ", " + figure(DUTY, duty)),
          figures,
          "start");
    }
    drawings.add(
        () -> {
          List<KVector> points = ElkUtil.createVectorChain(edge.getSections().get(0));
          svg.line(
              Svg.STREAM,
              points.stream()
                  .flatMapToInt(point -> IntStream.of((int) point.x, (int) point.y))
                  .toArray());
          if (target == null) {
            svg.arrowhead(
                Svg.STREAM,
                (int) points.get(points.size() - 1).x,
                (int) points.get(points.size() - 1).y,
                1);
          }
        });
  }

  private ElkNode terminal(String name, String figures, String anchor) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    label(node, name, figures, anchor);
    return node;
  }

  private void label(ElkShape shape, String name, String figures, String anchor) {
    String shown = Svg.shortened(name, LONGEST_NAME);
    shape.setDimensions(8 + LETTER * Math.max(shown.length(), figures.length()), 2 * LINE + 2);
    drawings.add(
        () -> {
          int x = (int) (shape.getX() + (anchor.equals("end") ? shape.getWidth() - 4 : 4));
          svg.text(x, (int) shape.getY() + LINE - 2, anchor, Svg.INK, shown);
          svg.text(x, (int) shape.getY() + 2 * LINE - 2, anchor, Svg.FAINT, figures);
        });
  }

  private ElkPort inlet(String unit, int stage) {
    Column column = flowsheet.columns().get(unit);
    return column == null
        ? port(unit, PortSide.WEST, TITLE + DRUM / 2, WIDTH / 2 - 15)
        : port(
            unit,
            PortSide.WEST,
            pipeHeight(column, stage),
            isExchanger(column, stage) ? RADIUS : SHELL / 2);
  }

  private ElkPort outlet(Feed.Source source) {
    Column column = flowsheet.columns().get(source.unit());
    if (column == null) {
      return port(
          source.unit(),
          PortSide.EAST,
          TITLE + (source.product().equals(Decanter.LIGHT) ? 9 : DRUM - 9),
          WIDTH / 2 - 16);
    }
    SideDraw draw =
        column.sideDraws().stream()
            .filter(each -> each.name().equals(source.product()))
            .findFirst()
            .orElse(null);
    int stage =
        draw != null ? draw.stage() : source.product().equals(Column.BOTTOMS) ? column.stages() : 1;
    // Several products of an end stage lie a little apart.
    int shift =
        source.product().equals(Column.VAPOR_DISTILLATE)
            ? -7
            : draw == null || (stage > 1 && stage < column.stages()) ? 0 : 7;
    return port(
        source.unit(),
        PortSide.EAST,
        pipeHeight(column, stage) + shift,
        isExchanger(column, stage) ? RADIUS : SHELL / 2);
  }

  /** With the piece of pipe from the node's edge to a wall that lies so far from its middle. */
  private ElkPort port(String unit, PortSide side, int height, int wall) {
    ElkNode node = Objects.requireNonNull(nodes.get(unit));
    ElkPort port = ElkGraphUtil.createPort(node);
    boolean entering = side == PortSide.WEST;
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    port.setLocation(entering ? 0 : WIDTH, height);
    drawings.add(
        () -> {
          int y = (int) node.getY() + height;
          int inner = (int) node.getX() + WIDTH / 2 + (entering ? -wall : wall);
          svg.line(Svg.STREAM, (int) node.getX() + (entering ? 0 : WIDTH), y, inner, y);
          if (entering) {
            svg.arrowhead(Svg.STREAM, inner, y, 1);
          }
        });
    return port;
  }

  private String figure(Dimension dimension, double value) {
    return units.unit(dimension).write(value, 4);
  }
}
