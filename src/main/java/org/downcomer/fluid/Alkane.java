package org.downcomer.fluid;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.fluid.cubic.Attraction;

/**
 * The normal alkane of any molar mass. On SRK its sqrt(a) and b are linear in the mass (Cai and
 * Prausnitz 2002, eq. 25), and sqrt(a) is a parabola in T with these coefficients. Another equation
 * takes the critical constants and acentric factor that these imply, as it would any component's.
 */
record Alkane(double constant, double linear, double quadratic) implements Attraction {
  /** The masses in kg/mol between which eq. 25 gives a fluid with a critical point. */
  static final double LIGHTEST = 0.016;

  static final double HEAVIEST = 1;

  /** The vertex of eq. 25a, in K. Attraction is held there rather than let rise again. */
  private static final double HOTTEST = 1660;

  private static final int MAX_EVALUATIONS = 200;

  /** The databank's alkanes between which heat capacities are interpolated, by carbon number. */
  private static final List<String> SERIES =
      List.of("C1", "C2", "C3", "nC4", "nC5", "nC6", "nC8", "nC12", "nC20");

  /**
   * The pseudo-component of a molar mass in kg/mol. Its critical constants are those that a and b
   * imply, and its acentric factor makes Soave's alpha agree with eq. 25a at 0.7 Tc.
   */
  static Component component(String name, double molarMass) {
    double grams = 1000 * molarMass;
    Alkane alkane =
        new Alkane(
            0.029938 * grams - 0.0022345,
            -2.8123e-5 * grams + 1.3978e-4,
            8.4697e-9 * grams - 4.2098e-8);
    double covolume = (0.0016308 * grams - 0.015564) / 1000; // eq. 25b is in L/mol
    double tc = alkane.criticalTemperature(covolume);
    double pc = Eos.SRK.omegaB() * GAS_CONSTANT * tc / covolume;
    double slope = (alkane.sqrtA(0.7 * tc) / alkane.sqrtA(tc) - 1) / (1 - Math.sqrt(0.7));
    double omega = (1.574 - Math.sqrt(1.574 * 1.574 - 4 * 0.176 * (slope - 0.48))) / (2 * 0.176);
    return Component.of(name, tc, pc, omega)
        .withMolarMass(molarMass)
        .withHeatCapacity(heatCapacity(molarMass))
        .withAttraction(alkane);
  }

  @Override
  public boolean holdsFor(Eos eos) {
    return eos == Eos.SRK;
  }

  @Override
  public void evaluate(double temperature, double sqrtTemperature, double[] out) {
    boolean held = temperature > HOTTEST;
    out[0] = sqrtA(held ? HOTTEST : temperature);
    out[1] = held ? 0 : linear + 2 * quadratic * temperature;
    out[2] = held ? 0 : 2 * quadratic;
  }

  private double sqrtA(double temperature) {
    return constant + temperature * (linear + temperature * quadratic);
  }

  /** Where a / (b R T) has its critical value. */
  private double criticalTemperature(double covolume) {
    double criticalSlope = Eos.SRK.omegaA() / Eos.SRK.omegaB() * covolume * GAS_CONSTANT;
    return new BrentSolver(1e-15, 1e-13, 0)
        .solve(MAX_EVALUATIONS, t -> sqrtA(t) * sqrtA(t) - criticalSlope * t, 0, HOTTEST);
  }

  /** Linear in the mass through the two nearest alkanes, over the range that they share. */
  private static HeatCapacity heatCapacity(double molarMass) {
    int upper = 1;
    while (upper < SERIES.size() - 1 && mass(upper) < molarMass) {
      upper++;
    }
    HeatCapacity light = Databank.component(SERIES.get(upper - 1)).heatCapacity().orElseThrow();
    HeatCapacity heavy = Databank.component(SERIES.get(upper)).heatCapacity().orElseThrow();
    double share = (molarMass - mass(upper - 1)) / (mass(upper) - mass(upper - 1));
    double[] coefficients = light.coefficients();
    double[] heavyCoefficients = heavy.coefficients();
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] += share * (heavyCoefficients[k] - coefficients[k]);
    }
    return new HeatCapacity(
        coefficients,
        Math.max(light.lowestTemperature(), heavy.lowestTemperature()),
        Math.min(light.highestTemperature(), heavy.highestTemperature()));
  }

  private static double mass(int member) {
    return Databank.component(SERIES.get(member)).molarMass().orElseThrow();
  }
}
