package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arguments, help, and the commands that solve nothing. */
class CommandLineTest {
  private static final String CASE = "columns/poling-c.yaml";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu a.yaml                   | did you mean 'run'?
          a.yaml                       | 'downcomer run a.yaml'
          run                          | Missing required parameter: 'FILE'
          run a.yaml --fromat json     | did you mean '--format'?
          run a.yaml --format jsn      | did you mean 'json'?
          run a.yaml --format          | Missing required parameter for option '--format'
          run a.yaml --units si --units si | only once
          init a.yaml b.yaml           | 'b.yaml' is one argument too many
          run no-such.yaml             | no-such.yaml: there is no such file
          components propain           | did you mean 'propane'?
          """)
  void explainsAWrongCommandLine(String line, String message) {
    Cli run = Cli.run((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void bothParsersReadTheSameCall() {
    Cli plain = Cli.run("run", "--format", "csv", CASE, "--units", "field", CASE);
    assertThat(plain.out()).contains("temperature_F");
    assertThat(Cli.run("run", "--format=CSV", "--units=field", "--", CASE, CASE)).isEqualTo(plain);
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    assertThat(Cli.run("--help").out()).contains(Commands.NAMES).contains("Exit status");
    for (String name : Commands.NAMES) {
      Cli help = Cli.run(name, "--help");
      assertThat(help.status()).isZero();
      assertThat(help.out()).contains("Examples:", "downcomer " + name + " ");
      assertThat(Cli.run("help", name)).isEqualTo(help);
    }
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.run("--version").out()).startsWith("Downcomer ");
  }

  @Test
  void completionKnowsCommandsOptionsAndChoices() {
    assertThat(Cli.run("completion").out())
        .contains("_picocli_downcomer_run", "--sensitivities", "\"metric\"", "compgen -f");
  }

  @Test
  void initWritesACaseThatSolvesAndReplacesNothing(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new.yaml");
    assertThat(Cli.run("init", file).status()).isZero();
    assertThat(Cli.run("run", file).out()).startsWith("Depropanizer: converged");

    String starter = Files.readString(file);
    Files.writeString(file, starter.replaceAll("# (murphree|side-draws|heaters)", "$1"));
    assertThat(Cli.run("run", file).out()).contains("converged", "side-draw-1");
    assertThat(Cli.run("init", file).status()).isEqualTo(2);
    assertThat(Files.readString(file)).isNotEqualTo(starter);
  }

  @Test
  void checkReadsEverySection(@TempDir Path folder) throws IOException {
    String text = Files.readString(Path.of(CASE)) + "mixture: {composition: {methane: 3}}\n";
    Cli run =
        Cli.run(
            "check", "--format", "json", CASE, Files.writeString(folder.resolve("a.yaml"), text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.results())
        .extracting(result -> result.get("status").asText())
        .containsExactly("valid", "invalid");
    assertThat(run.results().get(1).at("/errors/0/key").asText()).isEqualTo("mixture.composition");
  }

  @Test
  void componentsSearchesByAnyName() {
    assertThat(Cli.run("components", "--format", "json").results()).hasSize(417);
    assertThat(names("co")).containsExactly("carbon monoxide");
    assertThat(names("74-82-8")).containsExactly("methane");
    assertThat(names("C4H10")).containsExactlyInAnyOrder("n-butane", "isobutane");
    assertThat(names("xylene")).contains("o-xylene", "m-xylene", "p-xylene");
  }

  private static List<String> names(String query) {
    return Cli.run("components", "--format", "json", query).results().stream()
        .map(component -> component.get("name").asText())
        .toList();
  }

  @Test
  void aFullDiskIsNoSuccess() {
    Writer full =
        new Writer() {
          @Override
          public void write(char[] text, int from, int length) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    StringWriter err = new StringWriter();
    assertThat(Main.run(new String[] {"run", CASE}, full, err)).isEqualTo(1);
    assertThat(err).hasToString("downcomer: cannot write: No space left on device\n");
  }
}
