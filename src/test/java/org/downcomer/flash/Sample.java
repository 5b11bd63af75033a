package org.downcomer.flash;

import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;

/** Mixtures that the tests, the studies and the benchmarks share. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Sample {
  /** Table 1 of Michelsen (1984), with kij that reproduce the paper. */
  NATURAL_GAS(
      Fluid.builder(Eos.SRK)
          .add("methane", "ethane", "propane", "n-butane", "n-pentane", "n-hexane", "nitrogen")
          .withoutDatabankKij()
          .kij("nitrogen", "methane", 0.02)
          .kij("nitrogen", "ethane", 0.06)
          .kij("nitrogen", "propane", 0.08)
          .kij("nitrogen", "n-butane", 0.08)
          .kij("nitrogen", "n-pentane", 0.08)
          .kij("nitrogen", "n-hexane", 0.08),
      new double[] {0.943, 0.027, 0.0074, 0.0049, 0.0027, 0.001, 0.014}),
  /** Fig. 1 of the same paper. */
  SOUR_GAS(
      Fluid.builder(Eos.SRK)
          .add("methane", "carbon dioxide", "hydrogen sulfide")
          .withoutDatabankKij()
          .kij("methane", "carbon dioxide", 0.12)
          .kij("methane", "hydrogen sulfide", 0.08)
          .kij("carbon dioxide", "hydrogen sulfide", 0.12),
      new double[] {0.7, 0.15, 0.15}),
  METHANE_ETHANE(
      Fluid.builder(Eos.SRK).add("methane", "ethane").withoutDatabankKij(),
      new double[] {0.85, 0.15}),
  AIR(
      Fluid.builder(Eos.SRK).add("nitrogen", "oxygen", "argon").withoutDatabankKij(),
      new double[] {0.7812, 0.2095, 0.0093}),
  CONDENSATE(
      Fluid.builder(Eos.PR)
          .add("methane", "ethane", "propane", "n-pentane", "n-heptane", "n-decane")
          .withoutDatabankKij(),
      new double[] {0.8097, 0.0566, 0.0306, 0.0457, 0.033, 0.0244});

  public static final double ATM = 101_325;

  public final Fluid fluid;
  public final double[] z;

  Sample(Fluid.Builder builder, double[] z) {
    fluid = builder.build();
    this.z = z;
  }

  public Flash flash() {
    return Flash.of(fluid);
  }

  public Envelope envelope() {
    return Envelope.of(fluid, z);
  }

  public EnvelopePoint criticalPoint() {
    return envelope().criticalPoints().get(0);
  }
}
