package org.downcomer.input.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.units.Dimension;

/** A {@code mixture} with the two conditions that a flash needs. The entropy is in J/(mol K). */
public record FlashCase(Mixture mixture, OptionalDouble entropy) {
  private static final List<String> CONDITIONS =
      List.of("temperature", "pressure", "vapor-fraction", "enthalpy", "entropy");

  /** Reads {@code fluid} and {@code mixture}, and finishes the reading. */
  public static FlashCase read(CaseReader in) {
    FlashCase given = new FlashCase(Mixture.read(in), readEntropy(in));
    Field section = in.section("mixture");
    List<String> present = new ArrayList<>();
    for (String key : CONDITIONS) {
      if (section.get(key).present()) {
        present.add(key);
      }
    }
    boolean solvable =
        present.size() == 2 && (present.contains("pressure") || !present.contains("entropy"));
    if (!solvable && section.isMap() && section.sound()) {
      section.keyError(
          "a flash needs two of temperature, pressure, vapor-fraction and enthalpy, or pressure"
              + " and entropy; this mixture gives "
              + (present.isEmpty() ? "none of them" : String.join(" and ", present)));
    }
    in.finish();
    return given;
  }

  /** Reads the one key of {@code mixture} that only a flash uses. */
  public static OptionalDouble readEntropy(CaseReader in) {
    Field entropy = in.section("mixture").get("entropy");
    return entropy.present()
        ? OptionalDouble.of(entropy.value(Dimension.MOLAR_ENTROPY))
        : OptionalDouble.empty();
  }
}
