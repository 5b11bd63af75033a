package org.downcomer.column.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds specs that a mass balance or the phase rule shows to be impossible or to say the same thing
 * twice.
 */
public final class SpecRules {
  /** Two values this near each other are the same value, rounded. */
  private static final double SAME = 1e-6;

  /** A product's flow as one spec fixes it, on that spec's basis. */
  private record Rate(Spec source, String product, double flow) {}

  private final ColumnLayout layout;
  private final List<Spec> specs;
  private final List<Rate> rates = new ArrayList<>();
  private @Nullable Diagnosis found;

  private SpecRules(ColumnLayout layout) {
    this.layout = layout;
    specs = layout.specs;
  }

  /** The first conflict; null if there is none. */
  public static @Nullable Diagnosis conflict(ColumnLayout layout) {
    SpecRules rules = new SpecRules(layout);
    for (int a = 0; a < rules.specs.size(); a++) {
      rules.addRate(rules.specs.get(a));
      for (int b = a + 1; b < rules.specs.size(); b++) {
        rules.checkPair(rules.specs.get(a), rules.specs.get(b));
      }
    }
    for (Basis basis : Basis.values()) {
      rules.checkRates(basis);
    }
    for (Rate rate : rules.rates) {
      for (Spec spec : rules.specs) {
        rules.checkAgainstRate(spec, rate);
      }
    }
    return rules.found;
  }

  private void addRate(Spec spec) {
    if (spec.kind() == Spec.Kind.DISTILLATE_TO_FEED) {
      rates.add(new Rate(spec, Column.DISTILLATE, spec.value() * wholeFeed(spec.basis())));
    }
    for (Stream product : layout.products) {
      if (spec.kind() == Spec.Kind.PRODUCT_RATE && product.name().equals(spec.product())) {
        rates.add(new Rate(spec, spec.product(), spec.value()));
      }
    }
    for (Spec ratio : specs) {
      if (spec.kind() == Spec.Kind.REFLUX_RATE
          && ratio.kind() == Spec.Kind.REFLUX_RATIO
          && ratio.basis() == spec.basis()
          && layout.distillates.size() == 1) {
        rates.add(new Rate(spec, Column.DISTILLATE, spec.value() / ratio.value()));
      }
    }
  }

  private void checkPair(Spec first, Spec second) {
    checkPhaseRule(first, second);
    checkPhaseRule(second, first);
    if (first.kind() != second.kind() || first.basis() != second.basis()) {
      return;
    }
    boolean sameProduct = first.product().equals(second.product());
    boolean sameGroup = Arrays.equals(group(first), group(second));
    if (sameProduct
        && sameGroup
        && first.stage() == second.stage()
        && first.distilled() == second.distilled()
        && first.lighter().equals(second.lighter())
        && Arrays.equals(
            layout.weights(first.basis(), first.over()),
            layout.weights(first.basis(), second.over()))) {
      alreadyFixed(first, second, first.value());
    } else if (first.kind() == Spec.Kind.RECOVERY && sameGroup) {
      checkShares(first, second, layout.outlets() == 2);
    } else if (first.kind() == Spec.Kind.FRACTION && sameProduct) {
      double[] both = group(first);
      boolean apart = Vectors.dot(both, group(second)) == 0;
      Vectors.addScaled(both, 1, group(second));
      if (apart) {
        checkShares(first, second, Arrays.equals(both, layout.weights(first.basis())));
      }
    } else if (first.kind() == Spec.Kind.FRACTION && sameGroup && layout.outlets() == 2) {
      checkLeverRule(first, second);
    }
  }

  /** With two components, a saturated product's composition fixes its temperature. */
  private void checkPhaseRule(Spec fraction, Spec temperature) {
    if (layout.components != 2
        || fraction.kind() != Spec.Kind.FRACTION
        || temperature.kind() != Spec.Kind.TEMPERATURE) {
      return;
    }
    Stream product = layout.stream(fraction.product());
    int stage = temperature.stage();
    boolean saturated = layout.column.efficiency(stage) == 1;
    for (Feed feed : layout.column.feeds()) {
      saturated &=
          !(product.takesBypass()
              && (product.liquid()
                  ? feed.isBelowStage() && feed.stage() == layout.stages
                  : feed.isAboveStage() && feed.stage() == 1));
    }
    if (product.stage() + 1 != stage || !saturated) {
      return;
    }
    double[] amounts = layout.weights(fraction.basis());
    for (int i = 0; i < 2; i++) {
      amounts[i] = (group(fraction)[i] > 0 ? fraction.value() : 1 - fraction.value()) / amounts[i];
    }
    double pressure = layout.column.pressure(stage);
    try {
      FlashResult state =
          Flash.of(layout.fluid).firstAtPressure(pressure, product.liquid() ? 0 : 1, amounts);
      double subcooling = stage == 1 ? layout.column.subcooling() : 0;
      alreadyFixed(fraction, temperature, state.temperature() - subcooling);
    } catch (CalculationException supercritical) {
      // The search then finds the pressure at fault.
      return;
    }
  }

  /** Two shares of one whole, which they make up between them if they are its only parts. */
  private void checkShares(Spec first, Spec second, boolean onlyParts) {
    if (onlyParts) {
      alreadyFixed(first, second, 1 - first.value());
    } else if (first.value() + second.value() >= 1) {
      beyond(first, second, "below", 1 - first.value());
    }
  }

  private void checkLeverRule(Spec first, Spec second) {
    double inFeed = Vectors.dot(group(first), layout.feed) / wholeFeed(first.basis());
    if ((first.value() - inFeed) * (second.value() - inFeed) >= 0) {
      beyond(
          first, second, first.value() > inFeed ? "below the feed's" : "above the feed's", inFeed);
    }
  }

  private void checkRates(Basis basis) {
    double sum = 0;
    List<Rate> counted = new ArrayList<>();
    for (Rate rate : rates) {
      if (rate.source.basis() != basis) {
        continue;
      }
      for (Rate earlier : counted) {
        if (earlier.product.equals(rate.product)) {
          alreadyFixed(earlier.source, rate.source, rate.source.value() * earlier.flow / rate.flow);
        }
      }
      counted.add(rate);
      sum += rate.flow;
    }
    if (counted.isEmpty()) {
      return;
    }
    double feed = wholeFeed(basis);
    boolean allFixed = counted.size() == layout.outlets();
    if (allFixed ? sum > feed * (1 + SAME) : sum >= feed * (1 - 1e-12)) {
      exceed(counted, sum, feed, Spec.distillateRate(1).by(basis).measure());
    } else if (allFixed) {
      Rate second = counted.get(1);
      double implied = second.source.value() * (second.flow + feed - sum) / second.flow;
      alreadyFixed(counted.get(0).source, second.source, implied);
    }
  }

  private void exceed(List<Rate> counted, double sum, double feed, Measure measure) {
    List<String> names = new ArrayList<>();
    for (Rate rate : counted) {
      names.add(rate.product);
    }
    report(
        new Diagnosis(Cause.PRODUCTS_EXCEED_FEED)
            .say("the products exceed the feed: the specs ask for ", measure, sum)
            .say(" of " + String.join(" and ", names))
            .conclude(", but all products together have only ", measure, feed)
            .say("; ask for less than that"));
  }

  /** A product of fixed flow can hold no more of anything than is fed, and must take the rest. */
  private void checkAgainstRate(Spec spec, Rate rate) {
    boolean fraction = spec.kind() == Spec.Kind.FRACTION;
    if ((!fraction && spec.kind() != Spec.Kind.RECOVERY) || spec.basis() != rate.source.basis()) {
      return;
    }
    double feed = wholeFeed(spec.basis());
    boolean own = spec.product().equals(rate.product);
    if (!own && layout.outlets() > 2) {
      return;
    }
    double flow = own ? rate.flow : feed - rate.flow;
    double fed = Vectors.dot(group(spec), layout.feed);
    double whole = fraction ? flow : fed;
    double most = Math.min(fed, flow) / whole;
    double least = (flow - (feed - fed)) / whole;
    if (spec.value() > most) {
      beyond(rate.source, spec, "below", most);
    } else if (spec.value() < least) {
      beyond(rate.source, spec, "above", least);
    }
  }

  private void alreadyFixed(Spec first, Spec second, double implied) {
    boolean same = Math.abs(implied - second.value()) <= SAME * Math.abs(second.value());
    report(
        new Diagnosis(same ? Cause.REPEATED_SPECS : Cause.CONTRADICTORY_SPECS)
            .say(
                same ? "two specs repeat each other: " : "two specs contradict each other: ", first)
            .conclude(" already fixes the " + second + " at ", second.measure(), implied)
            .say("; replace one of them by a spec on something else, such as ")
            .say(SpecValues.isOnFlows(first) ? "a product's rate or purity" : "the reflux ratio"));
  }

  private void beyond(Spec first, Spec second, String side, double bound) {
    report(
        new Diagnosis(Cause.CONTRADICTORY_SPECS)
            .say("two specs contradict each other: with ", first)
            .say(", the mass balance rules out ", second)
            .conclude("; it has to stay " + side + " ", second.measure(), bound));
  }

  private void report(Diagnosis diagnosis) {
    found = found == null ? diagnosis : found;
  }

  private double[] group(Spec spec) {
    return layout.weights(spec.basis(), spec.components());
  }

  private double wholeFeed(Basis basis) {
    return Vectors.dot(layout.weights(basis), layout.feed);
  }
}
