package org.downcomer.numerics.staged;

import java.util.Random;

/** Writes a cascade out as a dense matrix, from the row formulas that {@link StageBlock} states. */
public final class DenseCopy {
  private DenseCopy() {}

  /** A stage's unknowns and rows are its z, then its C vapor fractions; the border comes last. */
  public static double[][] of(BorderedSystem system, int stages, int components, int border) {
    int size = stages * (2 * components + 2) + border;
    double[][] matrix = new double[size][size];
    for (int k = 0; k < size; k++) {
      double[] unit = new double[size];
      unit[k] = 1;
      double[] column = flatten(multiply(system, unflatten(unit, stages, components)));
      for (int r = 0; r < size; r++) {
        matrix[r][k] = column[r];
      }
    }
    return matrix;
  }

  /** The product of the whole bordered matrix and a vector. */
  public static StagedVector multiply(BorderedSystem system, StagedVector v) {
    int stages = v.z.length;
    int c = v.z[0].length - 2;
    StagedVector product = new StagedVector(stages, c, v.border.length);
    double[] none = new double[c + 2];
    for (int j = 0; j < stages; j++) {
      StageBlock block = system.block(j);
      double[] above = j > 0 ? v.z[j - 1] : none;
      double[] below = j + 1 < stages ? v.u[j + 1] : none;
      double[] coupled = v.u[j].clone();
      block.coupling.multiply(coupled);
      for (int i = 0; i < c; i++) {
        product.z[j][i] =
            block.above[i] * above[i]
                + block.liquid[i] * v.z[j][i]
                + block.vapor[i] * (v.u[j][i] + v.z[j][c + 1])
                + block.below[i] * (below[i] + below[c + 1]);
        product.z[j][c + 1] += block.fractions[i] * v.u[j][i];
        product.u[j][i] = coupled[i] - block.carry[i] * below[i];
      }
      for (int k = 0; k < c + 2; k++) {
        product.z[j][c] += block.aboveHeat[k] * above[k] + block.liquidHeat[k] * v.z[j][k];
        product.z[j][c] += block.vaporHeat[k] * v.u[j][k] + block.belowHeat[k] * below[k];
        for (int i = 0; i < c; i++) {
          product.u[j][i] -= v.z[j][k] * block.response[k][i];
        }
      }
    }
    for (int k = 0; k < v.border.length; k++) {
      system.column(k).addTo(product, v.border[k]);
      product.border[k] = system.row(k).dot(v);
    }
    return product;
  }

  public static double[] flatten(StagedVector v) {
    int c = v.z[0].length - 2;
    double[] flat = new double[v.z.length * (2 * c + 2) + v.border.length];
    for (int j = 0; j < v.z.length; j++) {
      System.arraycopy(v.z[j], 0, flat, j * (2 * c + 2), c + 2);
      System.arraycopy(v.u[j], 0, flat, j * (2 * c + 2) + c + 2, c);
    }
    System.arraycopy(v.border, 0, flat, flat.length - v.border.length, v.border.length);
    return flat;
  }

  public static StagedVector unflatten(double[] flat, int stages, int c) {
    StagedVector v = new StagedVector(stages, c, flat.length - stages * (2 * c + 2));
    for (int j = 0; j < stages; j++) {
      System.arraycopy(flat, j * (2 * c + 2), v.z[j], 0, c + 2);
      System.arraycopy(flat, j * (2 * c + 2) + c + 2, v.u[j], 0, c);
      System.arraycopy(v.z[j], c, v.u[j], c, 2);
    }
    System.arraycopy(flat, flat.length - v.border.length, v.border, 0, v.border.length);
    return v;
  }

  /** A random, well-conditioned system whose border unknowns are all closed. */
  static BorderedSystem random(Random random, int stages, int c, int border, int rank) {
    BorderedSystem system = new BorderedSystem(new int[] {stages}, c, 0, border);
    for (int j = 0; j < stages; j++) {
      StageBlock block = system.block(j);
      for (double[] row :
          new double[][] {
            block.above,
            block.vapor,
            block.below,
            block.carry,
            block.aboveHeat,
            block.liquidHeat,
            block.vaporHeat,
            block.belowHeat
          }) {
        fill(random, row, 0);
      }
      fill(random, block.liquid, -2);
      fill(random, block.fractions, 1);
      block.liquidHeat[c] += 3;
      for (int k = 0; k < c + 2; k++) {
        fill(random, block.response[k], k == c + 1 ? 1 : 0);
      }
      setCoupling(random, block, rank);
    }
    for (int k = 0; k < border; k++) {
      system.column(k).addZ(random.nextInt(stages), random.nextInt(c + 2), 1);
      system.row(k).addZ(random.nextInt(stages), random.nextInt(c + 2), 0.3);
      system.row(k).addU(random.nextInt(stages), random.nextInt(c + 2), 0.3);
      system.row(k).addBorder(k, 2);
      system.row(k).addBorder(random.nextInt(border), 0.2);
    }
    return system;
  }

  private static void setCoupling(Random random, StageBlock block, int rank) {
    int c = block.carry.length;
    double[][] symmetric = new double[c][c];
    double[] vector = new double[c];
    for (int r = 0; r < rank; r++) {
      fill(random, vector, 0);
      for (int i = 0; i < c; i++) {
        for (int k = 0; k < c; k++) {
          symmetric[i][k] += vector[i] * vector[k];
        }
      }
    }
    block.coupling.set(symmetric, block.fractions, block.fractions);
  }

  static void fill(Random random, double[] values, double mean) {
    for (int i = 0; i < values.length; i++) {
      values[i] = mean + 0.4 * (random.nextDouble() - 0.5);
    }
  }
}
