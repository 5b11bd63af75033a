package org.downcomer.input.mixture;

import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.input.column.SolverReader;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.units.Dimension;

/**
 * A {@code mixture}, the optional {@code roots} section, and the limits under {@code solver}.
 *
 * @param range of the one condition that varies, in place of the mixture's own value
 * @param component the position among the fluid's names of the one whose derivatives are drawn
 */
public record RootsCase(
    Mixture mixture, Optional<Range> range, int component, CompressibilityLimits limits) {
  public static final List<String> KEYS = List.of("temperature", "pressure", "component");

  /** The caller finishes the reading. */
  public static RootsCase read(CaseReader in) {
    in.requireEquationOfState("a diagnosis of roots");
    Field section = in.section("roots");
    if (!section.node().isEmpty()) {
      section.keys(KEYS);
    }
    // First, so that results come in the range's unit.
    Optional<Range> range = range(section);
    Field state = in.section("mixture");
    for (String key : List.of("temperature", "pressure")) {
      if (state.get(key).isMap() || state.get(key).isList()) {
        state.get(key).error("give one value here; a range goes under roots." + key);
      } else if (state.isMap()
          && section.sound()
          && !state.get(key).present()
          && !section.get(key).present()) {
        state.keys(Mixture.KEYS); // A misspelt key is then the only error.
        state.get(key).error(missing(key, range.isPresent()));
      }
    }
    Mixture mixture = Mixture.read(in);
    return new RootsCase(
        mixture,
        range,
        component(section.get("component"), mixture, state.sound()),
        SolverReader.read(in.section("solver")).limits());
  }

  private static String missing(String key, boolean hasRange) {
    return "roots are found at a temperature and a pressure; add the "
        + key
        + (hasRange ? " that the range holds at" : ", or a range of it under roots." + key);
  }

  private static Optional<Range> range(Field section) {
    if (!section.get("temperature").present() && !section.get("pressure").present()) {
      return Optional.empty();
    }
    Field field = section.oneOf("temperature", "pressure");
    boolean isobar = section.get("temperature").present();
    return Optional.of(Range.read(field, isobar ? Dimension.TEMPERATURE : Dimension.PRESSURE));
  }

  /** By default the first that is present. */
  private static int component(Field field, Mixture mixture, boolean hasComposition) {
    double[] z = mixture.fluid().lump(mixture.composition());
    if (field.present()) {
      int position = mixture.fluid().position(field);
      if (position >= 0 && hasComposition && z[position] == 0) {
        field.error("the mixture has none of this component; name one that it has");
      }
      return position;
    }
    int first = 0;
    while (first < z.length - 1 && z[first] == 0) {
      first++;
    }
    return first;
  }
}
