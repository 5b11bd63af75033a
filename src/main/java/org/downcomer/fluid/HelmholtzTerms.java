package org.downcomer.fluid;

import org.downcomer.numerics.Vectors;

/**
 * The reusable buffer into which a {@link HelmholtzModel.Evaluator} writes F and its partial
 * derivatives. A name lists the variables: t for temperature, v for volume and n for amounts.
 */
public final class HelmholtzTerms {
  /** How much an evaluation must fill. Each level includes those before it. */
  public enum Detail {
    /** f, fv, fvv and fn. */
    FUGACITY,
    /** Also ft, ftt, ftv, fnt and fnv: everything whose cost is linear in the components. */
    THERMAL,
    /** Also fnn. */
    FULL
  }

  public double f;
  public double fv;
  public double fvv;
  public double ft;
  public double ftt;
  public double ftv;
  public final double[] fn;
  public final double[] fnt;
  public final double[] fnv;
  public final double[][] fnn;

  /** A buffer for the given number of components. */
  public HelmholtzTerms(int size) {
    fn = new double[size];
    fnt = new double[size];
    fnv = new double[size];
    fnn = Vectors.matrix(size, size);
  }
}
