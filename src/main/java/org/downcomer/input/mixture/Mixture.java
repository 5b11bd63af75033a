package org.downcomer.input.mixture;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.Amounts;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.units.Dimension;

/**
 * The {@code mixture} section, in SI units. Each command asks for the conditions that it needs.
 *
 * @param composition mole fractions in the order of the fluid's components
 */
@SuppressWarnings("ArrayRecordComponent") // The library takes compositions as arrays.
public record Mixture(
    CaseFluid fluid,
    double[] composition,
    OptionalDouble temperature,
    OptionalDouble pressure,
    OptionalDouble vaporFraction,
    OptionalDouble enthalpy) {
  public static final List<String> KEYS =
      Stream.concat(
              Amounts.COMPOSITION_KEYS.stream(),
              Stream.of("temperature", "pressure", "vapor-fraction", "enthalpy", "entropy"))
          .toList();

  /** Reads {@code fluid} and {@code mixture}. The caller finishes the reading. */
  public static Mixture read(CaseReader in) {
    CaseFluid fluid = in.fluid();
    Field mixture = in.section("mixture").keys(KEYS);
    Field vaporFraction = mixture.get("vapor-fraction");
    return new Mixture(
        fluid,
        Amounts.composition(mixture, fluid),
        mixture.get("temperature").optional(Dimension.TEMPERATURE),
        mixture.get("pressure").optional(Dimension.PRESSURE),
        vaporFraction.present()
            ? OptionalDouble.of(vaporFraction.fraction())
            : OptionalDouble.empty(),
        mixture.get("enthalpy").optional(Dimension.MOLAR_ENERGY));
  }
}
