package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries what the build leaves in target/, from a folder outside the project. */
class PackageIT {
  private static final String RELEASE = System.getProperty("release");
  private static final String NAME = "downcomer-" + RELEASE;
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path JAR = TARGET.resolve("downcomer.jar");
  private static final Path CASE = Path.of("columns/poling-c.yaml").toAbsolutePath();
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  private static final String LIBRARY_USER =
      """
      import org.downcomer.fluid.*;

      public class User {
        public static void main(String[] args) {

          BetaDistribution oil = BetaDistribution.of(0.1, 1e-4, 0.05, 0.2);
              Fluid both = Fluid.builder(Eos.SRK).add("C1").add(oil.meanComponent("oil")).build();
              System.out.print(ContinuousFluid.of(both).with("oil", oil, 5).discrete().size());
        }
      }
      """;

  private static final String NOTICE = "META-INF/NOTICE-downcomer.txt";
  private static final String HEAVY = ".* (picocli|org.ojalgo|com.fasterxml.jackson.databind)\\..*";

  @TempDir Path folder;

  @Test
  void theRunnableJarHoldsAllThatItNeeds() throws Exception {
    Cli run = Cli.process(folder, JAVA, "-jar", JAR, "run", CASE, "--report", "page.html");
    assertThat(run.out()).as(run.err()).startsWith("Poling C: converged");
    assertThat(Files.readString(folder.resolve("page.html")).contains("Apache Software Foundation"))
        .isTrue();
    assertThat(Cli.process(folder, JAVA, "-jar", JAR, "--version").out())
        .isEqualTo("Downcomer " + RELEASE + "\n");
  }

  /** The jar keeps only those classes of its libraries that the program refers to. */
  @ParameterizedTest
  @MethodSource("org.downcomer.cli.Sandbox#commandLines")
  void everyCommandRunsFromTheJar(String line) throws Exception {
    List<Object> command = new ArrayList<>(List.of(JAVA, "-jar", JAR));
    command.addAll(new Sandbox(folder).arguments(line + " --format=json"));
    Cli run = Cli.process(folder, command.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.results()).isNotEmpty();
  }

  @Test
  void anOrdinaryRunLoadsNoHeavyLibrary() throws Exception {
    Cli run = Cli.process(folder, JAVA, "-Xlog:class+load", "-jar", JAR, "run", CASE);
    List<String> loaded = run.out().lines().toList();
    assertThat(loaded).anyMatch(line -> line.contains("ColumnSolver"));
    assertThat(loaded.stream().filter(line -> line.matches(HEAVY))).isEmpty();
    assertThat(loaded)
        .anyMatch(line -> line.contains(" com.fasterxml.jackson.dataformat.yaml.YAMLParser "));
  }

  @Test
  void aDistributionLoadsOjAlgoFromTheJar() throws Exception {
    Path distribution = Path.of("columns/condensate-stripper.yaml").toAbsolutePath();
    Cli run = Cli.process(folder, JAVA, "-Xlog:class+load", "-jar", JAR, "check", distribution);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines())
        .anyMatch(line -> line.matches(HEAVY) && line.contains(" org.ojalgo."));
  }

  @Test
  void everyPackageCarriesTheCreditForTheDatabank() throws IOException {
    assertThat(entries("-bin.zip")).contains(NAME + "/NOTICE.txt");
    assertThat(entries("-sources.jar")).contains(NOTICE);
    for (Path jar : List.of(JAR, TARGET.resolve(NAME + ".jar"))) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        assertThat(zip.getInputStream(zip.getEntry(NOTICE)))
            .asString(StandardCharsets.UTF_8)
            .contains("Kooijman", "Artistic License 2.0");
      }
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theUnpackedArchiveSolvesAColumn() throws Exception {
    Path place = Files.createDirectory(folder.resolve("with a space"));
    assertThat(Cli.process(place, "tar", "xzf", TARGET.resolve(NAME + "-bin.tar.gz")).status())
        .isZero();
    Path link =
        Files.createSymbolicLink(
            folder.resolve("downcomer"), Path.of("with a space", NAME, "bin", "downcomer"));

    assertThat(Cli.process(folder, link, "init", "my case.yaml").status()).isZero();
    Cli run = Cli.process(folder, link, "run", "--format", "json", "my case.yaml");
    assertThat(run.json().get("status").asText()).isEqualTo("converged");
    assertThat(run.err()).isEmpty();
    assertThat(Cli.process(folder, link, "run", "absent.yaml").status()).isEqualTo(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherSharesClassDataEvenAfterAMove() throws Exception {
    Cli.process(folder, "tar", "xzf", TARGET.resolve(NAME + "-bin.tar.gz"));
    assertThat(Cli.process(folder, folder.resolve(NAME + "/bin/downcomer"), "--version").status())
        .isZero();
    Path launcher =
        Files.move(folder.resolve(NAME), folder.resolve("moved")).resolve("bin/downcomer");
    Cli logged =
        Cli.process(folder, "env", "DOWNCOMER_OPTS=-Xlog:class+load", launcher, "run", CASE);
    assertThat(logged.out().lines().filter(line -> line.contains(".ColumnSolver ")))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherMendsItsArchiveAndItsLocale() throws Exception {
    Cli.process(folder, "tar", "xzf", TARGET.resolve(NAME + "-bin.tar.gz"));
    Path launcher = folder.resolve(NAME + "/bin/downcomer");
    Path archive = folder.resolve(NAME + "/lib/cache/downcomer.jsa");
    Cli.process(folder, launcher, "--version");
    Files.delete(archive);
    String script =
        "name=$(printf 'k\\303\\266ln.yaml'); cp \"$1\" $name; LC_ALL=xx_YY.UTF-8 \"$0\" check $name";
    assertThat(Cli.process(folder, "sh", "-c", script, launcher, CASE).out()).endsWith(": valid\n");
    assertThat(archive).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutputToStandardOutputKeepsTheLog() throws Exception {
    assertThat(
            Cli.process(
                    folder,
                    "sh",
                    "-c",
                    "echo old > log; \"$0\" -jar \"$1\" run \"$2\" --output /dev/stdout >> log; cat log",
                    JAVA,
                    JAR,
                    CASE)
                .out())
        .startsWith("old\nPoling C: converged");
  }

  @Test
  void theJarWritesAWorkbook() throws Exception {
    assertThat(Cli.process(folder, JAVA, "-jar", JAR, "run", CASE, "--output", "c.xlsx").err())
        .isEmpty();
    try (ZipFile book = new ZipFile(folder.resolve("c.xlsx").toFile())) {
      assertThat(book.getEntry("xl/workbook.xml")).isNotNull();
    }
  }

  /** The manual's script waits for each answer before it sends the next case. */
  @Test
  void theManualsPythonRuns() throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> new File(place, "python3").canExecute()),
        "there is no Python");
    String script =
        Files.readString(Path.of("docs/scripts.md"))
            .replaceFirst("(?s).*?```python\n(.*?)```.*", "$1")
            .replace("target/downcomer.jar", JAR.toString());
    Cli run = Cli.process(folder, "python3", "-c", script);
    assertThat(run.out().lines())
        .as(run.err())
        .hasSize(3)
        .allMatch(line -> line.contains("converged"));
  }

  @Test
  void theOtherArchivesHoldWhatTheyPromise() throws IOException {
    assertThat(entries("-bin.zip"))
        .contains(
            NAME + "/bin/downcomer.cmd", NAME + "/lib/downcomer.jar", NAME + "/docs/install.md");
    assertThat(entries(".jar"))
        .contains("module-info.class")
        .noneMatch(entry -> entry.startsWith("org/apache"));
    assertThat(entries("-sources.jar")).contains("org/downcomer/fluid/Fluid.java");
    assertThat(entries("-javadoc.jar"))
        .anyMatch(entry -> entry.endsWith("fluid/Fluid.html"))
        .noneMatch(entry -> entry.contains("/input/"));
  }

  private static List<String> entries(String ending) throws IOException {
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ending).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void theLibraryNeedsCommonsMathAndOjAlgoAlone() throws Exception {
    List<String> needed =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> new File(entry).getName().matches("(commons-math3|ojalgo)-.*"))
            .toList();
    assertThat(needed).hasSize(2);
    String path =
        Stream.concat(Stream.of(TARGET.resolve(NAME + ".jar").toString()), needed.stream())
            .collect(Collectors.joining(File.pathSeparator));
    Path source = Files.writeString(folder.resolve("User.java"), LIBRARY_USER);
    List<Cli> runs =
        List.of(
            Cli.process(folder, JAVA, "-cp", path, source),
            Cli.process(folder, JAVA, "-p", path, "--add-modules", "org.downcomer", source));
    for (Cli run : runs) {
      assertThat(run.status()).as(run.err() + run.out()).isZero();
      assertThat(run.out()).isEqualTo("6");
    }
    // Each does work in that program: one finds the nodes, the other their critical points.
    for (String library : needed) {
      String without = path.replace(File.pathSeparator + library, "");
      assertThat(Cli.process(folder, JAVA, "-cp", without, source).err())
          .contains("NoClassDefFoundError");
    }
  }
}
