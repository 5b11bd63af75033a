package org.downcomer.numerics.staged;

import java.util.Arrays;

/**
 * A block-tridiagonal cascade with a border of extra unknowns and equations that may touch any
 * stage. Its cost is linear in the number of stages.
 *
 * <p>The first border unknowns are open. The solution is a base vector plus one response for each
 * of them, and the caller weights the responses by solving, or safeguarding, the small reduced
 * system that is left. The other border unknowns close recycles and are eliminated here.
 */
public final class BorderedSystem {
  private final BlockTridiagonal cascade;
  private final BorderEntries[] rows;
  private final BorderEntries[] columns;
  private final StagedVector[] responses;
  private final int open;

  public BorderedSystem(int stages, int components, int open, int borderSize) {
    this.open = open;
    cascade = new BlockTridiagonal(stages, components);
    rows = new BorderEntries[borderSize];
    columns = new BorderEntries[borderSize];
    responses = new StagedVector[borderSize];
    for (int k = 0; k < borderSize; k++) {
      rows[k] = new BorderEntries();
      columns[k] = new BorderEntries();
      responses[k] = new StagedVector(stages, components, borderSize);
    }
  }

  public StageBlock block(int stage) {
    return cascade.block(stage);
  }

  /** A border equation, with its entries in the corner too. */
  public BorderEntries row(int index) {
    return rows[index];
  }

  /** A border unknown's entries in the stage equations. */
  public BorderEntries column(int index) {
    return columns[index];
  }

  /** Factors the cascade and finds the responses. Returns false if the cascade is singular. */
  public boolean factor() {
    if (!cascade.factor()) {
      return false;
    }
    for (int k = rows.length - 1; k >= 0; k--) {
      StagedVector response = responses[k];
      response.clear();
      columns[k].addTo(response, -1);
      response.border[k] = 1;
      cascade.solve(response);
      for (int closed = rows.length - 1; closed > k && closed >= open; closed--) {
        close(closed, 0, response);
      }
    }
    return true;
  }

  /**
   * Solves every equation but the open ones, with the open unknowns at zero.
   *
   * @param base receives the solution of the system with right-hand side factor times source
   * @param reduced receives the right-hand side that is left for the open equations
   */
  public void solve(double factor, StagedVector source, StagedVector base, double[] reduced) {
    base.set(factor, source);
    Arrays.fill(base.border, 0);
    cascade.solve(base);
    for (int closed = rows.length - 1; closed >= open; closed--) {
      close(closed, factor * source.border[closed], base);
    }
    for (int k = 0; k < open; k++) {
      reduced[k] = factor * source.border[k] - rows[k].dot(base);
    }
  }

  private void close(int k, double target, StagedVector vector) {
    vector.add((target - rows[k].dot(vector)) / rows[k].dot(responses[k]), responses[k]);
  }

  /** Fills the reduced matrix: how each open equation follows each open unknown. */
  public void reducedMatrix(double[][] matrix) {
    for (int r = 0; r < open; r++) {
      for (int k = 0; k < open; k++) {
        matrix[r][k] = rows[r].dot(responses[k]);
      }
    }
  }

  /** How everything follows a unit change of an open unknown. */
  public StagedVector response(int index) {
    return responses[index];
  }
}
