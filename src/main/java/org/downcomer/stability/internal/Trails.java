package org.downcomer.stability.internal;

import org.downcomer.fluid.Root;

/**
 * The compositions that earlier trial phases passed through. A trial that comes upon one would only
 * repeat the rest of that walk. This matters near a critical point, where every walk is long and
 * all soon enter the same valley.
 */
final class Trails {
  private static final int CAPACITY = 32;

  private final double[][] fractions = new double[CAPACITY][];
  private final double[][] logs = new double[CAPACITY][];
  private final double[] reaches = new double[CAPACITY];
  private final Root[] roots = new Root[CAPACITY];
  private int count;
  private int finished;

  void clear() {
    count = 0;
    finished = 0;
  }

  /** Closes the last walk, so that the next may join it. */
  void beginWalk() {
    finished = count;
  }

  /**
   * Notes a point of the current walk, and the squared distance within which it stands for others.
   */
  void add(double[] x, double[] lnX, Root root, double reach) {
    if (count == CAPACITY) {
      return;
    }
    if (fractions[count] == null) {
      fractions[count] = new double[x.length];
      logs[count] = new double[x.length];
    }
    System.arraycopy(x, 0, fractions[count], 0, x.length);
    System.arraycopy(lnX, 0, logs[count], 0, x.length);
    roots[count] = root;
    reaches[count++] = reach;
  }

  /** Whether a composition lies on an earlier walk on the same root. */
  boolean contains(double[] x, double[] lnX, Root root) {
    for (int k = 0; k < finished; k++) {
      double room = roots[k] == root ? reaches[k] : 0;
      for (int i = 0; i < x.length && room > 0; i++) {
        room -= (x[i] - fractions[k][i]) * (lnX[i] - logs[k][i]);
      }
      if (room > 0) {
        return true;
      }
    }
    return false;
  }
}
