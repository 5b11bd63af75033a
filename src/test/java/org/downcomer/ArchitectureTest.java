package org.downcomer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("numerics"),
          List.of("fluid"),
          List.of("stability"),
          List.of("flash", "critical"),
          List.of("diagram"),
          List.of("column"),
          List.of("study"),
          List.of("units"),
          List.of("input"),
          List.of("report"),
          List.of("cli"));
  private static final int LIBRARY_ROWS = 7;

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.downcomer");

  private static String[] packages(int firstRow, int endRow) {
    return ROWS.subList(firstRow, endRow).stream()
        .flatMap(List::stream)
        .map(name -> "org.downcomer." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void aPackageImportsOnlyFromRowsAboveItsOwn() {
    for (int row = 0; row < ROWS.size(); row++) {
      for (String own : packages(row, row + 1)) {
        List<String> forbidden = new ArrayList<>(List.of(packages(row, ROWS.size())));
        forbidden.remove(own);
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden.toArray(new String[0]))
            .check(CLASSES);
      }
    }
  }

  @Test
  void theLibraryNeverPrintsExitsOrReadsCaseFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, LIBRARY_ROWS))
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("com.fasterxml..", "org.yaml..", "picocli..")
        .check(CLASSES);
  }

  @Test
  void noInternalTypeShowsInThePublicApi() throws IOException {
    Set<String> exported =
        Pattern.compile("exports ([\\w.]+);")
            .matcher(Files.readString(Path.of("src/main/java/module-info.java")))
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (exported.contains(type.getPackageName()) && isVisible(type)) {
        for (JavaMember member : type.getMembers()) {
          if (member.getModifiers().contains(JavaModifier.PUBLIC)) {
            member.getAllInvolvedRawTypes().stream()
                .filter(used -> used.getPackageName().startsWith("org.downcomer"))
                .filter(used -> !exported.contains(used.getPackageName()) || !isVisible(used))
                .forEach(used -> leaks.add(member.getFullName() + " shows " + used.getName()));
          }
        }
      }
    }
    assertThat(exported).contains("org.downcomer.column");
    assertThat(leaks).isEmpty();
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }
}
