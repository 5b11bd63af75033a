package org.downcomer.flash;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.Equilibrium;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;

/** The phases of one mole of a mixture at equilibrium. */
public final class FlashResult {
  /** Where the iteration that gave a result began. */
  public enum Start {
    /** The tangent-plane test: its trial phase, or the feed itself if that is stable. */
    STABILITY_TEST,
    /** Michelsen's explicit split, which holds near a critical point. */
    NEAR_CRITICAL,
    /** Wilson's K values. */
    WILSON,
    /** A nearby point of the traced line of constant vapor fraction. */
    CONTINUATION
  }

  private final Fluid present;
  private final Equilibrium equilibrium;
  private final List<FlashPhase> phases;

  FlashResult(Fluid present, Equilibrium equilibrium, int[] positions, int size) {
    this.present = present;
    this.equilibrium = equilibrium;
    List<FlashPhase> list = new ArrayList<>();
    for (Equilibrium.Part part : equilibrium.parts()) {
      list.add(new FlashPhase(part, positions, size));
    }
    phases = List.copyOf(list);
  }

  /** In K. */
  public double temperature() {
    return equilibrium.temperature();
  }

  /** In Pa. */
  public double pressure() {
    return equilibrium.pressure();
  }

  /**
   * In J/mol, from zero for each ideal gas at 298.15 K.
   *
   * @throws IllegalArgumentException if a component that is present has no heat capacity
   */
  public double enthalpy() {
    return equilibrium.enthalpy(present);
  }

  /**
   * In J/(mol K), from zero for each pure ideal gas at 298.15 K and 1 atm.
   *
   * @throws IllegalArgumentException if a component that is present has no heat capacity
   */
  public double entropy() {
    return equilibrium.entropy(present);
  }

  /** The share of the moles that is vapor. */
  public double vaporFraction() {
    return phases.get(0).kind() == PhaseKind.VAPOR ? phases.get(0).fraction() : 0;
  }

  /**
   * The phases from the lightest, so a vapor comes first. An equation of state ranks them by volume
   * over covolume, and an activity model by mass density. At a bubble or dew point the incipient
   * phase is listed with a fraction of zero.
   */
  public List<FlashPhase> phases() {
    return phases;
  }

  /** The start from which this result was reached. */
  public Start start() {
    return switch (equilibrium.start()) {
      case STABILITY_TEST -> Start.STABILITY_TEST;
      case NEAR_CRITICAL -> Start.NEAR_CRITICAL;
      case WILSON -> Start.WILSON;
      case CONTINUATION -> Start.CONTINUATION;
    };
  }

  /** The substitution and Newton steps of the phase split, without those of stability tests. */
  public int iterations() {
    return equilibrium.iterations();
  }

  @Override
  public String toString() {
    return "FlashResult[" + temperature() + " K, " + pressure() + " Pa, " + phases + "]";
  }
}
