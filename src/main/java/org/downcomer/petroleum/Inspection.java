package org.downcomer.petroleum;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.internal.StandardLiquid;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.Distillation;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.petroleum.internal.ReidPressure;

/**
 * What a refinery's laboratory would report of a stream. Its water is left out. Shares run from 0
 * to 1, by standard liquid volume.
 */
public final class Inspection {
  /** A D86 test ends in cracking if a tenth of the oil boils above this, in K. */
  private static final double HEAVIEST_D86 = 723.15;

  private final OilBasis basis;
  private final double[] amounts;
  private final double mass;
  private final Distillation distillation;

  private Inspection(Fluid fluid, double[] amounts) {
    this.amounts = amounts;
    basis = new OilBasis(fluid);
    if (basis.order.length == 0) {
      throw new IllegalArgumentException("this stream holds nothing but water");
    }
    mass =
        IntStream.of(basis.order)
            .mapToDouble(i -> amounts[i] * fluid.components().get(i).molarMass().orElse(Double.NaN))
            .sum();
    distillation = new Distillation(basis, amounts);
  }

  /**
   * Of amounts of a fluid's components, in mol or mol/s.
   *
   * @throws IllegalArgumentException if they are all water
   */
  public static Inspection of(Fluid fluid, double[] amounts) {
    int[] present = Vectors.positiveIndices(Require.composition(amounts, fluid.size()));
    return new Inspection(fluid.subset(present), Vectors.gather(amounts, present));
  }

  /** Of the liquid at 60 F, in m3 or m3/s. */
  public double standardVolume() {
    return Vectors.dot(amounts, basis.volumes);
  }

  /** At 60 F; empty if a molar mass is unknown. */
  public OptionalDouble specificGravity() {
    return finite(mass / (standardVolume() * StandardLiquid.WATER_DENSITY));
  }

  /** The true boiling point in K. The curve's ends are those of 0.5% and 99.5%. */
  public double tbp(double share) {
    return distillation.tbp(Require.fraction("a share", share)).value();
  }

  /** The ASTM D86 temperature in K; empty for a gas. */
  public OptionalDouble d86(double share) {
    return distillation.isGas()
        ? OptionalDouble.empty()
        : OptionalDouble.of(distillation.d86(Require.fraction("a share", share)).value());
  }

  /** Whether a laboratory could run a D86 test on it: it is no gas and no residue. */
  public boolean suitsD86() {
    return d86(0.5).isPresent() && tbp(0.9) < HEAVIEST_D86;
  }

  /** In Pa; empty for a gas. */
  public OptionalDouble reidVaporPressure() {
    double pressure = new ReidPressure(basis).pressure(amounts);
    return pressure < ReidPressure.GAS ? OptionalDouble.of(pressure) : OptionalDouble.empty();
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
