package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file under columns/ is valid, and the command on its first line succeeds. */
class ExamplesTest {
  @ParameterizedTest
  @MethodSource("org.downcomer.cli.Sandbox#examples")
  void runsAsItsFirstLineSays(Path example, @TempDir Path folder) throws IOException {
    String first = Files.readAllLines(example).get(0);
    assertThat(first).startsWith("# downcomer ").contains(example.getFileName().toString());
    Cli run = new Sandbox(folder).run(first.substring(2));
    assertThat(run.status()).as(run.err() + run.out()).isZero();
    assertThat(run.out()).doesNotContain("NaN", "Infinity");
    assertThat(Cli.run("check", example).out()).endsWith(": valid\n");
  }

  @ParameterizedTest
  @MethodSource("org.downcomer.cli.Sandbox#commandLines")
  void everyCommandWarnsOfAPolarComponent(String line, @TempDir Path folder) throws IOException {
    Sandbox sandbox = new Sandbox(folder);
    Path file = Path.of(sandbox.arguments(line).get(1));
    // One component becomes methanol in name alone, so that the case still solves.
    Fluid fluid = new CaseReader(CaseFile.read(file)).fluid().fluid();
    assumeTrue(fluid.eos().isPresent(), "an activity model suits polar components");
    Component first = fluid.components().get(0);
    String disguised =
        "{name: methanol, tc: %s K, pc: %s Pa, omega: %s}"
            .formatted(
                first.criticalTemperature(), first.criticalPressure(), first.acentricFactor());
    String text =
        Files.readString(file)
            .replace("model: auto", "model: pr")
            .replaceFirst("fluid:\n(?!  (eos|model))", "fluid:\n  eos: srk\n")
            .replaceAll("\\b" + first.name() + "\\b", "methanol");
    Files.writeString(
        file, text.replaceFirst("(components:\\s*(\\[|- ))methanol", "$1" + disguised));
    Cli run = sandbox.run(line + " --format json");
    assertThat(run.err()).contains("warning: ", "polar components: methanol");
    assertThat(run.results().get(0).get("warnings").toString()).contains("polar");
  }
}
