package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.units.Dimension;

/** Reads {@code fluid.kij}: the sources to draw on, and pairs of the case's own. */
final class KijReader {
  private final List<Field> pairs = new ArrayList<>();

  /** Tells the builder of the sources. */
  KijReader(Field kij, Fluid.Builder builder) {
    List<String> sources = new ArrayList<>(kij.present() ? List.of() : List.of("databank"));
    if (kij.isList()) {
      for (Field item : kij.items()) {
        String word = Node.plain(item.node().text());
        if (word.equals("databank") || word.equals("ppr78")) {
          sources.add(word);
        } else {
          pairs.add(item);
        }
      }
    } else if (kij.isMap()) {
      kij.error("expected databank, ppr78, none, or a list such as [[methane, ethane, 0.002]]");
    } else if (kij.present()) {
      sources.add(kij.word("databank", "none", "ppr78"));
    }
    if (!sources.contains("databank")) {
      builder.withoutDatabankKij();
    }
    if (sources.contains("ppr78")) {
      builder.withPredictedKij();
    }
  }

  /** Adds the pairs to the builder, and returns whether there were any. */
  boolean readPairs(CaseFluid fluid, Fluid.Builder builder) {
    Map<Integer, Field> seen = new HashMap<>();
    for (Field pair : pairs) {
      int length = pair.isList() && pair.items().size() == 4 ? 4 : 3;
      List<Field> parts = pair.tuple(length, "[methane, ethane, 0.002], within the outer list");
      List<Integer> firsts = fluid.positions(parts.get(0));
      List<Integer> seconds = fluid.positions(parts.get(1));
      Kij kij = new Kij(series(parts.get(2)), series(parts.get(length - 1)));
      if (!pair.sound()) {
        continue;
      }
      for (int first : firsts) {
        for (int second : seconds) {
          Field earlier =
              seen.putIfAbsent(
                  Math.min(first, second) * fluid.names().size() + Math.max(first, second), pair);
          if (first == second) {
            pair.error("a kij joins two different components");
          } else if (earlier != null) {
            pair.repeats(earlier);
          } else {
            builder.kij(fluid.names().get(first), fluid.names().get(second), kij);
          }
        }
      }
    }
    return !pairs.isEmpty();
  }

  /** A number, or the coefficients of a + b/T + d T. */
  private static TemperatureSeries series(Field field) {
    TemperatureSeries series =
        field.isMap()
            ? new TemperatureSeries(
                orZero(field.keys("a", "b", "d").get("a"), Dimension.NUMBER),
                orZero(field.get("b"), Dimension.TEMPERATURE_DIFFERENCE),
                0,
                orZero(field.get("d"), Dimension.NUMBER),
                0)
            : TemperatureSeries.of(field.number(), 0);
    if (field.sound() && Math.abs(series.at(300)) > (field.isMap() ? 5 : 1)) {
      field.error("a kij lies from -1 to 1");
    }
    return series;
  }

  private static double orZero(Field field, Dimension dimension) {
    return field.present() ? field.value(dimension) : 0;
  }
}
