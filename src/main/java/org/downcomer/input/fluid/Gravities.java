package org.downcomer.input.fluid;

import java.util.List;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.petroleum.Gravity;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;

/** Reads an oil's gravity, in whichever of its three forms a map gives it. */
final class Gravities {
  static final List<String> KEYS = List.of("specific-gravity", "api", "density");
  private static final double LIGHTEST = 0.45;
  private static final double HEAVIEST = 1.3;

  private Gravities() {}

  static boolean isIn(Field owner) {
    for (String key : KEYS) {
      if (owner.get(key).present()) {
        return true;
      }
    }
    return false;
  }

  /** The specific gravity under one of the keys. */
  static double read(Field owner) {
    Field field = owner.oneOf(KEYS.toArray(new String[0]));
    return read(field, Node.plain(field.key()));
  }

  /** The same for a value in the form that a key names. */
  static double read(Field field, String form) {
    try {
      return specificGravity(form.equals("density") ? density(field) : field.number(), form);
    } catch (IllegalArgumentException unlike) {
      field.error(unlike);
      return 0.8;
    }
  }

  /** A plain number can be only one of g/cm3 and kg/m3. */
  private static double density(Field field) {
    Quantity density = field.quantity(Dimension.DENSITY, Dimension.NUMBER);
    return density.dimension() == Dimension.NUMBER && density.si() < 2
        ? 1e3 * density.si()
        : density.si();
  }

  /** A density is in kg/m3 at 15 C. */
  static double specificGravity(double value, String form) {
    double gravity =
        form.equals("api")
            ? Gravity.ofApi(value)
            : form.equals("density") ? Gravity.ofDensity(value) : value;
    if (!(gravity >= LIGHTEST && gravity <= HEAVIEST)) {
      throw new IllegalArgumentException(
          "an oil's specific gravity lies from 0.45 to 1.3; give degrees API under 'api', and kg/m3 under 'density'");
    }
    return gravity;
  }
}
