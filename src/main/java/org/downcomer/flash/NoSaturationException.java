package org.downcomer.flash;

import java.util.OptionalDouble;
import org.downcomer.fluid.CalculationException;

/** No state has the wanted vapor fraction at the given pressure or temperature. */
public final class NoSaturationException extends CalculationException {
  private static final long serialVersionUID = 1L;

  /** Zero where unknown. */
  private final double cricondenbar;

  private final double cricondentherm;

  NoSaturationException(String message, double cricondenbar, double cricondentherm) {
    super(message);
    this.cricondenbar = cricondenbar;
    this.cricondentherm = cricondentherm;
  }

  /** The highest pressure with two phases, in Pa; empty if the boundary has none. */
  public OptionalDouble cricondenbar() {
    return cricondenbar > 0 ? OptionalDouble.of(cricondenbar) : OptionalDouble.empty();
  }

  /** The highest temperature with two phases, in K; empty if the boundary has none. */
  public OptionalDouble cricondentherm() {
    return cricondentherm > 0 ? OptionalDouble.of(cricondentherm) : OptionalDouble.empty();
  }
}
