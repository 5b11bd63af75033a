package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Remedies, doubtful successes and further solutions, as a user meets them. */
class RemedyCommandTest {
  private static final String SPLITTER =
      """
      # A note of the user's
      fluid: {eos: pr, components: [propane, n-butane, n-hexane]}
      column:
        stages: %d
        pressure: 200 psia  # at the drum
        feeds:
          - {stage: %d, flow: 100 mol/s, composition: {propane: 33, n-butane: 43, n-hexane: 24}, vapor-fraction: 0.5}
        specs:
          - %s
          - %s
      """;
  private static final String PURE =
      "mole-fraction: {product: distillate, component: n-butane, value: 0.1 %}";

  @TempDir private Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("case.yaml"), text);
  }

  private static String splitter(int stages, String first, String second) {
    return SPLITTER.formatted(stages, stages / 2, first, second);
  }

  private JsonNode solve(String text) throws IOException {
    return Cli.run("run", write(text), "--format", "json").json();
  }

  /** The cases, each of which has been solved here. */
  private List<String> remedies(String text, String cause) throws IOException {
    JsonNode failure = solve(text).get("failure");
    assertThat(failure.get("cause").asText()).isEqualTo(cause);
    List<String> cases = failure.get("remedies").findValuesAsText("case");
    for (String each : cases) {
      assertThat(solve(each).get("status").asText()).as(each).isEqualTo("converged");
    }
    return cases;
  }

  @Test
  void tooLittleRefluxIsCuredByRefluxOrByALooserPurity() throws IOException {
    List<String> cases = remedies(splitter(30, "reflux-ratio: 0.6", PURE), "reflux-too-low");
    assertThat(cases.get(0)).contains(PURE, "stages: 30").doesNotContain("reflux-ratio: 0.6");
    assertThat(cases.get(cases.size() - 1))
        .contains("reflux-ratio: 0.6", " %}")
        .doesNotContain(PURE);
    assertThat(cases)
        .allSatisfy(
            text -> assertThat(text).contains("# A note of the user's", "200 psia  # at the drum"));
  }

  @Test
  void tooFewStagesAreCuredByStagesWithTheFeedMoved() throws IOException {
    assertThat(remedies(splitter(6, "distillate-rate: 32.9 mol/s", PURE), "too-few-stages"))
        .anySatisfy(
            text ->
                assertThat(text)
                    .contains(PURE, "32.9 mol/s")
                    .doesNotContain("stages: 6\n", "stage: 3,"));
  }

  @Test
  void twoPuritiesAreLoosenedTogetherAndNeitherIsGivenUp() throws IOException {
    String text =
        splitter(
            5,
            "recovery: {product: distillate, component: propane, value: 0.9999}",
            "recovery: {product: bottoms, component: n-butane, value: 0.9999}");
    assertThat(remedies(text, "too-few-stages"))
        .anyMatch(each -> each.contains("stages: 5\n"))
        .noneMatch(each -> each.matches("(?s).*value: 0\\.[0-4].*"));
  }

  @Test
  void aFileWithAnAliasIsStillCorrected() throws IOException {
    String text =
        splitter(20, "reflux-ratio: 2", "distillate-rate: *feed")
            .replace("flow: 100", "flow: &feed 100");
    assertThat(remedies(text, "products-exceed-feed"))
        .isNotEmpty()
        .allMatch(each -> each.contains("100 mol/s"));
  }

  @Test
  void theFirstRemedyIsWrittenOnlyForAFailure() throws IOException {
    Path fixed = folder.resolve("fixed.yaml");
    assertThat(
            Cli.run(
                    "run",
                    write(splitter(20, "reflux-ratio: 3", "distillate-rate: 33 mol/s")),
                    "--remedy",
                    fixed)
                .err())
        .contains("needs no remedy");
    assertThat(fixed).doesNotExist();
    assertThat(
            Cli.run("run", write(splitter(20, "reflux-ratio: 0.6", PURE)), "--remedy", fixed)
                .status())
        .isEqualTo(3);
    assertThat(Cli.run("run", fixed).status()).isZero();
  }

  @Test
  void aColumnThatNobodyCouldBuildSaysSoInSavedTextAndOnItsPage() throws IOException {
    Path file = write(splitter(20, "reflux-ratio: 900", "distillate-rate: 33 mol/s"));
    Cli.run(
        "run", file, "--output", folder.resolve("out.txt"), "--report", folder.resolve("out.html"));
    assertThat(folder.resolve("out.txt")).content().contains("near total reflux");
    assertThat(folder.resolve("out.html"))
        .content()
        .contains("near total reflux", "converged, with warnings");
  }

  @Test
  void eachKindOfDoubtHasItsWarning() throws IOException {
    String sound = splitter(20, "reflux-ratio: 3", "distillate-rate: 33 mol/s");
    assertThat(solve(sound).get("warnings")).isEmpty();
    assertThat(warnings(sound.replace("33 mol/s", "99.99 mol/s"))).contains("hardly any bottoms");
    assertThat(warnings(splitter(20, "reflux-ratio: 0.001", "distillate-rate: 60 mol/s")))
        .contains("nearly dry");
    assertThat(warnings(sound.replace("  feeds:", "  subcooling: 120 K\n  feeds:")))
        .contains("subcooled by over 100 K");
    assertThat(
            warnings(
                splitter(
                    20,
                    "reflux-ratio: 3",
                    "mole-fraction: {product: distillate, component: n-butane, value: 0.5}")))
        .contains("a middle component");
  }

  private String warnings(String text) throws IOException {
    return solve(text).get("warnings").toString();
  }

  @Test
  void carbonDioxideFreezesInADemethanizerOnlyIfThereIsEnough() throws IOException {
    String text =
        """
        fluid: {eos: pr, components: [methane, carbon dioxide, ethane, propane]}
        column:
          stages: 14
          condenser: partial
          pressure: 15 bar
          feeds:
            - {stage: 4, flow: 1 mol/s, composition: {methane: %s, carbon dioxide: %s, ethane: 12, propane: 8}, vapor-fraction: 0.5}
          specs: [{reflux-ratio: 1}, {distillate-to-feed: 0.72}]
        """;
    assertThat(warnings(text.formatted(72, 8))).contains("solid carbon dioxide would form");
    assertThat(warnings(text.formatted(79.99, 0.01).replace("0.72}", "0.79}")))
        .doesNotContain("solid");
  }

  @Test
  void twoDutiesWarnAndTheirSolutionsAreListed() throws IOException {
    String text = splitter(24, "condenser-duty: 3050 kW", "reboiler-duty: 2300 kW");
    assertThat(warnings(text)).contains("two duties may be met by several columns");
    assertThat(distillates(text)).hasSizeGreaterThan(1).doesNotHaveDuplicates();
  }

  /**
   * After the column of Bekiaris, Meski, Radu and Morari (1993), with three steady states on the
   * same flows.
   */
  @Test
  void anAzeotropicColumnHasThreeSteadyStates() throws IOException {
    String text =
        """
        fluid: {model: unifac, components: [acetone, benzene, n-heptane]}
        column:
          stages: 46
          pressure: 1 atm
          feeds:
            - {stage: 41, flow: 101 mol/s, composition: {acetone: 0.89109, benzene: 0.0099, n-heptane: 0.09901}, vapor-fraction: 0}
          specs: [{reflux-ratio: 90}, {distillate-rate: 94 mol/s}]
        """;
    assertThat(
            solutions(text).stream()
                .map(each -> each.at("/products/0/composition/benzene").asDouble()))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  private List<JsonNode> solutions(String text) throws IOException {
    JsonNode first = Cli.run("run", write(text), "--format", "json", "--all-solutions").json();
    List<JsonNode> all = new ArrayList<>(List.of(first));
    first.get("other_solutions").forEach(all::add);
    return all;
  }

  private List<Long> distillates(String text) throws IOException {
    return solutions(text).stream()
        .map(each -> Math.round(10 * each.at("/products/0/flow_mol_s").asDouble()))
        .toList();
  }

  @Test
  void aSpecOfZeroNamesTheColumnThatWasMeant() throws IOException {
    assertThat(Cli.run("check", write(splitter(20, "reflux-ratio: 0", "boilup-ratio: 0"))).err())
        .contains("condenser: none", "reboiler: none");
  }

  @Test
  void aWetGasAlsoGetsItsEnvelopeOnADryBasis() throws IOException {
    String text =
        "fluid: {eos: pr, components: [methane, propane, n-hexane, water]}\nmixture: {composition: {methane: 90, propane: 9, n-hexane: %s, water: %s}}";
    JsonNode wet = Cli.run("envelope", write(text.formatted(0.9, 0.1)), "--format", "json").json();
    JsonNode dry =
        Cli.run(
                "envelope",
                write(
                    text.formatted(0.9009, 0)
                        .replace("90,", "90.0901,")
                        .replace(": 9,", ": 9.009,")),
                "--format",
                "json")
            .json();
    assertThat(wet.at("/dry_basis/cricondenbar/pressure_Pa").asDouble())
        .isCloseTo(dry.at("/cricondenbar/pressure_Pa").asDouble(), within(100.0));
    assertThat(dry.has("dry_basis")).isFalse();
    Path byFormula = write(text.formatted(0.9, 0.1).replace("water", "H2O"));
    assertThat(Cli.run("envelope", byFormula, "--format", "json").json().get("dry_basis"))
        .isEqualTo(wet.get("dry_basis"));
  }

  @Test
  void aCondenserFarTooWarmIsFirstVented() throws IOException {
    assertThat(
            remedies(
                """
    fluid: {components: [methane, propane, n-butane]}
    column:
      stages: 12
      pressure: 16 bar
      subcooled-to: 40 C
      feeds: [{stage: 6, flow: 100 kmol/h, composition: {methane: 4, propane: 46, n-butane: 50}, temperature: 60 C}]
      specs: [reflux-ratio: 3, distillate-to-feed: 0.5]
    """,
                "condenser-too-warm"))
        .hasSize(2)
        .first()
        .asString()
        .contains("condenser: partial");
  }

  @Test
  void aLoopWithTooLittleSolventIsGivenMore() throws IOException {
    JsonNode failure =
        solve(
                """
    fluid: {model: auto, components: [acetone, methanol, water]}
    columns:
      extractive:
        stages: 40
        pressure: 1.1 bar
        feeds:
          - {stage: 28, flow: 4 t/h, mass-composition: {acetone: 60, methanol: 40}, temperature: 45 C}
          - {stage: 14, from: recovery.bottoms, temperature: 50 C}
          - {stage: 14, flow: free, composition: {water: 1}, temperature: 50 C}
        specs:
          - mass-fraction: {product: distillate, component: acetone, value: 99.5 %}
          - recovery: {product: distillate, component: acetone, value: 99.5 %}
      recovery:
        stages: 24
        pressure: 1.1 bar
        feeds: [{stage: 16, from: extractive.bottoms}]
        specs:
          - mass-fraction: {product: distillate, component: water, value: 0.3 %}
          - mass-fraction: {product: bottoms, component: methanol, value: 0.05 %}
          - bottoms-rate: 1 t/h
    """)
            .get("failure");
    assertThat(failure.at("/remedies/0/message").asText()).contains("raise the bottoms mass rate");
    assertThat(solve(failure.at("/remedies/0/case").asText()).get("status").asText())
        .isEqualTo("converged");
  }
}
