package org.downcomer.input.chemsep;

import java.io.File;
import java.util.List;
import java.util.Locale;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.input.yaml.YamlWriter;

/**
 * A ChemSep file as a case.
 *
 * @param text the case file
 * @param warnings what the case does not say of itself
 * @param stored ChemSep's own results, if the file has any. No solve starts from them
 */
public record Translation(String text, List<String> warnings, List<StoredStage> stored) {
  /** A case keeps it under any name. */
  private static final String HEADING = "# Imported from ChemSep";

  /** In K and W. */
  public record StoredStage(double temperature, double duty) {}

  /** Whether a file is ChemSep's, by its name or its first line. */
  public static boolean suits(SourceText source) {
    return (source.name().toLowerCase(Locale.ROOT).endsWith(".sep")
            && !source.text().startsWith(HEADING))
        || source.text().stripLeading().startsWith("[ChemSep]");
  }

  /**
   * Translates a file.
   *
   * @throws InvalidCaseException at the first thing that is garbled, or that has no counterpart
   *     here
   */
  public static Translation of(SourceText source) {
    SepFile file = new SepFile(source);
    refuseOtherProcesses(file);
    CaseText body = new CaseText();
    SepFluid fluid = new SepFluid(file, body);
    SepColumn column = new SepColumn(file, fluid.names, body);
    boolean[] fed = new boolean[column.fed.length];
    for (int i = 0; i < fed.length; i++) {
      fed[i] = column.fed[i] > 0;
    }
    fluid.write(fed);
    column.write();
    CaseText head = new CaseText();
    String unit = file.section("Cape-Open").setting("unitname");
    String title = unit.isEmpty() ? file.section("ChemSep").setting("Title") : unit;
    head.line(
        HEADING + ", with its models as the file has them. For Downcomer's own choice, write");
    head.line("# fluid: {model: auto, components: " + fluid.names + "}");
    body.warnings.forEach(warning -> head.line("# Warning: " + SourceText.printable(warning)));
    head.line("format: 1");
    head.line(
        "name: " + YamlWriter.scalar(title.isEmpty() ? new File(source.name()).getName() : title));
    return new Translation(head.toString() + body, List.copyOf(body.warnings), stored(file));
  }

  private static void refuseOtherProcesses(SepFile file) {
    SepFile.Section operation = file.section("Operation");
    for (SepFile.Line host : file.section("Cape-Open").lines) {
      if (host.words.equals(List.of("0", "thermo"))) {
        throw host.refusal(
            "this column uses the thermodynamics of its host program, which the file does not hold; choose ChemSep's own");
      }
    }
    SepFile.Line reactions = file.section("Reaction data").optional("Number of reactions");
    if (reactions.code() != 0) {
      throw reactions.refusal(
          "Downcomer does not model reactions; remove them, or use another program");
    }
    if (operation.line(0).code() != 2) {
      throw operation.line(0).unsupported("it solves columns of equilibrium stages");
    }
    if (operation.optional("Operation kind").code() == 8) {
      throw operation
          .optional("Operation kind")
          .refusal(
              "Downcomer does not model liquid-liquid extraction; it solves columns of vapor and liquid");
    }
    SepFile.Line model = file.section("Simulation Model").optional("Simulation model");
    if (model.code() > 1) {
      throw model.unsupported("it solves columns of equilibrium stages");
    }
    for (String label :
        List.of("Pumparound stages", "Interconnections", "Extra condensers", "Extra reboilers")) {
      if (operation.optional(label).code() != 0) {
        throw operation
            .optional(label)
            .refusal(
                "Downcomer does not read ChemSep's "
                    + label.toLowerCase(Locale.ROOT)
                    + "; remove them, and add them to the imported case");
      }
    }
  }

  /** None unless ChemSep converged, and left a whole profile. */
  private static List<StoredStage> stored(SepFile file) {
    List<SepFile.Line> rows = file.section("Profiles").rows();
    SepFile.Line converged = file.section("Results").optional("Converged");
    if (!converged.words.get(0).equals("1")
        || !rows.stream().allMatch(row -> row.isNumber(1) && row.isNumber(row.words.size() - 1))) {
      return List.of();
    }
    return rows.stream()
        .map(row -> new StoredStage(row.number(1), row.number(row.words.size() - 1)))
        .toList();
  }
}
