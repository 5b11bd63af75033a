package org.downcomer.fluid.internal;

import java.util.OptionalDouble;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;

/**
 * One mole of a phase at T and P, as the column solver, the flash and the stability test see it.
 * Residual properties are those beyond the ideal gas at the same T, P and composition.
 *
 * <p>It is a workspace for one thread: each evaluation overwrites the last, and the arrays that it
 * hands out are its own. Thermal properties need {@link Detail#THERMAL} or more.
 */
public interface PhaseProperties {
  /** Evaluates at T in K, a positive P in Pa, and mole fractions that sum to one. */
  void evaluate(double t, double p, double[] fractions, Root root, Detail detail);

  /** Raises the detail of the last evaluation. */
  void derive(Detail detail);

  /** In K. */
  double temperature();

  /** In Pa. */
  double pressure();

  /** ln(phi_i), where phi_i is the fugacity over x_i P. */
  double[] lnPhi();

  /** d ln(phi_i) / dT at constant P. */
  double[] lnPhiT();

  /** d ln(phi_i) / dP at constant T; a thermal property. */
  double[] lnPhiP();

  /**
   * n d ln(phi_i) / dn_j at constant T and P, symmetric; with {@link Detail#FULL} only. The caller
   * may overwrite it.
   */
  double[][] lnPhiN();

  /** The sum of x ln(phi). */
  double residualGibbsOverRt();

  /** In J/mol. */
  double residualEnthalpy();

  /** In J/mol. */
  double partialResidualEnthalpy(int component);

  /** In J/(mol K). */
  double residualEntropy();

  /** At constant pressure, in J/(mol K). */
  double residualHeatCapacity();

  /**
   * How gas-like the phase is: just above 1 for a cold liquid, and hundreds for a gas at 1 atm. Two
   * phases are one where their compositions and lightness agree. An equation of state gives volume
   * over covolume; a model that describes liquid and vapor apart may give two constants.
   */
  double lightness();

  /** Whether the phase is on the liquid's side of a critical point. */
  boolean isDense();

  /** The share by which the phase swells per mole of a component added; 0 if that is immaterial. */
  double swelling(int component);

  /** Whether this root may stand for the wanted phase (Poling et al. 1981, eqs. 3 and 4). */
  boolean passes(CompressibilityLimits limits, PhaseKind wanted);

  /**
   * How many times the machine's precision is lost in the Gibbs energy, beyond its terms' sizes.
   */
  double roundOffGrowth();

  /** In m3/mol, if the model has one. It is for results alone: no iteration depends on it. */
  OptionalDouble molarVolume();
}
