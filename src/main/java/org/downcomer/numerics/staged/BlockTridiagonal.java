package org.downcomer.numerics.staged;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;

/**
 * Solves a cascade of {@link StageBlock}s by block elimination from the bottom up. Each stage costs
 * one dense inversion of order C + 2 instead of a factorization and solves of order 2 C + 2.
 */
public final class BlockTridiagonal {
  private final int components;
  private final StageBlock[] blocks;
  private final StagePivot[] pivots;
  private final double[] fromBelow;
  private final double[] scratch;
  final boolean[] everyStage;

  public BlockTridiagonal(int stages, int components) {
    this.components = components;
    blocks = new StageBlock[stages];
    pivots = new StagePivot[stages];
    for (int j = 0; j < stages; j++) {
      blocks[j] = new StageBlock(components);
      pivots[j] = new StagePivot(components + 2);
    }
    fromBelow = new double[components + 2];
    scratch = new double[components + 2];
    everyStage = new boolean[stages];
    Arrays.fill(everyStage, true);
  }

  /** The block of a stage counted from 0, for the caller to fill. */
  public StageBlock block(int stage) {
    return blocks[stage];
  }

  /**
   * Factors the blocks from {@code first} to before {@code end}, after those below. They keep their
   * values. Returns false if the system is singular.
   */
  boolean factor(int first, int end) {
    for (int j = end - 1; j >= first; j--) {
      for (int k = 0; k < components + 2; k++) {
        fillColumn(j, k);
      }
      if (!pivots[j].invert()) {
        return false;
      }
    }
    return true;
  }

  /** What unknown k of stage j does to that stage's rows, with the stages below following it. */
  private void fillColumn(int j, int k) {
    StageBlock block = blocks[j];
    if (j + 1 < blocks.length) {
      double direct = k < components ? -blocks[j + 1].above[k] : 0;
      double heat = -blocks[j + 1].aboveHeat[k];
      double[] byBalance = pivots[j + 1].uRows[k];
      double[] byHeat = pivots[j + 1].uRows[components];
      for (int i = 0; i < fromBelow.length; i++) {
        fromBelow[i] = direct * byBalance[i] + heat * byHeat[i];
      }
    } else {
      Arrays.fill(fromBelow, 0);
    }
    double[] u = pivots[j].uRows[k];
    equilibrate(block, block.response[k], u);
    u[components] = k == components ? 1 : 0;
    u[components + 1] = k == components + 1 ? 1 : 0;
    double[] rows = pivots[j].zRows[k];
    vaporTerms(block, u, rows);
    rows[components] += block.liquidHeat[k];
    if (k < components) {
      rows[k] += block.liquid[k];
      if (block.holds) {
        Vectors.addScaled(rows, block.liquidFractions[k], block.held);
      }
    }
  }

  private void equilibrate(StageBlock block, double[] source, double[] u) {
    double[] carry = block.carry;
    boolean any = false;
    for (int i = 0; i < carry.length; i++) {
      u[i] = source[i] + carry[i] * fromBelow[i];
      any |= u[i] != 0;
    }
    if (any) {
      block.coupling.solve(u);
    }
  }

  /** The part of each row that comes from this stage's vapor and from the vapor below. */
  private void vaporTerms(StageBlock block, double[] u, double[] rows) {
    double[] vapor = block.vapor;
    double[] below = block.below;
    double flow = u[components + 1];
    double flowBelow = fromBelow[components + 1];
    for (int i = 0; i < vapor.length; i++) {
      rows[i] = vapor[i] * (u[i] + flow) + below[i] * (fromBelow[i] + flowBelow);
    }
    rows[components] = Vectors.dot(block.vaporHeat, u) + Vectors.dot(block.belowHeat, fromBelow);
    rows[components + 1] = Vectors.dot(block.fractions, u);
  }

  /** Replaces the stage part of a right-hand side by the solution. */
  public void solve(StagedVector vector) {
    solve(vector, 0, blocks.length - 1, blocks.length - 1, everyStage);
  }

  /**
   * The same within one cascade, which begins at {@code first}.
   *
   * @param lastSource below this stage the right-hand side is zero
   * @param lastWanted below this stage the solution is left unfinished
   * @param withU by stage, whether u is wanted too
   */
  void solve(StagedVector vector, int first, int lastSource, int lastWanted, boolean[] withU) {
    Arrays.fill(fromBelow, 0);
    for (int j = lastSource; j >= first; j--) {
      double[] u = vector.u[j];
      equilibrate(blocks[j], u, u);
      u[components] = 0;
      u[components + 1] = 0;
      vaporTerms(blocks[j], u, scratch);
      Vectors.addScaled(vector.z[j], -1, scratch);
      System.arraycopy(u, 0, fromBelow, 0, u.length);
      if (j > first) {
        pivots[j].addVaporResponse(vector.z[j], fromBelow);
      }
    }
    for (int j = first; j <= lastWanted; j++) {
      double[] r = vector.z[j];
      if (j > first) {
        double[] zAbove = vector.z[j - 1];
        double[] above = blocks[j].above;
        for (int i = 0; i < above.length; i++) {
          r[i] -= above[i] * zAbove[i];
        }
        r[components] -= Vectors.dot(blocks[j].aboveHeat, zAbove);
      }
      if (withU[j]) {
        pivots[j].addVaporResponse(r, vector.u[j]);
      }
      pivots[j].solve(r, scratch);
    }
  }
}
