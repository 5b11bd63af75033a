package org.downcomer.fluid.activity;

import java.util.Locale;

/** The built-in excess Gibbs energies. Later releases may add more. */
public enum LiquidModel {
  /** Raoult's law. */
  IDEAL,
  /** Renon and Prausnitz (1968). */
  NRTL,
  /** Abrams and Prausnitz (1975), with a coordination number of 10. */
  UNIQUAC,
  /** Wilson (1964). It cannot split a liquid. */
  WILSON,
  /** Group contributions, after Fredenslund, Jones and Prausnitz (1975). */
  UNIFAC,
  /** Modified UNIFAC (Dortmund), after Weidlich and Gmehling (1987). */
  DORTMUND,
  /**
   * UNIFAC on the tables of PSRK (Horstmann et al. 2005), which add gases. See {@code Fluid.psrk}.
   */
  PSRK_UNIFAC;

  /** Whether the model takes {@link PairParameters}. */
  public boolean hasPairParameters() {
    return this == NRTL || this == UNIQUAC || this == WILSON;
  }

  /** Whether the model is built from functional groups. */
  public boolean hasGroups() {
    return this == UNIFAC || this == DORTMUND || this == PSRK_UNIFAC;
  }

  /** The name in a sentence. */
  public String title() {
    return switch (this) {
      case IDEAL -> "ideal liquid";
      case WILSON -> "Wilson";
      case DORTMUND -> "modified UNIFAC (Dortmund)";
      case PSRK_UNIFAC -> "PSRK";
      default -> name();
    };
  }

  /** Its name in the databank's tables. */
  String key() {
    return this == PSRK_UNIFAC ? "psrk" : name().toLowerCase(Locale.ROOT);
  }
}
