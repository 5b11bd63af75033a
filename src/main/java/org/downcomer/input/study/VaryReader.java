package org.downcomer.input.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.study.Distribution;
import org.downcomer.study.Points;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.downcomer.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code study.vary}. A point holds the outer values, then the random ones, then the grid.
 */
public final class VaryReader {
  public static final List<String> KEYS =
      List.of(
          "path",
          "paths",
          "name",
          "values",
          "from",
          "to",
          "points",
          "step",
          "spacing",
          "random",
          "mean",
          "deviation");

  private static final List<String> SECTIONS =
      List.of("column", "columns", "decanters", "fluid", "solver");
  private static final int MOST_VARIABLES = 100;

  /** Drops the rounding of a range's arithmetic, so that a third step of 0.1 is 0.3. */
  private static final MathContext DIGITS = new MathContext(14);

  /** Of a case's numbers. A row must be able to show even a value that its case refuses. */
  private static final double LARGEST = 1e30;

  /** A step that misses the end of its range by this share of itself still reaches it. */
  private static final double STEP_SLACK = 1e-9;

  final List<Variable> variables = new ArrayList<>();

  /** Where each variable's path is written. */
  final List<Field> places = new ArrayList<>();

  Points points;

  private final List<Distribution> distributions = new ArrayList<>();
  private int slot;

  VaryReader(Field study, Points outer) {
    points = outer;
    slot = outer.get(0).length;
    List<Field> entries = study.get("vary").items();
    for (Field entry : entries) {
      if (entry.keys(KEYS).get("random").present()) {
        attempt(entry, () -> readRandom(entry));
      }
    }
    attempt(study.get("samples"), () -> readSamples(study));
    for (Field entry : entries) {
      if (!entry.get("random").present()) {
        attempt(entry, () -> readAxis(entry));
      }
    }
    if (variables.size() > MOST_VARIABLES) {
      study.get("vary").error("a study varies at most " + MOST_VARIABLES + " values");
    }
  }

  private static void attempt(Field field, Runnable reading) {
    try {
      reading.run();
    } catch (IllegalArgumentException refused) {
      if (field.sound()) {
        field.error(refused);
      }
    }
  }

  private void readSamples(Field study) {
    Field seed = study.get("seed");
    if (!distributions.isEmpty()) {
      int count = study.get("samples").integer(1, Integer.MAX_VALUE);
      long start = seed.present() ? seed.integer(0, Integer.MAX_VALUE) : 0;
      Distribution[] all = distributions.toArray(new Distribution[0]);
      points = points.times(Points.random(count, start, all));
    } else if (study.get("vary").sound()) {
      for (Field unused : List.of(study.get("samples"), seed)) {
        if (unused.present()) {
          unused.keyError("no value is random; add 'random: uniform' to one, or remove this");
        }
      }
    }
  }

  private void readRandom(Field entry) {
    String kind = entry.get("random").word("uniform", "log-uniform", "whole", "normal", "choice");
    if (!entry.get("random").sound()) {
      return;
    }
    switch (kind) {
      case "choice" -> {
        only(entry, "paths", "random", "values");
        distributions.add(Distribution.whole(0, readValues(entry, true) - 1));
      }
      case "whole" -> {
        only(entry, "random", "from", "to");
        int from = entry.get("from").integer(0, Integer.MAX_VALUE);
        distributions.add(Distribution.whole(from, entry.get("to").integer(0, Integer.MAX_VALUE)));
        addFigure(entry, Unit.ONE, false);
      }
      case "normal" -> {
        only(entry, "random", "mean", "deviation");
        Quantity mean = first(entry, "mean");
        double deviation = difference(entry.get("deviation"), mean.unit());
        distributions.add(Distribution.normal(mean.number(), deviation));
        addFigure(entry, mean.unit(), false);
      }
      default -> {
        only(entry, "random", "from", "to");
        boolean logarithmic = kind.equals("log-uniform");
        double[] ends = readEnds(entry, logarithmic);
        distributions.add(
            logarithmic
                ? Distribution.logUniform(ends[0], ends[1])
                : Distribution.uniform(ends[0], ends[1]));
      }
    }
    slot++;
  }

  private void readAxis(Field entry) {
    Field extent = entry.oneOf("values", "points", "step");
    if (!extent.present()) {
      return;
    }
    Points axis =
        switch (Node.plain(extent.key())) {
          case "values" -> {
            only(entry, "paths", "values");
            yield Points.indices(readValues(entry, false));
          }
          case "points" -> readSpaced(entry);
          default -> readStepped(entry);
        };
    points = points.times(axis);
    slot++;
  }

  private Points readSpaced(Field entry) {
    only(entry, "from", "to", "points", "spacing");
    Field spacing = entry.get("spacing");
    boolean logarithmic = spacing.present() && spacing.word("linear", "log").equals("log");
    int count = entry.get("points").integer(1, Integer.MAX_VALUE);
    double[] ends = readEnds(entry, logarithmic);
    return logarithmic
        ? Points.logarithmic(ends[0], ends[1], count)
        : Points.linear(ends[0], ends[1], count);
  }

  private Points readStepped(Field entry) {
    only(entry, "from", "to", "step");
    Unit unit = first(entry, "from").unit();
    double[] ends = readEnds(entry, false);
    double step = Math.copySign(difference(entry.get("step"), unit), ends[1] - ends[0]);
    double steps = Math.floor((ends[1] - ends[0]) / step + STEP_SLACK);
    return Points.linear(ends[0], ends[0] + steps * step, (long) (steps + 1));
  }

  /** Adds a ranged variable. Gives its ends in the unit of the first, or in SI for logarithms. */
  private double[] readEnds(Field entry, boolean logarithmic) {
    Quantity from = first(entry, "from");
    Quantity to = entry.get("from").sound() ? entry.get("to").quantity(from.dimension()) : from;
    addFigure(entry, from.unit(), logarithmic);
    if (logarithmic) {
      return new double[] {from.si(), to.si()};
    }
    boolean alike = to.unit().equals(from.unit());
    return new double[] {from.number(), alike ? to.number() : from.unit().fromSi(to.si())};
  }

  /** A positive difference in a unit. It has no offset, so a step of 1 barg is one of 1 bar. */
  private static double difference(Field field, Unit unit) {
    Quantity given = field.quantity(unit.difference().dimension());
    if (given.number() <= 0) {
      field.error("this must be above zero");
    }
    return given.number() * (given.unit().scale() / unit.scale());
  }

  /** The value that sets the unit of a range. */
  private static Quantity first(Field entry, String key) {
    return entry.get(key).quantity(dimensionsAt(entry.get("path")));
  }

  /** Any will do, but the units of a subcooling would pass for those of a temperature. */
  private static Dimension[] dimensionsAt(Field path) {
    return Node.plain(path.node().text()).endsWith(".subcooling")
        ? new Dimension[] {Dimension.TEMPERATURE_DIFFERENCE}
        : new Dimension[0];
  }

  private void addFigure(Field entry, Unit unit, boolean logarithmic) {
    int at = slot;
    Node place = entry.get("path").node();
    DoubleUnaryOperator inUnit = logarithmic ? unit::fromSi : DoubleUnaryOperator.identity();
    Function<double[], Node> value =
        point -> {
          double raw = Math.max(-LARGEST, Math.min(LARGEST, inUnit.applyAsDouble(point[at])));
          double figure = new BigDecimal(raw, DIGITS).doubleValue();
          return Node.scalar(new Quantity(figure, unit).toString(), place.line(), place.column());
        };
    Field path = entry.get("path");
    boolean random = entry.get("random").present();
    add(
        new Variable(
            name(entry, path), path(path), unit.dimension(), 0, random, logarithmic, value),
        path);
  }

  /** Adds the variables that pick from a list, and gives its length. */
  private int readValues(Field entry, boolean random) {
    Field given = entry.oneOf("path", "paths");
    boolean together = Node.plain(given.key()).equals("paths");
    if (together) {
      entry.oneOf("paths", "name");
    }
    List<Field> paths =
        together ? given.someItems("[column.stages, column.feeds.0.stage]") : List.of(given);
    List<List<Field>> rows = new ArrayList<>();
    for (Field row : entry.get("values").someItems("[10 bar, 20 bar]")) {
      rows.add(together ? row.tuple(paths.size(), "one for each path") : List.of(row));
    }
    for (int k = 0; k < paths.size(); k++) {
      int column = k;
      int at = slot;
      List<Node> values = rows.stream().map(row -> row.get(column).node()).toList();
      int widest = values.stream().mapToInt(node -> node.toString().length()).max().orElse(0);
      Field path = paths.get(k);
      Function<double[], Node> value = point -> values.get((int) point[at]);
      add(
          new Variable(
              name(entry, path), path(path), dimension(values, path), widest, random, false, value),
          path);
    }
    return Math.max(1, rows.size());
  }

  private static @Nullable Dimension dimension(List<Node> values, Field path) {
    Set<Dimension> found = new HashSet<>();
    try {
      values.forEach(
          node -> found.add(Quantity.parse(node.text(), dimensionsAt(path)).dimension()));
    } catch (IllegalArgumentException text) {
      return null;
    }
    return found.size() == 1 ? found.iterator().next() : null;
  }

  private static String name(Field entry, Field path) {
    return (entry.get("name").present() ? entry.get("name") : path).text();
  }

  private static NodePath path(Field field) {
    String section = Node.plain(field.text().split("[.\\[]", -1)[0]);
    if (!SECTIONS.contains(section)) {
      field.error("a path starts with a section of the case; " + Field.cure(section, SECTIONS));
    }
    try {
      return new NodePath(field.text());
    } catch (IllegalArgumentException malformed) {
      field.error(malformed);
      return new NodePath("column");
    }
  }

  private void add(Variable variable, Field place) {
    for (int k = 0; k < Math.min(variables.size(), MOST_VARIABLES); k++) {
      if (Node.plain(places.get(k).node().text()).equals(Node.plain(place.node().text()))) {
        place.repeats(places.get(k));
      }
    }
    variables.add(variable);
    places.add(place);
  }

  /** Refuses the keys that belong to another kind of entry. */
  private static void only(Field entry, String... used) {
    List<String> fitting = new ArrayList<>(List.of("path", "name"));
    fitting.addAll(List.of(used));
    for (String key : KEYS) {
      if (entry.get(key).present() && !fitting.contains(key)) {
        entry.get(key).keyError("this has no use here; keep to: " + String.join(", ", fitting));
      }
    }
  }
}
