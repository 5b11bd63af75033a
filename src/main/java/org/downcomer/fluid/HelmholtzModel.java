package org.downcomer.fluid;

/**
 * A model of a mixture, defined by its reduced residual Helmholtz energy F(T, V, n) = Ar / (R T).
 * Every other property derives from F. Implementations are immutable; all units are SI.
 */
public interface HelmholtzModel {
  /** The molar gas constant in J/(mol K). */
  double GAS_CONSTANT = 8.314462618;

  /** The number of components. */
  int size();

  /** The least volume of a mole of the component, in m3/mol. F exists above the sum of n b. */
  double covolume(int component);

  /** The model of the given components alone, in that order. */
  HelmholtzModel subset(int[] components);

  /** A new evaluator for use by one thread. */
  Evaluator evaluator();

  /** Evaluates F. It may keep whatever depends only on the temperature and amounts last set. */
  interface Evaluator {
    /** Sets the temperature in K and the amounts in mol, which are copied. */
    void set(double temperature, double[] moles);

    /** Fills {@code terms} at a total volume in m3, at least to the given detail. */
    void evaluate(double volume, HelmholtzTerms.Detail detail, HelmholtzTerms terms);

    /**
     * The total volume in m3 at a positive pressure in Pa. A model without a closed form passes the
     * work to {@link VolumeSearch}.
     */
    double volume(double pressure, Root root);
  }
}
