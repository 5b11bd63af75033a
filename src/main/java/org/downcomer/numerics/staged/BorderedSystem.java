package org.downcomer.numerics.staged;

import java.util.Arrays;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * Block-tridiagonal cascades with a border of extra unknowns and equations. A border equation may
 * touch any stage, and a border unknown the stages of one cascade. Each unknown costs a solve of
 * that cascade alone, so the cost is linear in the number of stages.
 *
 * <p>The first border unknowns are open: the caller finds them by solving, or safeguarding, the
 * small reduced system that is left. The others close recycles, and are eliminated here from the
 * Schur complement.
 */
public final class BorderedSystem {
  private static final double PIVOT_THRESHOLD = 1e3;

  private final BlockTridiagonal cascades;
  private final int[] ends;
  private final BorderEntries[] rows;
  private final BorderEntries[] columns;
  private final int open;
  private final int closed;

  /**
   * How everything follows each open unknown. They are kept only if there are no closed ones, and
   * then spare a solve.
   */
  private final StagedVector[] responses;

  private final StagedVector scratch;
  private final int[] cascadeOf;
  private final int[] lastEntry;
  private final int[] readers;
  private final boolean[] readInU;
  private final double[][] schur;
  private final double[][] recycles;
  private final DenseLu lu;

  /** By closed unknown, how it falls as each open one rises. */
  private final double[][] followers;

  private final double[] closedValues;

  /** Takes for each cascade the stage after its last. */
  public BorderedSystem(int[] ends, int components, int open, int borderSize) {
    int stages = ends[ends.length - 1];
    this.ends = ends;
    this.open = open;
    closed = borderSize - open;
    cascades = new BlockTridiagonal(stages, components);
    rows = new BorderEntries[borderSize];
    columns = new BorderEntries[borderSize];
    for (int k = 0; k < borderSize; k++) {
      rows[k] = new BorderEntries();
      columns[k] = new BorderEntries();
    }
    responses = new StagedVector[closed == 0 ? open : 0];
    for (int k = 0; k < responses.length; k++) {
      responses[k] = new StagedVector(stages, components, 0);
    }
    scratch = new StagedVector(closed > 0 ? stages : 0, components, 0);
    cascadeOf = new int[borderSize];
    lastEntry = new int[borderSize];
    readers = new int[borderSize];
    readInU = new boolean[stages];
    schur = Vectors.matrix(borderSize, borderSize);
    recycles = Vectors.matrix(closed, closed);
    lu = new DenseLu(closed, PIVOT_THRESHOLD);
    followers = Vectors.matrix(closed, open);
    closedValues = new double[closed];
  }

  public StageBlock block(int stage) {
    return cascades.block(stage);
  }

  /** A border equation, with its entries in the corner too. */
  public BorderEntries row(int index) {
    return rows[index];
  }

  /** A border unknown's entries in the stage equations. */
  public BorderEntries column(int index) {
    return columns[index];
  }

  /** Returns false if the cascades or the recycles are singular. */
  public boolean factor() {

    for (int k = 0; k < rows.length; k++) {
      Arrays.fill(schur[k], 0);
      rows[k].addCornerTo(schur[k]);
      rows[k].markU(readInU);
      lastEntry[k] = columns[k].lastStage(Integer.MAX_VALUE);
      int found = Arrays.binarySearch(ends, lastEntry[k]);
      cascadeOf[k] = found < 0 ? -found - 1 : found + 1;
    }
    // Each cascade is eliminated while its factors are still in the cache.
    for (int c = ends.length - 1; c >= 0; c--) {
      if (!cascades.factor(first(c), ends[c])) {
        return false;
      }
      eliminate(c);
    }
    for (int r = 0; r < closed; r++) {
      System.arraycopy(schur[open + r], open, recycles[r], 0, closed);
    }
    if (!lu.factor(recycles, closed)) {
      return false;
    }
    for (int r = 0; r < closed; r++) {
      System.arraycopy(schur[open + r], 0, followers[r], 0, open);
    }
    lu.solveAll(followers);
    return true;
  }

  /** Adds to the Schur complement what the border equations see of one cascade. */
  private void eliminate(int cascade) {
    int first = first(cascade);
    int end = ends[cascade];
    int count = 0;
    int lastRead = first;
    for (int r = 0; r < rows.length; r++) {
      int last = rows[r].lastStage(end);
      if (last >= first) {
        readers[count++] = r;
        lastRead = Math.max(lastRead, last);
      }
    }
    for (int k = 0; k < columns.length; k++) {
      if (cascadeOf[k] == cascade) {
        StagedVector response = closed == 0 ? responses[k] : scratch;
        response.clear(first, closed == 0 ? end : Math.max(lastRead, lastEntry[k]) + 1);
        columns[k].addTo(response, -1);
        cascades.solve(
            response,
            first,
            lastEntry[k],
            closed == 0 ? end - 1 : lastRead,
            closed == 0 ? cascades.everyStage : readInU);
        for (int r = 0; r < count; r++) {
          schur[readers[r]][k] += rows[readers[r]].dot(response, first, end);
        }
      }
    }
  }

  private int first(int cascade) {
    return cascade == 0 ? 0 : ends[cascade - 1];
  }

  /** Fills the reduced matrix: how each open equation follows each open unknown. */
  public void reducedMatrix(double[][] matrix) {
    for (int r = 0; r < open; r++) {
      System.arraycopy(schur[r], 0, matrix[r], 0, open);
      for (int k = 0; k < closed; k++) {
        if (schur[r][open + k] != 0) {
          Vectors.addScaled(matrix[r], -schur[r][open + k], followers[k]);
        }
      }
    }
  }

  private double throughClosed(int row, double[] values) {
    double sum = 0;
    for (int k = 0; k < closed; k++) {
      sum += schur[row][open + k] * values[k];
    }
    return sum;
  }

  /**
   * Begins a solve whose right-hand side is factor times source. {@link #finish} ends it.
   *
   * @param reduced receives the right-hand side that is left for the open equations
   */
  public void begin(double factor, StagedVector source, StagedVector solution, double[] reduced) {
    solution.set(factor, source);
    Arrays.fill(solution.border, 0);
    cascades.solve(solution);
    for (int k = 0; k < closed; k++) {
      closedValues[k] = factor * source.border[open + k] - rows[open + k].dot(solution);
    }
    lu.solve(closedValues);
    for (int k = 0; k < open; k++) {
      reduced[k] =
          factor * source.border[k] - rows[k].dot(solution) - throughClosed(k, closedValues);
    }
  }

  /** Completes the solution, whose open border unknowns the caller has set. */
  public void finish(StagedVector solution) {
    for (int k = 0; k < responses.length; k++) {
      solution.add(solution.border[k], responses[k], first(cascadeOf[k]), ends[cascadeOf[k]]);
    }
    if (closed > 0) {
      scratch.clear();
      for (int k = 0; k < closed; k++) {
        solution.border[open + k] = closedValues[k] - Vectors.dot(followers[k], solution.border);
      }
      for (int k = 0; k < columns.length; k++) {
        columns[k].addTo(scratch, -solution.border[k]);
      }
      cascades.solve(scratch);
      solution.add(1, scratch);
    }
  }
}
