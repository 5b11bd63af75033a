package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.downcomer.input.Cases.PLAIN;
import static org.downcomer.input.Cases.changed;
import static org.downcomer.input.Cases.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets one error, on its line, that names the cause. */
class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          100 kmol/h       | 1,500 kg/h           | 10 | column.feeds[0].flow: the comma in '1,500 kg/h'
          15 bar           | {top: 1,500 kPa, bottom: 16 bar} | 7 | the comma in '1,500 kPa'
          propane: 40,     | propane: 0,4,        | 11 | the comma in '0,4'
          15 bar           | 15                   | 7  | column.pressure: '15' has no unit
          15 bar           | 200 psi              | 7  | write psia or psig
          15 bar           | -2 barg              | 7  | above full vacuum
          15 bar           | ``                   | 7  | this has no value
          n-butane: 60     | n-butane: 50         | 11 | sum to 90, which is neither 1 nor 100
          40, n-butane: 60 | 40 %, n-butane: 60   | 11 | not 100 %
          propane: 40      | propane: 40 wt%      | 11 | belong under 'mass-composition'
          propane: 40      | propane: -40         | 11 | cannot be negative
          propane: 40      | propan: 40           | 11 | did you mean 'propane'?
          propane: 40      | propane: 20, C3: 20  | 11 | repeated from line 11
          propane: 40      | propane:40           | 11 | put a space after the colon
          condenser: total | Stages: 13           | 6  | repeated from line 5
          `  stages`       | `\tstages`           | 5  | a tab is used as indentation
          pressure:        | presure:             | 7  | unknown key; did you mean 'pressure'?
          column:          | colum:               | 4  | did you mean 'column'?
          reflux-ratio     | reflux-ration        | 14 | did you mean 'reflux-ratio'?
          vapor-fraction   | vapor-fracton        | 12 | did you mean 'vapor-fraction'?
          total            | totl                 | 6  | did you mean 'total'?
          eos: pr          | eos: nrtl            | 2  | use one of: srk, pr
          [propane,        | [propan,             | 3  | not in the databank; did you mean 'propane'?
          [propane,        | [C4H8, propane,      | 3  | fits several isomers
          [propane,        | [C3, propane,        | 3  | repeated from line 3
          [propane,        | [{name: oil, tc: 700 K, omega: 1}, propane, | 3 | components[0].pc: this key is missing
          eos: pr          | kij: [[propane, n-butane, 2]] | 2 | from -1 to 1
          eos: pr          | kij: [[propane, n-butane]]    | 2 | expected 3 values
          stages: 12       | stages: 12.5         | 5  | a whole number from 1 to 2000
          stages: 12       | stages: 1000000      | 5  | a whole number from 1 to 2000
          stage: 6         | stage: 13            | 9  | from 1 to 12, not 13
          0.25             | 25                   | 12 | a percentage with its sign
          0.25             | 0\\n      temperature: 300 K | 12 | not both
          vapor-fraction: 0.25 | name: feed       | 9  | add 'temperature' or 'vapor-fraction'
          condenser: total | condenser: none      | 13 | one spec for the reboiler, but has 2; remove 1
          condenser: total | heaters: [{stage: 1, duty: 1 kW}] | 6 | heaters[0].stage: stage 1 is the condenser
          condenser: total | murphree: [{from: 9, to: 3, value: 0.5}] | 6 | swap 'from' and 'to'
          reflux-ratio: 3  | reflux-ratio: -3     | 14 | must be positive
          reflux-ratio: 3  | recovery: {product: botoms, component: C3, value: 0.1} | 14 | did you mean 'bottoms'?
          reflux-ratio: 3  | recovery: {product: bottoms, component: C4, value: 99} | 14 | write 99 %
          fluid:           | solver: {tolerance: 1}\\nfluid: | 1 | from 1e-12 to 0.01
          fluid:           | format: 2\\nlinks: []\\nfluid:  | 1 | format 2, but this Downcomer reads up to format 1
          n-butane]        | n-butane             | 3  | the closing ] is missing
          `  pressure`     | `   pressure`        | 7  | check this line's indentation
          stages: 12       | stages: *count       | 5  | no anchor &count
          column:          | ---\\ncolumn:        | 5  | a second document
          """)
  void namesTheLineAndTheCause(String right, String wrong, int line, String message) {
    InvalidCaseException refused = refusal(changed(right, wrong));
    assertThat(refused.problems())
        .extracting(Problem::line)
        .as(refused.getMessage())
        .containsExactly(line);
    assertThat(refused)
        .hasMessageStartingWith("case.yaml:" + line + ":")
        .hasMessageContaining(message);
  }

  @Test
  void givesAllErrorsAtOnceWithCarets() {
    String text = changed("eos: pr", "eos: prr", "15 bar", "15 psi", "    - reflux-ratio: 3\n", "");
    assertThat(refusal(text).withExcerpts())
        .isEqualTo(
            """
            case.yaml:2:8: fluid.eos: unknown value 'prr'; did you mean 'pr'?
              2 |   eos: prr
                |        ^
            case.yaml:7:13: column.pressure: 'psi' may be absolute or gauge; write psia or psig
              7 |   pressure: 15 psi
                |             ^
            case.yaml:13:3: column.specs: this column takes one spec for the condenser and one for \
            the reboiler, but has 1; add 1
              13 |   specs:
                 |   ^
            """);
  }

  @Test
  void stopsAtAFloodOfErrors() {
    InvalidCaseException refused = refusal("nonsense: 1\n".repeat(100_000) + PLAIN);
    assertThat(refused.problems()).hasSize(50);
    assertThat(refused.withExcerpts()).endsWith("Only the first 50 errors are shown.\n");
  }

  @Test
  void refusesDeepNestingAndAliasesThatMultiply() {
    assertThat(refusal("a: " + "[".repeat(50_000))).hasMessageContaining("limit of 20 levels");
    StringBuilder bomb = new StringBuilder("a0: &a0 [x]\n");
    for (int k = 1; k < 12; k++) {
      bomb.append("a" + k + ": &a" + k + " [" + ("*a" + (k - 1) + ", ").repeat(9) + "]\n");
    }
    assertThat(refusal(bomb.toString())).hasMessageContaining("limit of 1000000 values");
    assertThat(refusal("a: &a x\nb: [" + "*a, ".repeat(1001) + "]"))
        .hasMessageContaining("limit of 1000 aliases");
    assertThat(refusal("a: &a [*a]")).hasMessageContaining("no anchor &a is complete");
  }

  @Test
  void acceptsLargeCasesUpToTheLimits(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("large.yaml");
    String text =
        changed("stages: 12", "stages: 2000", "[propane,", "[" + oils(198) + ", propane,");
    Files.writeString(file, text + "# " + "x".repeat(9 << 20));
    assertThat(ColumnCase.read(file).column().fluid().size()).isEqualTo(200);

    Files.writeString(file, PLAIN + "# " + "x".repeat(10 << 20));
    assertThatThrownBy(() -> CaseFile.read(file)).hasMessageContaining("limit of 10 MB");
    assertThat(refusal(changed("n-butane]", "n-butane, " + oils(199) + "]")))
        .hasMessageContaining("at most 200 components");
    assertThat(refusal("name: " + "x".repeat(300_000)))
        .hasMessageContaining("longer than the limit");
  }

  private static String oils(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> "{name: oil" + k + ", tc: 600 K, pc: 20 bar, omega: 0.5}")
        .collect(Collectors.joining(", "));
  }

  @Test
  void saysWhatIsNoCaseAtAll(@TempDir Path folder) {
    assertThat(refusal("# nothing\n")).hasMessageContaining("the file is empty");
    assertThat(refusal("PK\u0003\u0004")).hasMessageContaining("control character");
    for (String text : List.of("just words", "[1, 2]")) {
      assertThat(refusal(text).problems()).hasSize(1);
    }
    assertThatThrownBy(() -> CaseFile.read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> CaseFile.read(folder.resolve("x")))
        .hasMessageContaining("no such file");
  }
}
