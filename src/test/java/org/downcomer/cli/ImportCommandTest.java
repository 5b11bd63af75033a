package org.downcomer.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.downcomer.input.chemsep.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ChemSep's files, and the flowsheets that hold them, from the command line. */
class ImportCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  private Path zip(String name, String header, String entry, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(header.getBytes(ISO_8859_1));
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(text.getBytes(ISO_8859_1));
    }
    return Files.write(folder.resolve(name), bytes.toByteArray());
  }

  private static String dwsim(String... columns) {
    StringBuilder xml = new StringBuilder("<Data><PersistedData>AAAA</PersistedData>");
    for (String column : columns) {
      ByteBuffer data = ByteBuffer.allocate(column.length() + 20).order(ByteOrder.LITTLE_ENDIAN);
      data.put("CSUO".getBytes(ISO_8859_1))
          .putInt(column.length())
          .put(column.getBytes(ISO_8859_1));
      xml.append("<PersistedData>")
          .append(Base64.getEncoder().encodeToString(data.array()))
          .append("</PersistedData>");
    }
    return xml + "</Data>";
  }

  private static JsonNode stages(Path file) {
    Cli run = Cli.run("run", file, "--format", "json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.json().get("stages");
  }

  @Test
  void theImportedCaseGivesTheFilesOwnResult() throws IOException {
    Path sep = file("a.sep", Samples.sep("Spent solvent", "Lösung 2").replace("\n", "\r\n"));
    Path yaml = folder.resolve("a.yaml");
    assertThat(Cli.run("check", sep).status()).isZero();
    assertThat(Cli.run("import", sep, "--output", yaml).status()).isZero();
    assertThat(Files.readString(yaml))
        .startsWith("# Imported from ChemSep")
        .contains("name: Lösung 2");
    assertThat(stages(yaml)).isEqualTo(stages(sep));
  }

  @Test
  void storedResultsAreShownAndNeverUsed() throws IOException {
    JsonNode cold = Cli.run("run", file("a.sep", Samples.sep()), "--format", "json").json();
    for (double offset : new double[] {0.02, 30}) {
      StringBuilder results =
          new StringBuilder(
              "[Results]\n1 Converged\n[Profiles]\nStage Temperature Pressure Vapour Liquid Duties\n");
      for (JsonNode stage : cold.get("stages")) {
        results.append(
            "1 "
                + (stage.get("temperature_K").asDouble() + offset)
                + " 1e5 1 1 "
                + stage.get("duty_W")
                + "\n");
      }
      Path sep = file("b.sep", Samples.sep() + results);
      JsonNode result = Cli.run("run", sep, "--format", "json").json();
      assertThat(result.get("stages")).isEqualTo(cold.get("stages"));
      assertThat(result.at("/chemsep/largest_difference_K").asDouble())
          .isCloseTo(offset, within(1e-9));
      assertThat(result.get("warnings").toString().contains("differs from the results in the file"))
          .isEqualTo(offset > 1);
      assertThat(Cli.run("run", sep).out()).contains("Beside ChemSep's results");
    }
  }

  @Test
  void eachColumnComesOutOfAFlowsheet() throws IOException {
    String shorter = Samples.sep("12 Stages", "9 Stages");
    JsonNode expected = stages(file("a.sep", shorter));
    assertThat(stages(file("one.dwxml", dwsim(shorter)))).isEqualTo(expected);
    assertThat(
            stages(
                zip(
                    "one.fsd",
                    "COFE header",
                    "Flowsheet.xml",
                    "<f><value name=\"sepFile\">" + shorter + "</value></f>")))
        .isEqualTo(expected);
    Path plant =
        zip(
            "plant.dwxmz",
            "",
            "plant.xml",
            dwsim(Samples.sep("0 Number of reactions", "1 Number of reactions"), shorter));
    assertThat(Cli.run("run", plant).err()).contains("2 ChemSep columns", "downcomer import");
    Cli imported = Cli.run("import", plant, "--output", folder.resolve("plant.yaml"));
    assertThat(imported.status()).isEqualTo(2);
    assertThat(imported.err()).contains("(column 1)", "reactions");
    assertThat(folder.resolve("plant-1.yaml")).doesNotExist();
    assertThat(stages(folder.resolve("plant-2.yaml"))).isEqualTo(expected);
  }

  @Test
  void filesFromOutsideAreBounded() throws IOException {
    Path secret = file("secret.txt", "swordfish");
    Map<Path, String> refusals =
        Map.of(
            file(
                    "entity.dwxml",
                    "<!DOCTYPE a [<!ENTITY s SYSTEM '"
                        + secret.toUri()
                        + "'>]><value name='sepFile'>&s;</value>"),
                "document type",
            zip("large.dwxmz", "", "a.xml", " ".repeat(65 << 20)), "unpacks to more than",
            file("large.sep", Samples.sep() + " ".repeat(65 << 20)), "limit",
            file("torn.fsd", "PK"), "no sound flowsheet",
            file("none.dwxml", dwsim()), "no ChemSep column",
            file("case.yaml", "format: 1"), "not a ChemSep file");
    refusals.forEach(
        (file, reason) -> {
          Cli run = Cli.run("import", file);
          assertThat(run.status()).as(reason).isEqualTo(2);
          assertThat(run.out() + run.err()).contains(reason).doesNotContain("swordfish");
        });
  }

  @Test
  void damagedFlowsheetsNeverCrashTheReader() throws IOException {
    Random random = new Random(19);
    List<Path> sound =
        List.of(
            file("a.dwxml", dwsim(Samples.sep())),
            zip("a.dwxmz", "", "a.xml", dwsim(Samples.sep())));
    for (int trial = 0; trial < 300; trial++) {
      Path original = sound.get(trial % 2);
      byte[] bytes = Files.readAllBytes(original);
      bytes[Math.floorMod(random.nextInt(160) - 80, bytes.length)] = (byte) random.nextInt(256);
      Cli run =
          Cli.run(
              "import", Files.write(folder.resolve("damaged-" + original.getFileName()), bytes));
      assertThat(run.status()).as(run.err()).isIn(0, 2);
    }
  }

  @Test
  void importNeverWritesOverItsInput() throws IOException {
    Path sep = file("a.sep", Samples.sep());
    assertThat(Cli.run("import", sep, "--output", sep).status()).isNotZero();
    assertThat(sep).hasContent(Samples.sep());
  }
}
