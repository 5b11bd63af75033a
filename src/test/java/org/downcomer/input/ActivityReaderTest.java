package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair;
import org.downcomer.fluid.activity.VaporPressure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters pasted as their sources print them, against the sources' own equations. */
class ActivityReaderTest {
  private static final double T = 340;
  private static final double MMHG = 101_325.0 / 760;

  private static String text(String fluid) {
    return "fluid: {"
        + fluid
        + "}\ncolumn: {stages: 5, pressure: 1 atm, specs: [reflux-ratio: 2, boilup-ratio: 2],"
        + " feeds: [{stage: 3, flows: {water: 1 mol/s}, vapor-fraction: 0}]}";
  }

  private static Fluid fluid(String fluid) {
    return Cases.column(text(fluid)).fluid();
  }

  private static ActivityModel pair(String model, String parameters) {
    return fluid(
            "model: %s, components: [ethanol, water], pairs: [{between: [ethanol, water], %s}]"
                .formatted(model, parameters))
        .activityModel()
        .orElseThrow();
  }

  /** Of the first component in the second. */
  private static double lnGammaAtInfiniteDilution(ActivityModel model) {
    return Math.log(model.activityCoefficients(T, new double[] {0, 1})[0]);
  }

  @Test
  void aspensNrtlHasSixTerms() {
    ActivityModel model =
        pair(
            "nrtl",
            "a: [-0.8, 3.4], b: [246 K, -586 K], c: 0.25, d: 0.001, e: [0.01, -0.02], f: [1e-4, 2e-4]");
    double forward = -0.8 + 246 / T + 0.01 * Math.log(T) + 1e-4 * T;
    double backward = 3.4 - 586 / T - 0.02 * Math.log(T) + 2e-4 * T;
    double alpha = 0.25 + 0.001 * (T - 273.15);
    assertThat(lnGammaAtInfiniteDilution(model))
        .isCloseTo(backward + forward * Math.exp(-alpha * forward), within(1e-12));
    assertThat(model.pairs().get(0).origin()).isEqualTo(BinaryPair.Origin.GIVEN);
  }

  @Test
  void aspensWilsonHasFive() {
    ActivityModel model =
        pair(
            "wilson",
            "a: [-2.5, -0.05], b: [346 K, -69 K], c: [0.01, 0], d: [0, 1e-4], e: [500, 0]");
    double lnForward = -2.5 + 346 / T + 0.01 * Math.log(T) + 500 / (T * T);
    double backward = Math.exp(-0.05 - 69 / T + 1e-4 * T);
    assertThat(lnGammaAtInfiniteDilution(model)).isCloseTo(1 - lnForward - backward, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "nrtl, 'energies: [-57.96 cal/mol, 1241.74 cal/mol], alpha: 0.2937'",
    "uniquac, 'energies: [173.80 cal/mol, 109.87 cal/mol]'",
    "wilson, 'energies: [382.30 cal/mol, 955.45 cal/mol]'"
  })
  void dechemasEnergiesGiveTheDatabanksPair(String model, String parameters) {
    ActivityModel databank =
        fluid("model: " + model + ", components: [ethanol, water]").activityModel().orElseThrow();
    assertThat(lnGammaAtInfiniteDilution(pair(model, parameters)))
        .isCloseTo(lnGammaAtInfiniteDilution(databank), within(1e-3));
  }

  @Test
  void antoineConstantsComeInAnyUnits() {
    Fluid fluid =
        fluid(
            "model: ideal, components: [{name: water, vapor-pressure:"
                + " {antoine: [8.07131, 1730.63, 233.426], units: [mmHg, C], log: log10}}]");
    VaporPressure read = fluid.activityModel().orElseThrow().liquids().get(0).vaporPressure();
    double printed = MMHG * Math.pow(10, 8.07131 - 1730.63 / (T - 273.15 + 233.426));
    assertThat(Math.exp(read.lnPressure(T))).isCloseTo(printed, within(1e-6 * printed));
  }

  @Test
  void aGasDissolvesByHenrysLaw() {
    Fluid fluid =
        fluid(
            "model: nrtl, components: [CO2, water],"
                + " henry: [{gas: CO2, solvent: water, unit: bar, a: 15.45, b: -2400 K}]");
    FlashResult result = Flash.of(fluid).tp(300, 1e5, new double[] {1, 1});
    double partial = 1e5 * result.phases().get(0).composition()[0];
    double dissolved = result.phases().get(1).composition()[0];
    assertThat(partial / dissolved / 1e5).isCloseTo(Math.exp(15.45 - 2400 / 300.0), within(1e-3));
  }

  @Test
  void polarLiquidsGetAnActivityModelUnlessTheCaseNamesAnother() {
    assertThat(fluid("components: [ethanol, water]").activityModel()).isPresent();
    assertThat(fluid("eos: srk, components: [ethanol, water]").eos()).hasValue(Eos.SRK);
    assertThat(fluid("components: [ethanol, water], kij: none").eos()).hasValue(Eos.SRK);
    assertThat(fluid("components: [methane, water]").eos()).hasValue(Eos.PR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "model: nrlt | did you mean 'nrtl'",
        "model: srk, pairs: [] | belongs to an activity model",
        "model: nrtl, kij: none | belongs to an equation of state",
        "model: nrtl, liquids: 3 | liquids",
        "model: unifac, pairs: [{between: [ethanol, water]}] | takes no pair parameters",
        "model: wilson, pairs: [{between: [ethanol, water], alpha: 0.3}] | only NRTL has an alpha",
        "model: nrtl, pairs: [{between: [water, water]}] | two different components",
        "model: nrtl, pairs: [{between: [ethanol, acetone]}] | not one of fluid.components",
        "model: nrtl, pairs: [{between: [ethanol, water], a: [1]}] | for ij and ji",
        "model: nrtl, pairs: [{between: [ethanol, water], a: [246, -586]}] | order and units",
        "model: nrtl, pairs: [{between: [ethanol, water], b: [1 cal/mol, 2 cal/mol]}] | energies",
        "model: nrtl, henry: [{gas: ethanol, solvent: water, unit: barg, a: 1}] | absolute"
      })
  void aSlipIsRefusedWithItsCure(String keys, String words) {
    assertThat(Cases.refusal(text("components: [ethanol, water], " + keys)))
        .hasMessageContaining(words);
  }
}
