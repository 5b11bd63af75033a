package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure speaks in the case's units, also where its words are the library's. */
class MessageUnitsTest {
  private static final String PAIR = "composition: {methane: 50, ethane: 50}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flash | mixture: {PAIR, vapor-fraction: 0, pressure: 3000 psia} | at 3000 psia; its cricondenbar is 996.5",
        "flash | mixture: {PAIR, vapor-fraction: 0, pressure: 99 barg} | at 99 barg; its cricondenbar is 67.694",
        "flash | mixture: {PAIR, vapor-fraction: 1, temperature: 0 C} | no dew point at 0 C;",
        "flash | mixture: {PAIR, enthalpy: 90 kJ/mol, temperature: 10 F} | enthalpy at 10 F was",
        "binary | binary: {txy: 3000 atm} | the diagram, 1973.85 atm",
        "run | column: {stages: 10, pressure: 90 atm, feeds: [{stage: 5, flow: 1 mol/s, PAIR,"
            + " vapor-fraction: 0.5}], specs: [{reflux-ratio: 2}, {distillate-to-feed: 0.5}]}"
            + " | 0.5 at 90 atm; its cricondenbar is 67.809"
      })
  void figuresAreInTheUnitsOfTheCase(String command, String section, String expected)
      throws IOException {
    String text = "fluid: {components: [methane, ethane]}\n" + section.replace("PAIR", PAIR);
    Path file = Files.writeString(folder.resolve("case.yaml"), text);
    assertThat(Cli.run(command, "--format", "json", file).json().get("message").asText())
        .contains(expected);
  }
}
