package org.downcomer.report.mixture;

import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.stability.Expansion;

/** Says in plain words what the terms of Michelsen's expansion tell of a mixture. */
record ExpansionWords(Expansion expansion, boolean critical) {
  /** Above this b, which is 1/2 in an ideal mixture, a state is not next to a critical point. */
  private static final double FAR = 0.1;

  /** Adds the key to all of a report's expansions. */
  static void key(Report report) {
    Table key = report.table("Reading an expansion").column("term").column("meaning");
    key.add("series")
        .add(
            "b s^2 + c s^3 + d* s^4 is the Gibbs energy over RT to form a trace of a phase at distance s");
    key.add("b")
        .add("Resistance to a split: 1/2 in an ideal mixture, 0 at the limit of local stability");
    key.add("c")
        .add(
            "Which way a split leans: to a heavier phase if negative, to a lighter one if positive");
    key.add("d, d*").add("Resistance to a wide split: d along u alone, d* along the easiest path");
    key.add("u")
        .add(
            "The easiest change of composition. u/sqrt(z) is in proportion to each component's ln K");
    key.add("w*")
        .add("How the easiest path bends away from u: each mole fraction gains sqrt(z) w* s^2");
  }

  String b() {
    if (critical) {
      return "zero, as at every critical point";
    } else if (expansion.b() < 0) {
      return "negative: the mixture splits at the least disturbance";
    }
    return "positive: the mixture withstands small disturbances";
  }

  String c() {
    if (critical) {
      return "zero, as at every critical point";
    } else if (Math.abs(expansion.b()) > FAR) {
      return "tells little this far from a critical point";
    }
    return expansion.c() < 0
        ? "negative: a heavier phase forms more easily, as at a dew point"
        : "positive: a lighter phase forms more easily, as at a bubble point";
  }

  String dStar() {
    if (expansion.dStar() == Double.NEGATIVE_INFINITY) {
      return "the mixture is unstable in a second direction too";
    } else if (critical) {
      return expansion.dStar() > 0
          ? "positive: the point is locally stable"
          : "not positive: the point lies inside a split, and cannot be observed";
    }
    return expansion.dStar() > 0
        ? "positive: the series has a lowest point"
        : "not positive: the series has no lowest point";
  }

  /** Of c^2 - 4 b d* (eq. 55). */
  String indicator() {
    if (Math.abs(expansion.b()) > FAR || !(expansion.dStar() > 0)) {
      return "the series is no guide at this state; run flash";
    }
    return expansion.stabilityIndicator() > 0
        ? "positive: the series predicts two phases; flash decides"
        : "not positive: the series predicts one phase; flash decides";
  }
}
