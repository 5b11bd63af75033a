package org.downcomer.numerics;

import java.util.function.DoublePredicate;

/**
 * Finds where a yes-or-no test changes its answer. A library's solver wants a number with a sign,
 * and takes two tests for each halving; LibraryBenchmark has the comparison.
 */
public final class Bisection {
  private Bisection() {}

  /** The last value found to pass, between one that does and one that does not. */
  public static double lastPassing(
      DoublePredicate test, double passing, double failing, int halvings) {
    double inside = passing;
    double outside = failing;
    for (int k = 0; k < halvings; k++) {
      double middle = 0.5 * (inside + outside);
      if (test.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
