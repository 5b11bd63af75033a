package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.downcomer.flash.internal.Equilibrium.Part;
import org.downcomer.flash.internal.Saturation.Given;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Bisection;
import org.jspecify.annotations.Nullable;

/** Finds a vapor fraction by isothermal flashes along an isobar or isotherm, and bisection. */
final class VaporScan {
  private static final int INTERVALS = 150;

  /** How often an interval is halved when its ends have different phases. */
  private static final int REFINEMENTS = 5;

  private static final int BISECTIONS = 44;
  private static final double LEAST_PRESSURE = 1e-6;

  final List<Equilibrium> ordinary = new ArrayList<>();
  final List<Equilibrium> retrograde = new ArrayList<>();

  private final Feed feed;
  private final Given given;
  private final double value;
  private final double fraction;
  private final IsothermalFlash flash;
  private int steps;

  VaporScan(Feed feed, Given given, double value, double fraction) {
    this.feed = feed;
    this.given = given;
    this.value = value;
    this.fraction = fraction;
    flash = new IsothermalFlash(feed, true);
  }

  /** Scans from the side of the vapor: down from a high temperature, or up from a vacuum. */
  void run(double coldest) {
    double hottest = 0;
    for (int i = 0; i < feed.size; i++) {
      hottest = Math.max(hottest, 1.2 * feed.component(i).criticalTemperature());
    }
    double first = given == Given.PRESSURE ? hottest : LEAST_PRESSURE;
    double last = given == Given.PRESSURE ? coldest : LineTracer.HIGHEST_PRESSURE;
    Equilibrium before = null;
    for (int k = 0; k <= INTERVALS; k++) {
      double way = (double) k / INTERVALS;
      // Little happens from one decade of vacuum to the next.
      way = given == Given.PRESSURE ? way : Math.pow(way, 0.4);
      Equilibrium next = at(first * Math.pow(last / first, way));
      if (before != null && next != null) {
        search(before, next, REFINEMENTS);
      }
      before = next == null ? before : next;
    }
  }

  private void search(Equilibrium before, Equilibrium next, int refinements) {
    boolean alike =
        before.parts().size() == next.parts().size()
            && before.parts().get(0).kind() == next.parts().get(0).kind();
    Equilibrium middle =
        alike || refinements == 0 ? null : at(Math.sqrt(free(before) * free(next)));
    if (middle != null) {
      search(before, middle, refinements - 1);
      search(middle, next, refinements - 1);
    } else if (exceeds(before) != exceeds(next)) {
      Equilibrium state = exceeds(before) ? bisect(next, before) : bisect(before, next);
      if (state != null) {
        (exceeds(before) ? ordinary : retrograde).add(state.after(steps));
      }
    }
  }

  /** Null where the flash fails, as it may among the many liquids of a very cold mixture. */
  private @Nullable Equilibrium at(double free) {
    try {
      Equilibrium state =
          given == Given.PRESSURE ? flash.solve(free, value) : flash.solve(value, free);
      steps += state.iterations();
      return state;
    } catch (CalculationException e) {
      return null;
    }
  }

  private boolean exceeds(Equilibrium state) {
    boolean allVapor = state.parts().size() == 1 && state.vaporFraction() == 1;
    return allVapor || (fraction < 1 && state.vaporFraction() > fraction);
  }

  private double free(Equilibrium state) {
    return given == Given.PRESSURE ? state.temperature() : state.pressure();
  }

  private @Nullable Equilibrium bisect(Equilibrium firstLess, Equilibrium firstMore) {
    Equilibrium[] ends = {firstLess, firstMore};
    boolean[] failed = {false};
    DoublePredicate holdsMore =
        lnFree -> {
          Equilibrium middle = failed[0] ? null : at(Math.exp(lnFree));
          failed[0] = middle == null;
          boolean above = middle != null && exceeds(middle);
          if (middle != null) {
            ends[above ? 1 : 0] = middle;
          }
          return above;
        };
    Bisection.lastPassing(
        holdsMore, Math.log(free(firstMore)), Math.log(free(firstLess)), BISECTIONS);
    if (failed[0]) {
      return null;
    }
    Equilibrium less = ends[0];
    Equilibrium more = ends[1];
    Part vapor = more.parts().get(0);
    int twin = Lever.twinOf(vapor, less.parts());
    if (twin >= 0 && less.parts().get(twin).kind() != PhaseKind.VAPOR) {
      // Only the name of a dense phase has changed.
      return null;
    }
    double rise = more.vaporFraction() - less.vaporFraction();
    double share = rise > 0 ? Math.min(1, (fraction - less.vaporFraction()) / rise) : 1;
    Equilibrium state = Lever.between(feed, less, more, share);
    boolean fits = state.parts().size() > 1 && Math.abs(state.vaporFraction() - fraction) < 1e-9;
    return fits && state.parts().get(0).kind() == PhaseKind.VAPOR ? state : null;
  }
}
