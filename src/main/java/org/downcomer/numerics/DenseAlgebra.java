package org.downcomer.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/**
 * Dense decompositions outside hot loops, by ojAlgo. Its first use takes about 0.3 s, so nothing
 * that an ordinary column needs may come here.
 */
public final class DenseAlgebra {

  private DenseAlgebra() {}

  /** The eigenvalues of a symmetric matrix, rising. */
  public static double[] eigenvalues(double[][] symmetric) {
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(symmetric.length, true);
    if (!decomposition.computeValuesOnly(R064Store.FACTORY.copy(RawStore.wrap(symmetric)))) {
      throw new ArithmeticException("the eigenvalues did not converge");
    }
    double[] values = new double[symmetric.length];
    decomposition.getEigenvalues(values, Optional.empty());
    Arrays.sort(values);
    return values;
  }

  /** The solution of a regular square system, by LU decomposition with partial pivoting. */
  public static double[] solve(double[][] matrix, double[] rightSide) {
    LU<Double> lu = LU.R064.make(matrix.length, matrix.length);
    lu.decompose(R064Store.FACTORY.copy(RawStore.wrap(matrix)));
    return lu.getSolution(R064Store.FACTORY.column(rightSide)).toRawCopy1D();
  }
}
