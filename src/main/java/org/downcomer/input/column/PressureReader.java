package org.downcomer.input.column;

import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.PRESSURE_DIFFERENCE;

import org.downcomer.column.Column;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;

/** Reads a column's {@code pressure}. */
final class PressureReader {
  private PressureReader() {}

  static void read(Field pressure, int stages, Column.Builder builder) {
    if (!pressure.isMap()) {
      builder.pressure(pressure.value(PRESSURE));
      return;
    }
    double top =
        pressure
            .keys("top", "bottom", "condenser", "drop", "drop-per-stage")
            .get("top")
            .value(PRESSURE);
    boolean apart = pressure.get("condenser").present();
    Field below = pressure.oneOf("bottom", "drop", "drop-per-stage");
    double bottom =
        switch (Node.plain(below.key())) {
          case "drop" -> top + drop(below);
          case "drop-per-stage" -> top + drop(below) * Math.max(0, stages - (apart ? 2 : 1));
          default -> below.value(PRESSURE);
        };
    if (pressure.sound() && bottom < top) {
      pressure.warn("the bottom pressure is below the top one, so vapor would not rise");
    }
    if (apart) {
      builder.pressure(pressure.get("condenser").value(PRESSURE), top, bottom);
    } else {
      builder.pressure(top, bottom);
    }
  }

  private static double drop(Field field) {
    double drop = field.value(PRESSURE_DIFFERENCE);
    if (drop < 0) {
      field.error("give how far the pressure rises downward, from 0 up");
    }
    return Math.max(0, drop);
  }
}
