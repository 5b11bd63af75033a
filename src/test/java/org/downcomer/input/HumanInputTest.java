package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.downcomer.input.Cases.PLAIN;
import static org.downcomer.input.Cases.changed;
import static org.downcomer.input.Cases.column;
import static org.downcomer.input.Cases.figures;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.downcomer.column.Column;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a case is saved or spelt, it means the same. */
class HumanInputTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void readsEveryEncodingAndLineEnd(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    String text = "name: Étêteur – n° 2\n" + changed("vapor-fraction: 0.25", "temperature: 25 °C");
    for (String end : List.of("\n", "\r\n", "\r")) {
      String saved = (mark ? "\uFEFF" : "") + text.replace("\n", end);
      Path file =
          Files.write(folder.resolve("case.yaml"), saved.getBytes(Charset.forName(charset)));
      assertThat(CaseFile.read(file).name()).isEqualTo("Étêteur – n° 2");
      assertThat(ColumnCase.read(file).column().feeds().get(0).temperature()).hasValue(298.15);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vapor-fraction: 0.25    | Vapour_Fraction: 25 %
          vapor-fraction: 0.25    | vapor fraction: '0.25'
          vapor-fraction: 0.25    | vapor-fraction:\t2.5e-1\t
          15 bar                  | 1500kPa
          15 bar                  | 15\u00a0bar
          15 bar                  | “15 bar”
          15 bar                  | {top: 15 bar, bottom: 1.5 MPa}
          eos: pr                 | EOS: Peng-Robinson
          eos: pr                 | eos: ｐｒ
          fluid:                  | ```yaml\\nfluid:
          stages: 12              | stages: 012
          stages: 12              | stages: 12.0
          [propane, n-butane]     | [C3H8, nC4]
          [propane, n-butane]     | [74-98-6, N_Butane,]
          propane: 40, n-butane: 60 | n-butane: 0.6, C3: 0.4
          propane: 40, n-butane: 60 | propane: 40 %, n-butane: 60 mol%
          - stage: 6              | - <<: {stage: 6, flow: 1 kmol/h}
          fluid:                  | ---\\nformat: 1\\ndescription: a splitter\\nfluid:
          condenser: total        | heaters:
          """)
  void readsOtherSpellings(String plain, String written) {
    assertThat(figures(column(changed(plain, written)))).isEqualTo(figures(column(PLAIN)));
  }

  @Test
  void aStrayByteSpoilsNoOtherCharacter() {
    byte[] bytes = {'#', (byte) 0xE9, ' ', (byte) 0xC2, (byte) 0xB0, 'C', (byte) 0x80};
    assertThat(SourceText.decode("case", bytes).text()).isEqualTo("#é °C€");
  }

  @Test
  void readsCapitalsInATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(figures(column(PLAIN.toUpperCase(Locale.ROOT)))).isEqualTo(figures(column(PLAIN)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void readsSpecsAsAMap() {
    String map = changed("- reflux", "reflux", "- distillate", "distillate");
    assertThat(figures(column(map))).isEqualTo(figures(column(PLAIN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,3-butadiene", "2,2,4-trimethylpentane", "2,3-dimethylbutane"})
  void namesMayHoldCommasWithoutQuotes(String name) {
    Column column =
        column(
            changed(
                "n-butane",
                name,
                "eos: pr",
                "kij: [[propane," + name + ",0.01]]",
                "distillate-rate: 40 kmol/h",
                "recovery: {component: " + name + ", product: bottoms, value: 0.9}"));
    assertThat(column.fluid().components().get(1).name()).isEqualTo(name);
    assertThat(column.fluid().kij(0, 1)).isEqualTo(0.01);
    assertThat(column.specs().get(1).components()).containsExactly(name);
  }

  @Test
  void commasWithoutSpacesStillPartItems() {
    Node root = CaseFile.parse("case", "{a: [25,230], b: [CO2,1-butene], c: [1,2,3]}").root();
    assertThat(root).hasToString("{a: [25, 230], b: [CO2, 1-butene], c: [1, 2, 3]}");
  }

  @Test
  void aComponentCalledNoStaysAName() {
    String text =
        changed(
            "[propane, n-butane]", "[propane, {name: NO, tc: 180 K, pc: 65 bar, omega: 0.58}]",
            "fluid:", "mixture: {composition: {propane: 0.9, NO: 0.1}}\nfluid:");
    Mixture mixture = Mixture.read(Cases.reader(text));
    assertThat(mixture.fluid().names()).containsExactly("propane", "NO");
    assertThat(mixture.composition()).containsExactly(0.9, 0.1);
  }

  @Test
  void warnsOfPolarComponentsAndOfRoundedSums() {
    CaseReader in = Cases.reader(changed("n-butane", "methanol", "60", "59.9"));
    ColumnCase.read(in);
    assertThat(in.warnings())
        .containsExactly(
            "a cubic equation of state with these kij is unreliable for polar components: methanol; try 'model: auto'",
            "column.feeds[0].composition: the shares sum to 99.9 and were scaled to a whole");
  }

  @Test
  void learnsTheUnitsOfTheCaseButNotOfItsConstants() {
    String text =
        changed("15 bar", "200 psig", "[propane,", "[{name: propane, tc: 370 K, pc: 42 bar},");
    CaseReader in = Cases.reader(text);
    ColumnCase.read(in);
    UnitSystem units = in.units();
    Map.of(Dimension.PRESSURE, "psig", Dimension.MOLAR_FLOW, "kmol/h", Dimension.TEMPERATURE, "F")
        .forEach(
            (dimension, symbol) -> assertThat(units.unit(dimension).symbol()).isEqualTo(symbol));
  }
}
