package org.downcomer.numerics.staged;

import java.util.Arrays;

/** The few nonzero entries of one border row or column. Refilling it reuses its storage. */
public final class BorderEntries {
  private static final int Z = 0;
  private static final int U = 1;
  private static final int BORDER = 2;

  private int[] places = new int[48];
  private double[] values = new double[16];
  private int count;

  public void clear() {
    count = 0;
  }

  /** Adds an entry at a stage's z: an unknown in a border row, an equation in a border column. */
  public void addZ(int stage, int index, double value) {
    add(Z, stage, index, value);
  }

  /** Adds an entry at a stage's u. */
  public void addU(int stage, int index, double value) {
    add(U, stage, index, value);
  }

  /** Adds, to a border row, the entry of a border unknown. */
  public void addBorder(int index, double value) {
    add(BORDER, -1, index, value);
  }

  private void add(int part, int stage, int index, double value) {
    if (count == values.length) {
      places = Arrays.copyOf(places, 6 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    places[3 * count] = part;
    places[3 * count + 1] = stage;
    places[3 * count + 2] = index;
    values[count++] = value;
  }

  /** The inner product with a vector. */
  public double dot(StagedVector vector) {
    double sum = 0;
    for (int e = 0; e < count; e++) {
      sum += values[e] * arrayOf(e, vector)[places[3 * e + 2]];
    }
    return sum;
  }

  /** The same over the stages from {@code first} to before {@code end}, and without the corner. */
  double dot(StagedVector vector, int first, int end) {
    double sum = 0;
    for (int e = 0; e < count; e++) {
      int stage = places[3 * e + 1];
      if (stage >= first && stage < end) {
        sum += values[e] * (places[3 * e] == Z ? vector.z : vector.u)[stage][places[3 * e + 2]];
      }
    }
    return sum;
  }

  /** Adds the entries at border unknowns to a row of the corner. */
  void addCornerTo(double[] row) {
    for (int e = 0; e < count; e++) {
      if (places[3 * e] == BORDER) {
        row[places[3 * e + 2]] += values[e];
      }
    }
  }

  /** Marks the stages at whose u there is an entry. */
  void markU(boolean[] stages) {
    for (int e = 0; e < count; e++) {
      if (places[3 * e] == U) {
        stages[places[3 * e + 1]] = true;
      }
    }
  }

  /** The last stage before {@code end} that has an entry; -1 if none has. */
  int lastStage(int end) {
    int last = -1;
    for (int e = 0; e < count; e++) {
      last = places[3 * e + 1] < end ? Math.max(last, places[3 * e + 1]) : last;
    }
    return last;
  }

  /** Adds a multiple of these entries to a vector. */
  public void addTo(StagedVector vector, double factor) {
    for (int e = 0; e < count; e++) {
      arrayOf(e, vector)[places[3 * e + 2]] += factor * values[e];
    }
  }

  private double[] arrayOf(int entry, StagedVector vector) {
    int part = places[3 * entry];
    return part == BORDER
        ? vector.border
        : (part == Z ? vector.z : vector.u)[places[3 * entry + 1]];
  }
}
