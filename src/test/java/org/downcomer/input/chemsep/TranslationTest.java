package org.downcomer.input.chemsep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.HeatCapacity;
import org.downcomer.fluid.internal.ChemSepData;
import org.downcomer.input.Cases;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each option of a ChemSep file means here what it means there. */
class TranslationTest {
  private static final String NRTL = "6 * Activity coefficient NRTL";
  private static final String REBOILER = "1 Reboiler Partial";

  private static CaseFile file(String... changes) {
    return CaseFile.of(new SourceText("case.sep", Samples.sep(changes)));
  }

  private static Column column(String... changes) {
    return Cases.column(file(changes).source().text());
  }

  private static ColumnResult solved(String... changes) {
    ColumnResult result = ColumnSolver.solve(column(changes));
    assertThat(result.converged()).as("%s", result.failure()).isTrue();
    return result;
  }

  private static List<String> warnings(String... changes) {
    return file(changes).translation().orElseThrow().warnings();
  }

  @Test
  void figuresAreInKilomolesAndPascals() {
    ColumnResult result = solved();
    assertThat(result.product(Column.BOTTOMS).flow()).isCloseTo(5.5, within(1e-8));
    assertThat(result.column().feeds().get(0).flows())
        .containsExactly(new double[] {2, 3, 5}, within(1e-12));
    assertThat(result.stage(12).pressure()).isCloseTo(101325, within(1e-6));
    assertThat(warnings()).isEmpty();
  }

  @Test
  void nrtlAndAntoineGiveTheKValuesOfTheirFormulas() {
    ColumnResult.Stage stage =
        solved("0.002 Component 1", "0 Component 1", "0.0055 Value", "0.005 Value").stage(7);
    double t = stage.temperature();
    double x = stage.x().get(2);
    double toWater = -190 / (1.9872 * t);
    double fromWater = 790 / (1.9872 * t);
    double g = Math.exp(-0.3 * fromWater);
    double h = Math.exp(-0.3 * toWater);
    double lnGamma =
        x
            * x
            * (fromWater * Math.pow(g / (1 - x + x * g), 2)
                + toWater * h / Math.pow(x + (1 - x) * h, 2));
    double pressure = Math.exp(23.354 - 3555.3 / (t - 37.163));
    assertThat(stage.y().get(1) / stage.x().get(1))
        .isCloseTo(Math.exp(lnGamma) * pressure / 101325, within(2e-5));
  }

  @Test
  void raoultsLawIgnoresTheStaleModelAndTakesTheExtendedAntoineRows() {
    ColumnResult.Stage stage =
        solved(
                "4 K model DECHEMA",
                "1 K model Raoult's law",
                "1 Vapour pressure Antoine",
                "2 Vapour pressure Extended")
            .stage(5);
    double t = stage.temperature();
    assertThat(stage.y().get(0) / stage.x().get(0) * 101325)
        .isCloseTo(Math.exp(21 - 2800 / (t - 45) + 4e-4 * t), within(0.01));
    assertThat(stage.y().get(2) / stage.x().get(2) * 101325)
        .isCloseTo(
            Math.exp(73.649 - 7258.2 / t - 7.3037 * Math.log(t) + 4.1653e-6 * t * t), within(0.01));
  }

  @Test
  void aFilesGroupTablesAreUsedInPlaceOfTheDatabanks() {
    String unifac = "8 * Activity coefficient UNIFAC";
    String text = file(NRTL, unifac).source().text();
    String published =
        text.replaceAll("(?s)  group-tables:.*?(?=  liquids)", "").replaceAll(" *groups: .*\n", "");
    double own = solved(NRTL, unifac).stage(6).temperature();
    assertThat(own)
        .isCloseTo(
            ColumnSolver.solve(Cases.column(published)).stage(6).temperature(), within(0.01));
    assertThat(Math.abs(solved(NRTL, unifac, "-181 289.6", "0 289.6").stage(6).temperature() - own))
        .isGreaterThan(0.1);
  }

  @Test
  void aVaporFractionBetweenTheEndsOverridesTheTemperature() {
    assertThat(column().feeds().get(0).vaporFraction()).hasValue(0.25);
    assertThat(column("0.25 Vapour fraction", "0 Vapour fraction").feeds().get(0).temperature())
        .hasValue(300);
    assertThat(column("* Feed state *", "1 Feed state T & p").feeds().get(0).temperature())
        .hasValue(300);
  }

  @Test
  void aFeedSplitBelowIsOneSplitAboveTheNextStage() {
    ColumnResult below = solved("7 Stage Spent{split}", "6 Stage Spent{split-below}");
    assertThat(below.stage(6).temperature())
        .isCloseTo(solved().stage(6).temperature(), within(1e-7));
    assertThat(
            Math.abs(
                solved("{split}", "{not-split}").stage(6).temperature()
                    - below.stage(6).temperature()))
        .isGreaterThan(0.01);
  }

  @Test
  void liquidSentPastTheLastStageJoinsTheBottoms() {
    ColumnResult result =
        solved(
            "7 Stage Spent{split}", "12 Stage Spent{split-below}", "0.0055 Value", "0.009 Value");
    assertThat(result.product(Column.BOTTOMS).flow()).isCloseTo(9, within(1e-8));
    assertThat(result.stage(12).liquidFlow()).isLessThan(2);
    for (int i = 0; i < 3; i++) {
      int component = i;
      assertThat(
              result.products().stream()
                  .mapToDouble(each -> each.flow() * each.composition().get(component))
                  .sum())
          .isCloseTo(result.column().feeds().get(0).flows()[i], within(1e-8));
    }
  }

  @Test
  void totalReboilersGiveTheProductsOfAPartialOneWithAStageFewer() {
    ColumnResult shorter = solved("12 Stages", "11 Stages");
    ColumnResult liquid = solved(REBOILER, "3 Reboiler Total");
    ColumnResult vapor = solved(REBOILER, "2 Reboiler Total");
    for (ColumnResult result : List.of(liquid, vapor)) {
      assertThat(result.product(Column.BOTTOMS).composition().toArray())
          .containsExactly(shorter.product(Column.BOTTOMS).composition().toArray(), within(1e-7));
    }
    double[] bottoms = vapor.product(Column.BOTTOMS).composition().toArray();
    FlashResult dew = Flash.of(vapor.column().fluid()).firstAtPressure(101325, 1, bottoms);
    FlashResult bubble = Flash.of(vapor.column().fluid()).firstAtPressure(101325, 0, bottoms);
    assertThat(vapor.stage(12).temperature()).isCloseTo(dew.temperature(), within(1e-5));
    assertThat(liquid.stage(12).temperature()).isCloseTo(bubble.temperature(), within(1e-5));
    assertThat(vapor.stage(12).duty() - liquid.stage(12).duty())
        .isCloseTo(5.5 * (dew.enthalpy() - bubble.enthalpy()), within(1.0));
  }

  @Test
  void pressuresDutiesAndDrawsReachTheirStages() {
    assertThat(column("1 Column pressure Constant", "3 Column pressure Drop").pressure(12))
        .isCloseTo(101325 + 10 * 500, within(1e-6));
    assertThat(column("1 Column pressure Constant", "2 Column pressure Both").pressure(7))
        .isCloseTo((101325 + 1.1e5) / 2, within(1e-6));
    ColumnResult result =
        solved(
            "0 Column duty",
            "-5000 Column duty",
            "[Condenser]",
            "[SideStreams]\n1 Number\n4 Stage Side\n2 Phase Liquid\n1 Specification Ratio\n0.1 Value\n[Condenser]");
    assertThat(result.stage(5).duty()).isCloseTo(-500, within(1e-6));
    assertThat(result.products())
        .filteredOn(product -> product.stage() == 4)
        .singleElement()
        .satisfies(
            draw ->
                assertThat(draw.flow())
                    .isCloseTo(0.1 * result.stage(4).liquidFlow(), within(1e-8)));
  }

  @Test
  void pairsLeftAtZeroAreNamed() {
    assertThat(warnings(NRTL, "7 * Activity coefficient UNIQUAC"))
        .singleElement()
        .asString()
        .endsWith("at zero for acetone / water, methanol / water");
    assertThat(
            warnings(
                "4 K model DECHEMA", "2 K model EOS", "0 Estimation BIPs", "1 Estimation BIPs"))
        .singleElement()
        .asString()
        .contains("kij at zero for acetone / methanol, acetone / water;", "may have estimated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 Number of reactions|2 Number of reactions|reactions",
        "4 K model DECHEMA|5 K model Chao-Seader|Chao-Seader",
        "6 * Activity coefficient NRTL|9 * Activity coefficient ASOG|ASOG",
        "6 * Activity|6 2 Activity|temperature form",
        "1 Vapour pressure Antoine|4 Vapour pressure Lee-Kesler|Lee-Kesler",
        "3 Enthalpy Excess|1 Enthalpy None|Enthalpy None",
        "1 Operation kind Simple|8 Operation kind Extractor|liquid-liquid",
        "0 Pumparound stages|1 Pumparound stages|pumparound",
        "CAS=67-56-1|CAS=1-11-1|'Methanol' is not in the databank",
        "2.5 Value|2,5 Value|missing or garbled",
        "[End of Input]|[End|not a whole ChemSep file"
      })
  void whatHasNoCounterpartIsRefusedByName(String old, String changed, String named) {
    assertThatThrownBy(() -> file(old, changed))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContainingAll("case.sep", named);
  }

  @Test
  void aHostsThermodynamicsIsRefused() {
    assertThatThrownBy(() -> file("[Units]", "[Cape-Open]\n0 thermo\n[Units]"))
        .hasMessageContaining("host program");
  }

  @Test
  void theHeatCapacityIsChemSepsForEveryComponent() {
    for (Component name : Databank.all()) {
      ChemSepData data = ChemSepData.of(name).orElseThrow();
      HeatCapacity polynomial = data.heatCapacity();
      for (double t = Math.max(50, 0.4 * name.criticalTemperature());
          t <= Math.max(600, name.criticalTemperature());
          t += 10) {
        assertThat(polynomial.at(t) / data.exponential(t))
            .as("%s at %s K", name, t)
            .isCloseTo(1, within(5e-4));
      }
    }
  }

  @Test
  @Timeout(300)
  void damagedFilesAreRefusedOrRead() {
    List<String> oddities =
        List.of(
            "",
            "*",
            "0",
            "-1",
            "2",
            "3",
            "8",
            "11",
            "1e400",
            "1e-320",
            "1e30",
            "99999999999",
            "NaN",
            "[",
            "]",
            "{",
            "#",
            ": x",
            "'",
            "\"",
            "\n",
            "\0");
    Random random = new Random(19);
    int trials = 3000;
    int accepted = 0;
    for (int trial = 0; trial < trials; trial++) {
      String text =
          Samples.sep(
              NRTL,
              6 + trial % 3 + " * Activity coefficient",
              "1 Vapour pressure",
              1 + trial % 2 + " Vapour pressure");
      for (int k = random.nextInt(4); k >= 0; k--) {
        List<MatchResult> spots =
            Pattern.compile(random.nextInt(4) == 0 ? ".+" : "[-+*.\\d]+|Spent")
                .matcher(text)
                .results()
                .toList();
        MatchResult spot = spots.get(random.nextInt(spots.size()));
        text =
            text.substring(0, spot.start())
                + oddities.get(random.nextInt(oddities.size()))
                + text.substring(spot.end());
      }
      try {
        Column column = Cases.column(CaseFile.of(new SourceText("case.sep", text)).source().text());
        assertThat(column.pressure(column.stages())).isFinite().isPositive();
        accepted++;
      } catch (InvalidCaseException refused) {
        assertThat(refused.getMessage()).as(text).startsWith("case.").doesNotContain("Exception");
      } catch (RuntimeException crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertThat(accepted).isBetween(trials / 10, trials * 9 / 10);
  }
}
