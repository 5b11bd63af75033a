package org.downcomer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.downcomer.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the Java example of a page, as a user's own program. */
class ManualExamplesTest {
  @ParameterizedTest
  @CsvSource({"studies, 1.0 [", "design, stages need"})
  void theJavaExampleRuns(String page, String printed, @TempDir Path folder) throws Exception {
    String example = Files.readString(Path.of("docs", page + ".md")).split("```java")[1];
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            """
            import java.util.*;
            import java.util.function.*;
            import org.downcomer.column.*;
            import org.downcomer.fluid.*;
            import org.downcomer.study.*;
            class Example { public static void main(String[] args) { %s } }
            """
                .formatted(example.substring(0, example.indexOf("```"))));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Cli run = Cli.process(folder, java, "-cp", classPath, source);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(printed);
  }
}
