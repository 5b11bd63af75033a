package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
