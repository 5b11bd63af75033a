package org.downcomer.numerics.staged;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;

/**
 * A vector of a bordered cascade. As a solution it holds each stage's z and u of {@link
 * StageBlock}. As a right-hand side, z holds the balance, heat and sum rows, and the first C
 * entries of u the equilibrium rows.
 */
public final class StagedVector {
  public final double[][] z;
  public final double[][] u;
  public final double[] border;

  public StagedVector(int stages, int components, int borderSize) {
    z = Vectors.matrix(stages, components + 2);
    u = Vectors.matrix(stages, components + 2);
    border = new double[borderSize];
  }

  public void clear() {
    clear(0, z.length);
    Arrays.fill(border, 0);
  }

  /** Clears the stages from {@code first} to before {@code end}. */
  void clear(int first, int end) {
    for (int j = first; j < end; j++) {
      Arrays.fill(z[j], 0);
      Arrays.fill(u[j], 0);
    }
  }

  /** Sets this vector to a multiple of another. */
  public void set(double factor, StagedVector other) {
    clear();
    add(factor, other);
  }

  /** Adds a multiple of another vector. */
  public void add(double factor, StagedVector other) {
    add(factor, other, 0, z.length);
    Vectors.addScaled(border, factor, other.border);
  }

  /** The same for the stages from {@code first} to before {@code end}. */
  void add(double factor, StagedVector other, int first, int end) {
    for (int j = first; j < end; j++) {
      Vectors.addScaled(z[j], factor, other.z[j]);
      Vectors.addScaled(u[j], factor, other.u[j]);
    }
  }
}
