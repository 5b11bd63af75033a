package org.downcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.downcomer.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java blocks of each page of the manual as a user's own program, which sees
 * the exported packages only. A comment "// prints X" must come true.
 */
class JavaExamplesTest {
  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
        if (Files.readString(file).contains("```java")) {
          pages.add(file);
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theJavaExamplesRun(Path page, @TempDir Path folder) throws Exception {
    StringBuilder program = new StringBuilder("import java.util.*; import java.util.function.*;");
    for (String exported : found("exports ([\\w.]+);", Path.of("src/main/java/module-info.java"))) {
      program.append("import ").append(exported).append(".*;");
    }
    program.append("class Example { public static void main(String[] args) {");
    for (String block : found("(?s)```java\n(.*?)```", page)) {
      program.append("{\n").append(block).append("}");
    }
    Path source = Files.writeString(folder.resolve("Example.java"), program + "}}");
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Cli run = Cli.process(folder, java, "-cp", classPath, source);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(found("// prints (.*?)(?:\\.\\.\\.)?\n", page))
        .allSatisfy(printed -> assertThat(run.out()).contains(printed));
  }

  private static List<String> found(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(JavaExamplesTest::group)
        .toList();
  }

  private static String group(MatchResult match) {
    return match.group(1);
  }
}
