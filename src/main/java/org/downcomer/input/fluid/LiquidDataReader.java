package org.downcomer.input.fluid;

import static org.downcomer.units.Dimension.MOLAR_VOLUME;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.activity.HeatOfVaporization;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.fluid.activity.VaporPressure;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;
import org.downcomer.units.UnitTable;

/** Reads the keys of a component that an activity model uses. */
public final class LiquidDataReader {
  public static final List<String> KEYS =
      List.of(
          "vapor-pressure",
          "heat-of-vaporization",
          "uniquac",
          "liquid-volume",
          "groups",
          "dimerization");

  private static final int MOST_OF_A_GROUP = 1000;

  private LiquidDataReader() {}

  /** A group model's {@code groups} are its own, and any other model's those of modified UNIFAC. */
  static LiquidData read(Field item, Component component, LiquidModel model) {
    return read(item, component, model, false);
  }

  /** Takes whether the groups belong to tables of the case's own, which read them. */
  static LiquidData read(Field item, Component component, LiquidModel model, boolean ownTables) {
    LiquidData data = LiquidData.of(component);
    for (String key : KEYS) {
      Field field = item.get(key);
      try {
        data =
            field.present() && !(ownTables && key.equals("groups"))
                ? with(data, key, field, model)
                : data;
      } catch (IllegalArgumentException refused) {
        if (field.sound()) {
          field.error(refused);
        }
      }
    }
    return data;
  }

  private static LiquidData with(LiquidData data, String key, Field field, LiquidModel model) {
    return switch (key) {
      case "vapor-pressure" -> data.withVaporPressure(vaporPressure(field));
      case "heat-of-vaporization" -> {
        double[] h = numbers(field.keys("dippr-106").get("dippr-106"), 5, "[A, B, C, D, E]");
        if (h[0] > 2e6) {
          field.get("dippr-106").error("A is in J/mol; divide a figure in J/kmol by 1000");
        }
        yield data.withHeatOfVaporization(
            HeatOfVaporization.dippr106(h[0], h[1], h[2], h[3], h[4]));
      }
      case "uniquac" -> {
        Field residual = field.keys("r", "q", "q-prime").get("q-prime");
        boolean sized = !residual.present() || field.get("r").present() || field.get("q").present();
        LiquidData own =
            sized
                ? data.withUniquac(field.get("r").positive(NUMBER), field.get("q").positive(NUMBER))
                : data;
        yield residual.present() ? own.withResidualArea(residual.positive(NUMBER)) : own;
      }
      case "liquid-volume" -> data.withLiquidVolume(field.positive(MOLAR_VOLUME));
      case "groups" ->
          data.withGroups(model.hasGroups() ? model : LiquidModel.DORTMUND, groups(field));
      default -> {
        double[] k = numbers(field, 2, "[-10.4205, 3166], for log10(K mmHg) = A + B / (T/K)");
        double perMmHg = Math.log(UnitTable.get("mmHg").scale());
        yield data.withDimerization(
            TemperatureSeries.of(k[0] * Math.log(10) - perMmHg, k[1] * Math.log(10)));
      }
    };
  }

  static Map<String, Integer> groups(Field field) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Field entry : field.entries()) {
      counts.put(entry.key(), entry.integer(1, MOST_OF_A_GROUP));
    }
    return counts;
  }

  private static VaporPressure vaporPressure(Field field) {
    field.keys(
        "antoine", "dippr-101", "extended-antoine", "units", "log", "range", "straight-above");
    Field form = field.oneOf("antoine", "dippr-101", "extended-antoine");
    VaporPressure correlation;
    if (Node.plain(form.key()).equals("antoine")) {
      correlation = antoine(field, numbers(form, 3, "[A, B, C]"));
    } else if (Node.plain(form.key()).equals("extended-antoine")) {
      field.oneOf("extended-antoine", "units", "log");
      correlation = VaporPressure.extendedAntoine(numbers(form, 7, "[A, B, C, D, E, F, G]"));
    } else {
      field.oneOf("dippr-101", "units", "log");
      double[] p = numbers(form, 5, "[A, B, C, D, E]");
      correlation = VaporPressure.dippr101(p[0], p[1], p[2], p[3], p[4]);
    }
    if (field.get("straight-above").present()) {
      correlation = correlation.straightAbove(field.get("straight-above").value(TEMPERATURE));
    }
    if (!field.get("range").present()) {
      return correlation;
    }
    List<Field> range = field.get("range").tuple(2, "[20 C, 93 C]");
    return correlation.within(range.get(0).value(TEMPERATURE), range.get(1).value(TEMPERATURE));
  }

  /** log(P) = A - B / (T + C) in the source's units and logarithm, as ln(P/Pa) with T in K. */
  private static VaporPressure antoine(Field field, double[] terms) {
    if (!field.get("units").present() && !field.get("log").present()) {
      return VaporPressure.antoine(terms[0], terms[1], terms[2]);
    }
    List<Field> units = field.get("units").tuple(2, "[mmHg, C]");
    Unit pressure = absolutePressure(units.get(0));
    Unit temperature = unit(units.get(1), TEMPERATURE);
    double base = field.get("log").word("log10", "ln").equals("ln") ? 1 : Math.log(10);
    return VaporPressure.antoine(
        base * terms[0] + Math.log(pressure.scale()),
        base * terms[1] * temperature.scale(),
        (terms[2] - temperature.offset()) * temperature.scale());
  }

  /** The unit that a field names. */
  static Unit absolutePressure(Field field) {
    Unit unit = unit(field, PRESSURE);
    if (unit.offset() != 0) {
      field.error("this correlation is of an absolute pressure; name an absolute unit");
    }
    return unit;
  }

  static Unit unit(Field field, Dimension dimension) {
    try {
      String symbol = field.text();
      if (field.sound()) {
        return Quantity.parse("1 " + symbol, dimension).unit();
      }
    } catch (IllegalArgumentException unknown) {
      field.error(unknown);
    }
    return UnitSystem.SI.unit(dimension);
  }

  static double[] numbers(Field field, int count, String example) {
    List<Field> items = field.tuple(count, example);
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = items.get(k).number();
    }
    return values;
  }
}
