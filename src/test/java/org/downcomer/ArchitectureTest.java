package org.downcomer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("numerics"),
          List.of("fluid"),
          List.of("stability", "petroleum"),
          List.of("critical"),
          List.of("flash"),
          List.of("diagram"),
          List.of("column"),
          List.of("study", "fit", "remedy", "sizing"),
          List.of("units"),
          List.of("input"),
          List.of("report"),
          List.of("cli"));
  private static final int LIBRARY_ROWS = 8;

  /** The rooms of a package, each of which imports only from those before it. */
  private static final Map<String, List<String>> ROOMS =
      Map.of(
          "column",
              List.of(
                  "rules",
                  "feed",
                  "check",
                  "equations",
                  "newton",
                  "problem",
                  "estimate",
                  "continuation",
                  "diagnosis",
                  "solver"),
          "input",
              List.of(
                  "yaml", "csv", "field", "fluid", "chemsep", "file", "column", "mixture", "study",
                  "fit"),
          "report",
              List.of(
                  "document",
                  "format",
                  "fluid",
                  "mixture",
                  "binary",
                  "column",
                  "flowsheet",
                  "study",
                  "fit"));

  private static final int MOST_FILES = 30;

  static final JavaClasses CLASSES =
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
  void roomsImportOneWay() {
    ROOMS.forEach(
        (parent, rooms) -> {
          String prefix = "org.downcomer." + parent + ".";
          assertThat(CLASSES.getPackage("org.downcomer." + parent).getSubpackages())
              .extracting(JavaPackage::getRelativeName)
              .containsExactlyInAnyOrderElementsOf(rooms);
          for (int k = 0; k + 1 < rooms.size(); k++) {
            forbid(
                prefix + rooms.get(k),
                rooms.subList(k + 1, rooms.size()).stream()
                    .map(room -> prefix + room)
                    .toArray(String[]::new));
          }
          slices().matching(prefix + "(*)").should().beFreeOfCycles().check(CLASSES);
        });
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }

  @Test
  void theEquationsKnowNoColumnAndUnitsNoLibrary() {
    forbid("org.downcomer.column.equations", "org.downcomer.column", "org.downcomer.column.feed");
    forbid("org.downcomer.column.newton", "org.downcomer.column", "org.downcomer.column.feed");
    forbid("org.downcomer.units", packages(1, LIBRARY_ROWS));
  }

  @Test
  void onlyTheSolversFrontDoorOpensItsRooms() {
    noClasses()
        .that()
        .resideInAPackage("org.downcomer.column")
        .and()
        .haveNameNotMatching(
            ".*\\.(ColumnSolver|FlowsheetAssembly|LoopAssembly|ProfileFit|ResultAssembly|Outlets|Results|Sensitivity)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            ROOMS.get("column").stream()
                .skip(1)
                .map(room -> "org.downcomer.column." + room)
                .toArray(String[]::new))
        .check(CLASSES);
  }

  /** Lines through a critical point are traced in volumes, and so do need an equation of state. */
  @Test
  void theSolversSeePhasesOnlyThroughTheInterface() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.downcomer.column..", "org.downcomer.stability..", "org.downcomer.flash..")
        .and()
        .haveNameNotMatching(".*\\.SplitCurve(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.Helmholtz(Model|Phase|PhaseModel|Terms)")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsSmallAndSaysItsJob() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org"))) {
      Map<Path, Long> counts =
          files
              .filter(Files::isRegularFile)
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertThat(counts)
          .isNotEmpty()
          .allSatisfy(
              (folder, count) -> {
                assertThat(count).as(folder.toString()).isLessThanOrEqualTo(MOST_FILES);
                assertThat(folder.resolve("package-info.java")).exists();
              });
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
    Set<String> exported = ApiSignatures.exportedPackages();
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

  static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
  }
}
