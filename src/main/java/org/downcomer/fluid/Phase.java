package org.downcomer.fluid;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.internal.HelmholtzPhase;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;

/**
 * The immutable properties of one homogeneous phase, per mole and in SI units.
 *
 * <p>Each pure ideal gas has zero enthalpy and entropy at 298.15 K and 1 atm. Enthalpy, entropy and
 * heat capacity throw an {@link IllegalArgumentException} if a component has no heat capacity. On
 * an activity model, so do the derivatives of the volume and all that follows from them.
 */
public final class Phase {
  private final Fluid fluid;
  private final double[] fractions;

  /** Evaluated once, here, and only read afterwards. */
  private final PhaseProperties state;

  Phase(Fluid fluid, double temperature, double pressure, double[] fractions, Root root) {
    this.fluid = fluid;
    this.fractions = fractions;
    state = PhaseModels.of(fluid).newPhase();
    state.evaluate(temperature, pressure, fractions, root, Detail.FULL);
    if (!Double.isFinite(state.residualGibbsOverRt() + state.residualHeatCapacity())) {
      throw new CalculationException(
          "the model has no finite properties at " + temperature + " K and " + pressure + " Pa");
    }
  }

  /** In K. */
  public double temperature() {
    return state.temperature();
  }

  /** In Pa. */
  public double pressure() {
    return state.pressure();
  }

  /** The mole fractions. */
  public double[] composition() {
    return fractions.clone();
  }

  /** In m3/mol. */
  public double molarVolume() {
    return state.molarVolume().orElseThrow();
  }

  /** z = P v / (R T). */
  public double compressibilityFactor() {
    return pressure() * molarVolume() / (HelmholtzModel.GAS_CONSTANT * temperature());
  }

  /** -(dv/dP) / v at constant temperature, in 1/Pa. */
  public double isothermalCompressibility() {
    return withVolume().isothermalCompressibility();
  }

  /** (dv/dT) / v at constant pressure, in 1/K. */
  public double thermalExpansivity() {
    return withVolume().volumeT() / withVolume().volume();
  }

  /** d(n v)/dn_i at constant T and P, in m3/mol. */
  public double partialMolarVolume(int component) {
    return withVolume().partialVolume(component);
  }

  /** The natural logarithm of a component's fugacity coefficient. */
  public double lnPhi(int component) {
    return state.lnPhi()[component];
  }

  /** d ln(phi_i)/dT at constant pressure, in 1/K. */
  public double lnPhiByTemperature(int component) {
    return state.lnPhiT()[component];
  }

  /** d ln(phi_i)/dP at constant temperature, in 1/Pa. */
  public double lnPhiByPressure(int component) {
    return state.lnPhiP()[component];
  }

  /** n d ln(phi_i)/dn_j at constant T and P. */
  public double lnPhiByMoles(int component, int added) {
    return state.lnPhiN()[component][added];
  }

  /** In J/mol. */
  public double enthalpy() {
    return new IdealGas(fluid).enthalpy(temperature(), fractions) + state.residualEnthalpy();
  }

  /** The enthalpy less the ideal gas's, in J/mol. It needs no heat capacity. */
  public double residualEnthalpy() {
    return state.residualEnthalpy();
  }

  /** dh/dP at constant temperature, in J/(mol Pa). */
  public double enthalpyByPressure() {
    return withVolume().volume() - temperature() * withVolume().volumeT();
  }

  /** d(n h)/dn_i at constant T and P, in J/mol. */
  public double partialMolarEnthalpy(int component) {
    return new IdealGas(fluid).of(component).enthalpy(temperature())
        + state.partialResidualEnthalpy(component);
  }

  /** In J/(mol K). Its derivative by temperature is Cp / T. */
  public double entropy() {
    return new IdealGas(fluid).entropy(temperature(), pressure(), fractions)
        + state.residualEntropy();
  }

  /** ds/dP at constant temperature, in J/(mol K Pa). */
  public double entropyByPressure() {
    return -withVolume().volumeT();
  }

  /** d(n s)/dn_i at constant T and P, in J/(mol K); infinite for an absent component. */
  public double partialMolarEntropy(int component) {
    double lnFugacity =
        lnPhi(component)
            + Math.log(fractions[component] * pressure() / IdealGas.REFERENCE_PRESSURE);
    return new IdealGas(fluid).of(component).entropy(temperature())
        + state.partialResidualEnthalpy(component) / temperature()
        - HelmholtzModel.GAS_CONSTANT * lnFugacity;
  }

  /** Cp = dh/dT at constant pressure, in J/(mol K). */
  public double heatCapacity() {
    return new IdealGas(fluid).heatCapacity(temperature(), fractions)
        + state.residualHeatCapacity();
  }

  /** Judges this root by its compressibility and by its volume. */
  public RootDiagnosis diagnose(CompressibilityLimits limits) {
    RootClass rootClass = limits.classify(isothermalCompressibility(), pressure());
    return new RootDiagnosis(rootClass, molarVolume(), pseudocriticalVolume());
  }

  private HelmholtzPhase withVolume() {
    if (state instanceof HelmholtzPhase phase) {
      return phase;
    }
    throw new IllegalArgumentException("this property needs an equation of state");
  }

  /** Poling's R sum(x Tc / Pc) / 3, with the equation's own critical z in place of SRK's 1/3. */
  private double pseudocriticalVolume() {
    double covolume = withVolume().volume() / state.lightness();
    return fluid.eos().orElse(Eos.SRK).criticalVolumeRatio() * covolume;
  }
}
