package org.downcomer.flash.internal;

import org.downcomer.numerics.Vectors;

/**
 * The two liquids last found at one place, such as a stage, as a start for the next split there.
 */
public final class TieLine {
  final double[][] ends;
  boolean known;

  public TieLine(int components) {
    ends = Vectors.matrix(2, components);
  }

  void set(double[] first, double[] second) {
    System.arraycopy(first, 0, ends[0], 0, first.length);
    System.arraycopy(second, 0, ends[1], 0, second.length);
    known = true;
  }
}
