package org.downcomer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.column.Column.BOTTOMS;
import static org.downcomer.column.Column.DISTILLATE;

import java.util.Comparator;
import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.junit.jupiter.api.Test;

class DesignTest {
  /** Equal parts of two components, with the recovery of each in its own product. */
  private static Separation.Builder binary(
      String light, String heavy, double vaporFraction, double top, double bottom) {
    Feed feed = Feed.atVaporFraction(1, new double[] {5, 5}, vaporFraction);
    return Separation.builder(Fluid.of(Eos.PR, light, heavy), feed, light, heavy)
        .pressure(8e5)
        .spec(Spec.recovery(DISTILLATE, top, light))
        .spec(Spec.recovery(BOTTOMS, bottom, heavy));
  }

  private static Separation.Builder threeAlkanes(String heavyKey) {
    Fluid fluid = Fluid.of(Eos.PR, "propane", "isobutane", "n-butane");
    Feed feed = Feed.atTemperature(1, new double[] {4, 2, 4}, 290);
    return Separation.builder(fluid, feed, "propane", heavyKey).pressure(14e5);
  }

  @Test
  void aBinarysFiguresAreThoseOfTheClosedForms() {
    Shortcut shortcut = Shortcut.of(binary("propane", "n-butane", 0, 0.98, 0.98).build());
    double alpha = shortcut.relativeVolatility();
    double fenske = Math.log(49 * 49) / Math.log(alpha);
    double underwood = (0.98 / 0.5 - alpha * 0.02 / 0.5) / (alpha - 1);
    assertThat(shortcut.feedCondition()).isEqualTo(1);
    assertThat(shortcut.minimumStages()).isCloseTo(fenske + 1, within(1e-8));
    assertThat(shortcut.minimumRefluxRatio().orElseThrow()).isCloseTo(underwood, within(1e-8));
    // Eduljee's fit of Gilliland's chart is independent of Molokanov's.
    double y = 0.75 * (1 - Math.pow(0.3 * underwood / (1.3 * underwood + 1), 0.5668));
    double stages = shortcut.stages().orElseThrow();
    assertThat(stages - 1).isCloseTo((fenske + y) / (1 - y), withinPercentage(4));
    // A symmetric split has as many stages above the feed as from it down.
    assertThat(shortcut.feedStage().orElseThrow()).isCloseTo(2 + (stages - 1) / 2, within(1e-6));
    assertThat(shortcut.warnings()).isEmpty();
  }

  @Test
  void kirkbrideLengthensTheSectionOfThePurerProduct() {
    Shortcut shortcut = Shortcut.of(binary("propane", "n-butane", 0, 0.9, 0.999).build());
    double above = shortcut.feedStage().orElseThrow() - 2;
    double ratio = Math.pow(Math.pow((0.5 / 5.495) / (0.005 / 4.505), 2) * 5.495 / 4.505, 0.206);
    assertThat(above / (shortcut.stages().orElseThrow() - 1 - above))
        .isCloseTo(ratio, within(1e-6));
  }

  /** With a boiling feed, a component between the keys has a recovery linear in its volatility. */
  @Test
  void underwoodDistributesAComponentBetweenTheKeys() {
    double[] feed = {3, 4, 3};
    Underwood least = Underwood.of(new double[] {4, 2, 1}, 4, feed, new double[] {2.7, 0, 0.3}, 1);
    double middle = 0.1 + (0.9 - 0.1) * (2 - 1) / (4 - 1);
    assertThat(least.distillate()).isCloseTo(2.7 + 4 * middle + 0.3, within(1e-9));
    double liquid = 10 * (0.9 - 4 * 0.1) / (4 - 1);
    assertThat(least.vapor() - least.distillate()).isCloseTo(liquid, within(1e-9));
  }

  @Test
  void theShortcutsProductsMeetPuritiesByMoleAndByMass() {
    Shortcut shortcut =
        Shortcut.of(
            threeAlkanes("isobutane")
                .spec(Spec.fraction(DISTILLATE, 0.97, "propane"))
                .spec(Spec.fraction(BOTTOMS, 0.01, "propane").byMass())
                .build());
    double[] top = shortcut.distillateFlows();
    assertThat(top[0] / Vectors.sum(top)).isCloseTo(0.97, within(1e-9));
    double propane = 44.0956 * (4 - top[0]);
    assertThat(propane / (propane + 58.1222 * (6 - top[1] - top[2]))).isCloseTo(0.01, within(1e-6));
    assertThat(shortcut.feedCondition()).isBetween(1.2, 1.6);
  }

  @Test
  void aSenselessFigureIsEmptyWithItsCause() {
    Shortcut sloppy = Shortcut.of(binary("propane", "n-hexane", 0, 0.8, 0.8).build());
    assertThat(sloppy.minimumRefluxRatio()).isEmpty();
    assertThat(sloppy.stages()).isEmpty();
    assertThat(sloppy.feedStage()).isEmpty();
    assertThat(sloppy.warnings()).anyMatch(text -> text.contains("no richer than the vapor"));
    assertThat(Shortcut.of(binary("propane", "n-hexane", 1, 0.85, 0.999).build()).warnings())
        .anyMatch(text -> text.contains("boilup below zero"));
    assertThat(Shortcut.of(binary("propane", "n-hexane", 0, 0.6, 0.6).build()).warnings())
        .anyMatch(text -> text.contains("under one equilibrium stage"));
  }

  @Test
  void anImpossibleTaskIsRefusedWithItsCause() {
    assertRefused(binary("n-butane", "propane", 0, 0.99, 0.99), "swap the keys");
    assertRefused(binary("propane", "n-butane", 0, 0.3, 0.3), "no more of the propane");
    assertRefused(binary("propane", "n-butane", 0, 0.99, 0.99).pressure(40e5), "cricondenbar");
    assertRefused(binary("CO2", "ethane", 0, 0.99, 0.99).pressure(25e5), "azeotrope");
    assertRefused(
        threeAlkanes("isobutane")
            .spec(Spec.recovery(DISTILLATE, 0.9, "propane"))
            .spec(Spec.recovery(BOTTOMS, 0.2, "propane")),
        "no split");
  }

  private static void assertRefused(Separation.Builder task, String cause) {
    assertThatThrownBy(() -> Design.of(task.build()))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void noShorterColumnDoesWithTheReflux() {
    Separation task =
        threeAlkanes("n-butane")
            .condenser(Condenser.PARTIAL)
            .murphree(0.8)
            .spec(Spec.recovery(DISTILLATE, 0.99, "propane"))
            .spec(Spec.recovery(BOTTOMS, 0.98, "n-butane"))
            .refluxMultiple(1.2)
            .build();
    Design design = Design.of(task);
    Candidate chosen = design.chosen().orElseThrow();
    double allowed = 1.2 * design.minimumRefluxRatio().orElseThrow();
    assertThat(chosen.refluxRatio()).isLessThanOrEqualTo(allowed);
    for (int stage = chosen.feedStage() - 4; stage <= chosen.feedStage() + 4; stage++) {
      ColumnResult shorter = ColumnSolver.solve(task.column(chosen.stages() - 1, stage));
      assertThat(shorter.converged()).isTrue();
      assertThat(new Candidate(shorter).refluxRatio()).isGreaterThan(allowed);
    }
    assertThat(design.warnings()).singleElement().asString().contains("will hold isobutane");
  }

  /** Two isomers have nearly constant volatility and molar overflow, as the shortcuts assume. */
  @Test
  void theSearchAgreesWithTheShortcutsWhereThoseHold() {
    Design design = Design.of(binary("isobutane", "n-butane", 0, 0.95, 0.95).build());
    Shortcut shortcut = design.shortcut();
    assertThat(design.minimumRefluxRatio().orElseThrow())
        .isCloseTo(shortcut.minimumRefluxRatio().orElseThrow(), withinPercentage(5));
    assertThat((double) design.chosen().orElseThrow().stages())
        .isCloseTo(shortcut.stages().orElseThrow(), withinPercentage(10));
    List<Candidate> curve = design.curve();
    assertThat((double) curve.get(0).stages()).isGreaterThan(shortcut.minimumStages());
    assertThat(curve)
        .hasSizeGreaterThan(10)
        .isSortedAccordingTo(Comparator.comparingInt(Candidate::stages))
        .isSortedAccordingTo(Comparator.comparingDouble(Candidate::reboilerDuty).reversed());
  }

  @Test
  void aRefluxBelowTheMinimumFailsButKeepsTheCurve() {
    Design design =
        Design.of(binary("propane", "n-butane", 0, 0.99, 0.99).refluxRatio(0.2).build());
    assertThat(design.result()).isEmpty();
    assertThat(design.failure().orElseThrow()).contains("below the minimum");
    assertThat(design.curve()).isNotEmpty();
    assertThat(design.warnings()).anyMatch(text -> text.contains("Gilliland"));
  }

  @Test
  void noFeedStageOfALongColumnNeedsLessThanTheMinimumReflux() {
    Fluid fluid = Fluid.of(Eos.PR, "hydrogen", "methane", "ethylene", "ethane", "propylene");
    Feed feed = Feed.atVaporFraction(1, new double[] {11, 38, 5, 33, 13}, 0.6);
    Separation task =
        Separation.builder(fluid, feed, "methane", "ethylene")
            .pressure(31e5)
            .condenser(Condenser.PARTIAL)
            .spec(Spec.recovery(DISTILLATE, 0.998, "methane"))
            .spec(Spec.recovery(BOTTOMS, 0.96, "ethylene"))
            .build();
    double least = Design.of(task).minimumRefluxRatio().orElseThrow();
    for (int stage : new int[] {4, 6, 12}) {
      assertThat(ColumnSolver.solve(task.column(60, stage)).valueOf(Spec.refluxRatio(1)))
          .isGreaterThan(0.999 * least);
    }
  }

  @Test
  void aFeedThatIsPurerThanTheDistillateIsNamed() {
    Separation task =
        Separation.builder(
                Fluid.of(Eos.PR, "n-hexane", "n-decane"),
                Feed.atVaporFraction(1, new double[] {99.7, 0.3}, 0),
                "n-hexane",
                "n-decane")
            .pressure(1e5)
            .spec(Spec.fraction(DISTILLATE, 0.99, "n-hexane"))
            .spec(Spec.fraction(BOTTOMS, 0.01, "n-hexane"))
            .build();
    assertThatThrownBy(() -> Shortcut.of(task))
        .hasMessageContainingAll("the feed already does better", "0.997");
  }
}
