package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.downcomer.cli.io.CaseStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.internal.SubstanceNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input as engineers, their spreadsheets and other simulators write it. */
class EverydayInputTest {
  private static final String FLUID = "fluid: {components: [propane, n-butane]}\n";
  private static final String STATE = "pressure: 5 bar, temperature: 305 K}\n";
  private static final String MIXTURE =
      "mixture: {composition: {propane: 40, n-butane: 60}, " + STATE;
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "case", ".yaml"), text);
  }

  private JsonNode flash(String text) throws IOException {
    return Cli.run("flash", "--format", "json", file(text)).json();
  }

  private void isTheUsualMixture(String keys) throws IOException {
    JsonNode found = flash(FLUID + "mixture: {" + keys + ", " + STATE);
    assertThat(found.path("vapor_fraction").asDouble())
        .as(found.path("message").asText())
        .isCloseTo(flash(FLUID + MIXTURE).get("vapor_fraction").asDouble(), within(1e-12))
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amounts: {propane: 2, n-butane: 3}",
        "composition: {propane: 39.8, n-butane: 59.7}, normalize: yes",
        "composition: {ｐｒｏｐａｎｅ: ４０, n-butane:\u00a060}"
      })
  void aCompositionMayBeAmountsOrBeNormalized(String keys) throws IOException {
    isTheUsualMixture(keys);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Propane,40\nn-Butane,60",
        "mol%,component\n40,propane\n60,n-butane",
        "No.,Name,mol%\n1,propane,40\n2,n-butane,60",
        "\ufeffSample 7;;\r\nComponent;wt%;mol%\r\nC3;33,6;40,0\r\nnC4;66,4;60,0\r\nTotal;100;100\r\n",
        "propane\tn-butane\n0.4\t0.6\n",
        ",name,share\n,propane,40%\n,n-butane,60%\n"
      })
  void orComeFromAFile(String table) throws IOException {
    Files.writeString(folder.resolve("feed.csv"), table);
    isTheUsualMixture("composition: feed.csv");
  }

  @Test
  void aFileByMassIsNotTakenByMoleNorWrittenOver() throws IOException {
    Path table =
        Files.writeString(folder.resolve("feed.csv"), "component,wt%\npropane,40\nn-butane,60\n");
    assertThat(flash(FLUID + "mixture: {composition: feed.csv, " + STATE).get("message").asText())
        .contains("no column is by mole");
    assertThat(
            Cli.run(
                    "flash",
                    file(FLUID + "mixture: {mass-composition: feed.csv, " + STATE),
                    "--output",
                    table)
                .status())
        .isEqualTo(2);
    assertThat(table).content().startsWith("component");
  }

  static List<Arguments> names() {
    return List.of(
        Arguments.of("\"Tower “A” revamp\"", "Tower “A” revamp"),
        Arguments.of("Tower “A”", "Tower “A”"),
        Arguments.of("“Tower: A”", "Tower: A"),
        Arguments.of("Ｔ１ 塔　Ａ", "Ｔ１ 塔　Ａ"),
        Arguments.of("|\n  first\n  # 2 tower\n  ```\n  a\tb", "first\n# 2 tower\n```\na\tb"),
        Arguments.of("\"one\n  # two\"", "one # two"),
        Arguments.of("'it''s “x”' # “", "it's “x”"),
        Arguments.of("the 6\" line", "the 6\" line"),
        Arguments.of(">-\n  a\n  b\n# remark", "a b"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void validYamlIsReadAsItIs(String written, String meant) throws IOException {
    assertThat(
            flash("name: " + written + "\n" + FLUID + "\t# a remark\n" + MIXTURE)
                .get("name")
                .asText())
        .isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stages: 9 | trays: 9 | count the condenser",
        "stages: 9 | stages: 9, efficiency: 70% | 'murphree'",
        "vapor-fraction: 0 | q: 1 | 1 - q",
        "stage: 5 | tray: 5 | write 'stage'",
        "stages: 9, | | a whole number from 1",
        "stages: 9 | <<: {stages: 9}, <<: {stages: 8} | '<<' is repeated",
        "pressure: 9 bar | pressure: {top: 9 bar, trop: 1 bar} | did you mean 'drop'",
        "product: overhead | product: overhead | ",
        "reflux-ratio: 2 | reflux-ratio: 0 | condenser: none"
      })
  void otherSimulatorsWordsAreAcceptedOrAnswered(String ours, String theirs, String answer)
      throws IOException {
    String column =
        "column: {stages: 9, reboiler: kettle, pressure: 9 bar, feeds: [{stage: 5, flow: 1000 Sm3/h, amounts: {propane: 1, n-butane: 1}, vapor-fraction: 0}], specs: [reflux-ratio: 2, recovery: {product: overhead, component: propane, value: 0.9}]}";
    JsonNode result =
        Cli.run(
                "run",
                "--format",
                "json",
                file(FLUID + column.replace(ours, theirs == null ? "" : theirs)))
            .json();
    if (answer == null) {
      assertThat(result.at("/feeds/0/flow_mol_s").asDouble()).isCloseTo(11.7479, within(1e-4));
    } else {
      assertThat(result.get("errors")).hasSize(1);
      assertThat(result.get("message").asText()).contains(answer);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1-decene",
        "n-triacontane",
        "propanol-9",
        "2-nonanol",
        "butanal-2",
        "propylamide",
        "bromoethene",
        "3-octene",
        "pyrrole-x",
        "decyne"
      })
  void aRightNameIsNeverTakenForAnotherSubstance(String name) {
    assertThatThrownBy(() -> Databank.component(name)).hasMessageNotContaining("did you mean");
  }

  @Test
  void norIsAnyOfTheDatabanksOwnNames() {
    List<String> names = Databank.all().stream().map(Component::name).toList();
    assertThat(
            names.stream()
                .filter(
                    name ->
                        SubstanceNames.mended(
                                name, names.stream().filter(other -> !other.equals(name)).toList())
                            .isPresent()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "propnae, propane",
    "tolune, toluene",
    "metanol, methanol",
    "benzen, benzene",
    "n-hexan, n-hexane"
  })
  void aSlipIsMended(String typed, String meant) {
    assertThatThrownBy(() -> Databank.component(typed))
        .hasMessageContaining("did you mean '" + meant);
  }

  @Test
  void aShortFormOfCycloIsKnown() {
    assertThat(Databank.component("c-hexane").name()).isEqualTo("cyclohexane");
  }

  @Test
  void doubtfulFiguresAreWarnedOf() throws IOException {
    String heavy =
        "fluid: {components: [{name: C7+, tc: 300 C, pc: 27 bar, omega: 0.38, molar-mass: 115 g/mol%s}]}\nmixture: {composition: {C7+: 1}, pressure: 1 bar, temperature: 500 K}";
    String cp = ", cp: {coefficients: [-6.1, 0.77, -4.2e-4], range: [250 K, 700 K]%s}";
    JsonNode estimated = flash(heavy.formatted(""));
    assertThat(estimated.get("warnings").toString()).contains("heat capacity is estimated");
    assertThat(estimated.get("enthalpy_J_mol").asDouble())
        .isCloseTo(
            flash(heavy.formatted(cp.formatted(", unit: J/mol/K")))
                .get("enthalpy_J_mol")
                .asDouble(),
            withinPercentage(8));
    assertThat(flash(heavy.formatted(cp.formatted(""))).get("warnings").toString())
        .contains("no such gas");
    assertThat(flash(FLUID + MIXTURE.replace("5 bar", "5 mPa")).get("warnings").toString())
        .contains("taken as 5 MPa");
    assertThat(
            flash(FLUID.replace("propane", "{name: propane, molar-mass: 50 g/mol}") + MIXTURE)
                .get("warnings")
                .toString())
        .contains("another molar mass");
    assertThat(
            flash(
                    "fluid: {components: [{name: k, distribution: {kind: beta, mean: 70, variance: 1e-200, range: [25, 230]}}]}")
                .get("message")
                .asText())
        .contains("too small to tell");
  }

  @Test
  void aStreamOfCasesIsAnsweredOneByOne() throws IOException {
    String json = "{\"fluid\": {\"components\": [\"methane\"]}}\n";
    CaseStream cases =
        new CaseStream(
            new ByteArrayInputStream(
                ("# first\n---\n" + FLUID + "...\n" + json + "---\r\n" + MIXTURE)
                    .getBytes(StandardCharsets.UTF_8)));
    assertThat(List.of(cases.next().text(), cases.next().text(), cases.next().text()))
        .containsExactly(FLUID, json, MIXTURE);
    assertThat(cases.next()).isNull();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedAndNoOutputIsLost() throws IOException {
    Path given = file(FLUID + MIXTURE);
    Path results = Files.createDirectory(folder.resolve("results"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), results.resolve("new.txt"));
    assertThat(Cli.run("flash", given, "--output", link).status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(results.resolve("new.txt")).content().contains("converged");
    assertThat(
            Cli.run(
                    "flash",
                    given,
                    "--output",
                    results.resolve("x"),
                    "--report",
                    Files.createSymbolicLink(folder.resolve("same"), results).resolve("x"))
                .status())
        .isEqualTo(2);
    assertThat(Cli.run("run", "columns/depropanizer.yaml", "--sensitivities=false").out())
        .contains("converged")
        .doesNotContain("Sensitivities");
  }

  @Test
  void anotherCodePageIsNotReadInSilence() throws IOException {
    for (String[] named : new String[][] {{"Колонна", "windows-1251"}, {"Größe", "windows-1252"}}) {
      Path file =
          Files.writeString(
              folder.resolve("old.yaml"),
              "name: " + named[0] + "\n" + FLUID,
              Charset.forName(named[1]));
      assertThat(Cli.run("check", file).err().contains("save it as UTF-8"))
          .isEqualTo(named[1].endsWith("1"));
    }
  }
}
