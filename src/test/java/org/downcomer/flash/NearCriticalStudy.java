package org.downcomer.flash;

import java.util.Locale;

/** Prints what Michelsen's explicit split saves as the critical point is approached. */
public final class NearCriticalStudy {
  private static final double[] LIQUID_FRACTIONS = {0.05, 0.3, 0.5, 0.9};

  private NearCriticalStudy() {}

  public static void main(String[] args) {
    System.out.println("| delta | T - Tc at 0.3, K | 0.05 | 0.3 | 0.5 | 0.9 |");
    System.out.println("|---|---|---|---|---|---|");
    for (double delta : new double[] {0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4}) {
      double offset =
          NearCriticalState.at(0.3, delta).temperature() - NearCriticalState.CRITICAL.temperature();
      System.out.printf(Locale.ROOT, "| %.4f | %.4f |", delta, offset);
      for (double beta : LIQUID_FRACTIONS) {
        NearCriticalState state = NearCriticalState.at(beta, delta);
        System.out.printf(
            " %s / %s |", cell(state.flash(true), beta), cell(state.flash(false), beta));
      }
      System.out.println();
    }
  }

  private static String cell(FlashResult result, double beta) {
    if (result.phases().size() == 1) {
      return "missed";
    }
    boolean right = Math.abs(1 - result.vaporFraction() - beta) < 0.01;
    return result.iterations() + (right ? "" : " (inexact)");
  }
}
