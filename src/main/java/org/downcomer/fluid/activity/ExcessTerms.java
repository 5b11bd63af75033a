package org.downcomer.fluid.activity;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * The reusable buffer into which an {@link ExcessGibbsModel.Evaluator} writes the derivatives of g.
 */
public final class ExcessTerms {
  /** ln(gamma_i) = d(n g)/dn_i. */
  public final double[] lnGamma;

  /** Its derivative by temperature; from {@link Detail#THERMAL} on. */
  public final double[] lnGammaT;

  /** n d ln(gamma_i) / dn_j; with {@link Detail#FULL} only. */
  public final double[][] lnGammaN;

  /** The second derivative of g by temperature; from {@link Detail#THERMAL} on. */
  public double gtt;

  /** A buffer for the given number of components. */
  public ExcessTerms(int size) {
    lnGamma = new double[size];
    lnGammaT = new double[size];
    lnGammaN = Vectors.matrix(size, size);
  }

  void clear(Detail detail) {
    Arrays.fill(lnGamma, 0);
    Arrays.fill(lnGammaT, 0);
    gtt = 0;
    for (int i = 0; detail == Detail.FULL && i < lnGamma.length; i++) {
      Arrays.fill(lnGammaN[i], 0);
    }
  }
}
