package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.OutputFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An output file appears whole or not at all, and never replaces an input. */
class OutputFileTest {
  private static final Path EXAMPLE = Path.of("columns/poling-a.yaml");

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void copyTheCase() throws IOException {
    input = Files.copy(EXAMPLE, folder.resolve("case.yaml"));
  }

  @Test
  void anUnfinishedFileLeavesTheOldOneAndNoLitter() throws IOException {
    Path file = Files.writeString(folder.resolve("result.txt"), "old");
    try (Output output = OutputFile.open(file.toString())) {
      output.write("half");
      output.flush();
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("case.yaml", "result.txt");
  }

  @Test
  void theEndingChoosesTheFormat() throws IOException {
    Path file = Files.writeString(folder.resolve("result.JSON"), "old");
    assertThat(Cli.run("run", input, "--output", file).out()).isEmpty();
    assertThat(Cli.parse(Files.readString(file)).get("status").asText()).isEqualTo("converged");
  }

  @Test
  void refusesToReplaceAnInputOrAnotherOutput() {
    Path roundabout = folder.resolve(".").resolve("case.yaml");
    for (String option : List.of("--output", "--report")) {
      Cli run = Cli.run("run", input, option, roundabout);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("would replace an input");
    }
    Path both = folder.resolve("both");
    assertThat(Cli.run("run", input, "--output", both, "--report", both).status()).isEqualTo(2);
    assertThat(input).hasSameBinaryContentAs(EXAMPLE);
    assertThat(folder.toFile().list()).containsExactly("case.yaml");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void seesThroughLinksAndKeepsPermissions() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), input);
    Path hard = Files.createLink(folder.resolve("hard"), input);
    assertThat(Cli.run("run", input, "--output", soft).status()).isEqualTo(2);
    assertThat(Cli.run("run", input, "--output", hard).status()).isEqualTo(2);

    Path file = Files.writeString(folder.resolve("private.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Cli.run("run", input, "--output", Files.createSymbolicLink(folder.resolve("link"), file));
    assertThat(file).content().contains("converged");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void refusesAPlaceThatCannotBeWrittenBeforeSolving() {
    Cli run = Cli.run("run", input, "--report", folder.resolve("missing/page.html"));
    assertThat(run).extracting(Cli::status, Cli::out).containsExactly(2, "");
    assertThat(run.err()).contains("its folder does not exist");
    assertThat(Cli.run("run", input, "--output", folder).err()).contains("it is a folder");
  }
}
