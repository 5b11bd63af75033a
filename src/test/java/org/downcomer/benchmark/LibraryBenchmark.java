package org.downcomer.benchmark;

import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.downcomer.flash.Sample;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.DenseLu;
import org.downcomer.stability.internal.Cholesky;
import org.downcomer.stability.internal.SoftMode;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Each hand-written routine against the libraries, on the same operation. The matrix is Michelsen's
 * B of his natural gas, of order 7. Every workspace that a library lets one reuse is reused.
 */
@State(Scope.Thread)
public class LibraryBenchmark {
  private static final int HALVINGS = 10;

  private final double[] z = Sample.NATURAL_GAS.z;
  private final int size = z.length;
  private final PhaseModel model = PhaseModels.of(Sample.NATURAL_GAS.fluid);
  private final PhaseProperties phase = model.newPhase();
  private final SoftMode mode = new SoftMode(model);
  private final double[][] hessian = new double[size][];
  private final double[][] matrix = new double[size][size];
  private final double[][] scratch = new double[size][size];
  private final double[] values = new double[size];
  private final DenseLu lu = new DenseLu(size);
  private final Cholesky cholesky = new Cholesky(size);

  private final LU<Double> ojLu = LU.R064.make(size, size);
  private final org.ojalgo.matrix.decomposition.Cholesky<Double> ojCholesky =
      org.ojalgo.matrix.decomposition.Cholesky.R064.make(size, size);
  private final Eigenvalue<Double> ojEigen = Eigenvalue.R064.make(size, true);
  private final R064Store ojRight = R064Store.FACTORY.column(z);
  private final R064Store ojSolution = R064Store.FACTORY.make(size, 1);
  private R064Store ojMatrix;

  @Setup
  public void setUp() {
    phase.evaluate(210, 60e5, z, Root.STABLE, Detail.FULL);
    for (int i = 0; i < size; i++) {
      hessian[i] = phase.lnPhiN()[i].clone();
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = Math.sqrt(z[i] * z[j]) * hessian[i][j] + (i == j ? 1 : 0);
        matrix[j][i] = matrix[i][j];
      }
    }
    ojMatrix = R064Store.FACTORY.copy(RawStore.wrap(matrix));
  }

  @Benchmark
  public Object luOwn() {
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix[i], 0, scratch[i], 0, size);
    }
    System.arraycopy(z, 0, values, 0, size);
    lu.factor(scratch, size);
    lu.solve(values);
    return values;
  }

  @Benchmark
  public Object luOjAlgo() {
    ojLu.decompose(ojMatrix);
    return ojLu.getSolution(ojRight, ojSolution);
  }

  @Benchmark
  public Object luCommonsMath() {
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .solve(new ArrayRealVector(z, false));
  }

  @Benchmark
  public Object choleskyOwn() {
    System.arraycopy(z, 0, values, 0, size);
    cholesky.factor(matrix, size, 0);
    cholesky.solve(values);
    return values;
  }

  @Benchmark
  public Object choleskyOjAlgo() {
    ojCholesky.decompose(ojMatrix);
    return ojCholesky.getSolution(ojRight, ojSolution);
  }

  @Benchmark
  public Object choleskyCommonsMath() {
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .solve(new ArrayRealVector(z, false));
  }

  @Benchmark
  public double leastEigenpairOwn() {
    mode.set(hessian, z);
    return mode.solve();
  }

  @Benchmark
  public Object leastEigenpairOjAlgo() {
    ojEigen.decompose(ojMatrix);
    return ojEigen.getV();
  }

  @Benchmark
  public Object leastEigenpairCommonsMath() {
    return new EigenDecomposition(new Array2DRowRealMatrix(matrix, false)).getEigenvector(size - 1);
  }

  /** The highest pressure at which the gas passes as a vapor, as root adjustment seeks it. */
  @Benchmark
  public double bisectionOwn() {
    return Bisection.lastPassing(this::passesAsVapor, 0.01, 1, HALVINGS);
  }

  @Benchmark
  public double bisectionCommonsMath() {
    return new BisectionSolver(Math.pow(0.5, HALVINGS))
        .solve(100, share -> passesAsVapor(share) ? 1 : -1, 0.01, 1);
  }

  private boolean passesAsVapor(double share) {
    phase.evaluate(170, share * 60e5, z, Root.VAPOR, Detail.FUGACITY);
    return phase.passes(CompressibilityLimits.POLING, PhaseKind.VAPOR);
  }
}
