package org.downcomer.critical.internal;

import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.numerics.Vectors;

/**
 * The two conditions of criticality at a temperature in K and a molar volume in m3/mol, where they
 * stay regular even for a pure component. A workspace for one thread.
 */
public interface Criteria {
  /** Cai's determinants for one distribution. Otherwise the eigenvalue form, on the nodes. */
  static Criteria of(ContinuousFluid fluid) {
    int distributions = 0;
    int last = 0;
    for (int i = 0; i < fluid.lumped().size(); i++) {
      if (fluid.distribution(i).isPresent()) {
        distributions++;
        last = i;
      }
    }
    return distributions == 1 ? new MomentCriteria(fluid, last) : new EigenvalueCriteria(fluid);
  }

  /** Sets the mole fractions of the declared components. Some may be zero. */
  void setComposition(double[] fractions);

  /** Whether {@link #spinodal} is positive, which costs less than its value. */
  boolean isLocallyStable(double temperature, double volume);

  /**
   * The first condition: positive where the phase resists every small change, zero at the limit.
   */
  double spinodal(double temperature, double volume);

  /** {@link #spinodal} to first order around the state at which that was last called. */
  default double spinodalNearby(double temperature, double volume) {
    return spinodal(temperature, volume);
  }

  /**
   * The second condition, at the state of the last call of {@link #spinodal}. It is odd in {@link
   * #direction}, which is taken towards more matter, and so can flip between two states.
   */
  double cubic();

  /** The unit vector of the change that the phase resists least, as of the last {@link #cubic}. */
  double[] direction();

  /** {@link #cubic} for the direction that agrees with a neighboring state's. */
  default double cubicAlong(double[] reference) {
    double value = cubic();
    return Vectors.dot(direction(), reference) < 0 ? -value : value;
  }
}
