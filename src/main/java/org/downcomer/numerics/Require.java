package org.downcomer.numerics;

/** Argument checks of the public API, each failing with an {@link IllegalArgumentException}. */
public final class Require {
  private Require() {}

  public static double positive(String name, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
    }
    return value;
  }

  public static double nonNegative(String name, double value) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(name + " must be zero or more and finite, not " + value);
    }
    return value;
  }

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, not " + value);
    }
    return value;
  }

  /** Accepts 0 to 1, both included. */
  public static double fraction(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(name + " must lie from 0 to 1, not " + value);
    }
    return value;
  }

  /** A copy of {@code size} non-negative amounts, scaled to sum to one. */
  public static double[] composition(double[] amounts, int size) {
    if (amounts.length != size) {
      throw new IllegalArgumentException(
          "the composition has " + amounts.length + " entries for " + size + " components");
    }
    for (double amount : amounts) {
      nonNegative("each amount of a composition", amount);
    }
    positive("the sum of a composition", Vectors.sum(amounts));
    return Vectors.normalized(amounts);
  }
}
