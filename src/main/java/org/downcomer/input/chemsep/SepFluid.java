package org.downcomer.input.chemsep;

import static org.downcomer.input.chemsep.CaseText.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.internal.ChemSepData;
import org.downcomer.input.yaml.YamlWriter;

/**
 * Translates a file's components and thermodynamics. Lines and tables that its K model does not use
 * hold stale values, and are not read.
 */
final class SepFluid {
  private static final int MOST_COMPONENTS = 200;
  private static final int MOST_NAMED = 6;
  private static final Pattern CAS = Pattern.compile("CAS=([\\d-]+)");
  private static final String CHOOSE =
      "choose another in ChemSep, or write the case with 'model: auto'";
  // The codes of the K model.
  private static final int RAOULT = 1;
  private static final int CUBIC = 2;
  private static final int GAMMA_PHI = 3;
  private static final int DECHEMA = 4;
  private static final Map<Integer, String> LIQUIDS =
      Map.of(1, "ideal", 5, "wilson", 6, "nrtl", 7, "uniquac", 8, "unifac", 11, "dortmund");
  private static final Map<String, String> TABLES =
      Map.of(
          "wilson",
          "Wilson Data",
          "nrtl",
          "NRTL Data",
          "uniquac",
          "UNIQUAC Data",
          "unifac",
          "UNIFAC Data",
          "dortmund",
          "Modified UNIFAC Data");

  /** By its code: a cubic's model, its alpha, and the code of its enthalpy. */
  private static final Map<Integer, List<String>> CUBICS =
      Map.of(
          3,
          List.of("srk", "soave", "4"),
          4,
          List.of("srk", "graboski-daubert", "5"),
          5,
          List.of("pr", "peng-robinson", "6"),
          8,
          List.of("pr", "peng-robinson-78", "9"));

  /** As YAML has them. */
  final List<String> names = new ArrayList<>();

  private final List<Component> components = new ArrayList<>();
  private final SepFile file;
  private final SepFile.Section thermo;
  private final CaseText out;

  SepFluid(SepFile file, CaseText out) {
    this.file = file;
    this.out = out;
    thermo = file.section("Thermodynamics");
    SepFile.Section section = file.section("Components");
    int count = section.line(0).whole(0, 1, MOST_COMPONENTS);
    for (int i = 0; i < count; i++) {
      SepFile.Line line = section.line(1 + 3 * i);
      Matcher cas = CAS.matcher(line.text);
      String written = section.line(2 + 3 * i).text.replaceFirst("^Name=", "");
      Component component =
          (cas.find()
                  ? Optional.of(cas.group(1))
                  : ChemSepData.casOf(line.isSet(1) ? line.words.get(1) : "*"))
              .map(Databank::matches)
              .filter(found -> found.size() == 1)
              .orElseThrow(
                  () ->
                      line.refusal(
                          "'"
                              + written
                              + "' is not in the databank, and the file has no constants for it; write the case by hand, with its tc, pc and omega"))
              .get(0);
      if (components.contains(component)) {
        throw line.refusal("'" + written + "' is listed twice; keep one");
      }
      components.add(component);
      names.add(YamlWriter.scalar(component.name()));
    }
  }

  /** Takes whether each component is fed. */
  void write(boolean[] fed) {
    SepFile.Line kind = thermo.optional("K model");
    int code = kind.code();
    if (code < RAOULT || code > DECHEMA) {
      throw kind.unsupported(CHOOSE);
    }
    if (code != CUBIC && thermo.optional("Henry's law").code() != 0) {
      throw thermo
          .optional("Henry's law")
          .unsupported("switch it off, and give the constants under fluid.henry");
    }
    out.line("fluid:");
    if (code == CUBIC) {
      writeCubicFluid(fed);
    } else {
      writeLiquid(kind, fed);
    }
    out.line("  liquids: 1", "ChemSep holds a liquid together; without this line it may split");
  }

  private List<String> cubic() {
    SepFile.Line line = thermo.optional("Cubic EOS");
    return Optional.ofNullable(CUBICS.get(line.code())).orElseThrow(() -> line.unsupported(CHOOSE));
  }

  private void writeCubicFluid(boolean[] fed) {
    SepFile.Line enthalpy = file.section("Enthalpy").line(0);
    if (enthalpy.code() != 3 && enthalpy.code() != Integer.parseInt(cubic().get(2))) {
      throw enthalpy.unsupported("under an equation of state, choose that equation's own enthalpy");
    }
    out.line("  model: " + cubic().get(0));
    writeComponents(component -> List.of());
    writeKij(fed);
  }

  private void writeKij(boolean[] fed) {
    out.line("  alpha: " + cubic().get(1));
    Map<List<Integer>, SepFile.Line> rows =
        pairs(
            thermo.optional("Cubic EOS").label().substring("Cubic EOS".length()).strip() + " Data");
    out.line(rows.isEmpty() ? "  kij: none" : "  kij:");
    rows.forEach(
        (pair, row) -> out.line("    - [" + names(pair) + ", " + figure(row.number(2)) + "]"));
    warnOfZeros(unset(rows, fed), "kij");
  }

  private void writeLiquid(SepFile.Line kind, boolean[] fed) {
    SepFile.Line activity = thermo.optional("Activity coefficient");
    String model = kind.code() == RAOULT ? "ideal" : LIQUIDS.get(activity.code());
    SepFile.Line enthalpy = file.section("Enthalpy").line(0);
    if (model == null) {
      throw activity.unsupported(CHOOSE);
    }
    if (List.of("wilson", "nrtl", "uniquac").contains(model)
        && activity.isNumber(1)
        && activity.number(1) != 1) {
      throw activity.refusal(
          "Downcomer does not read this temperature form of the parameters; choose the plain one, or write the pairs by hand");
    }
    if (model.equals("wilson") && thermo.optional("Wilson model").code() > 1) {
      throw thermo.optional("Wilson model").unsupported(CHOOSE);
    }
    if (enthalpy.code() != 2 && enthalpy.code() != 3) {
      throw enthalpy.unsupported(
          "under an activity model, choose the ideal or the excess enthalpy");
    }
    boolean grouped = model.equals("unifac") || model.equals("dortmund");
    SepGroups groups =
        grouped
            ? new SepGroups(file.section(TABLES.getOrDefault(model, "")), components.size())
            : null;
    boolean primed = model.equals("uniquac") && thermo.optional("UNIQUAC model").code() == 2;
    out.line("  model: " + model, kind.label());
    writeComponents(
        i -> {
          List<String> keys = new ArrayList<>(vaporPressure(i));
          String area = data(i).residualArea();
          if (primed && !area.isEmpty()) {
            keys.add("uniquac: {q-prime: " + area + "}");
          }
          if (groups != null) {
            keys.add("groups: " + groups.of(i));
          }
          return keys;
        });
    if (groups != null) {
      groups.write(out);
    } else if (!model.equals("ideal")) {
      writePairs(model, fed);
    }
    if (enthalpy.code() == 2) {
      out.line("  excess-enthalpy: off", enthalpy.label());
    }
    if (kind.code() == GAMMA_PHI) {
      writeVapor(fed);
    }
  }

  private void writeVapor(boolean[] fed) {
    SepFile.Line vapor = thermo.optional("Equation of State");
    out.line("  poynting: on");
    if (vapor.code() == 3) {
      out.line("  vapor: " + cubic().get(0));
      out.line("  enthalpy-departure: off");
      writeKij(fed);
    } else if (vapor.code() != 1) {
      throw vapor.unsupported("choose the ideal gas or a cubic");
    }
  }

  private ChemSepData data(int component) {
    return ChemSepData.of(components.get(component)).orElseThrow();
  }

  private void writeComponents(IntFunction<List<String>> more) {
    SepFile.Line cp = file.section("Physical property models").optional("Vapour component Cp");
    if (cp.code() > 2) {
      throw cp.unsupported("choose the T correlation or the polynomial");
    }
    out.line("  components:");
    for (int i = 0; i < names.size(); i++) {
      out.line("    - name: " + names.get(i));
      out.line("      cp: " + (cp.code() == 2 ? "chemsep-polynomial" : "chemsep"));
      more.apply(i).forEach(key -> out.line("      " + key));
    }
  }

  private List<String> vaporPressure(int component) {
    SepFile.Line line = thermo.optional("Vapour pressure");
    List<String> antoine = data(component).antoine();
    if (line.code() == 1 && !antoine.contains("")) {
      return List.of(
          "vapor-pressure: {antoine: "
              + antoine.subList(0, 3)
              + ", straight-above: "
              + antoine.get(4)
              + " K}");
    }
    if (line.code() == 3) {
      return List.of();
    }
    if (line.code() != 2) {
      throw line.unsupported("choose Antoine's equation or the T correlation");
    }
    SepFile.Line row =
        file.section("Vapour pressure Data").rows().stream()
            .filter(each -> each.number() == component + 1)
            .findFirst()
            .orElseThrow(
                () ->
                    line.refusal(
                        "the file has no constants for "
                            + components.get(component)
                            + "; load them in ChemSep"));
    return List.of(
        "vapor-pressure: {extended-antoine: "
            + IntStream.rangeClosed(1, 7).mapToObj(k -> figure(row.number(k))).toList()
            + "}");
  }

  /**
   * The rows that are set, by the positions of their components. ChemSep's own estimates for the
   * others stand only among its results.
   */
  private Map<List<Integer>, SepFile.Line> pairs(String table) {
    Map<List<Integer>, SepFile.Line> rows = new LinkedHashMap<>();
    for (String name : List.of(table, "Applied " + table)) {
      for (SepFile.Line row : file.section(name).rows()) {
        int first = row.whole(0, 1, names.size()) - 1;
        int second = row.whole(1, 1, names.size()) - 1;
        if (first != second
            && (row.isSet(2) || row.isNumber(3))
            && !rows.containsKey(List.of(second, first))) {
          rows.putIfAbsent(List.of(first, second), row);
        }
      }
    }
    return rows;
  }

  private List<List<Integer>> unset(Map<List<Integer>, SepFile.Line> rows, boolean[] fed) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < fed.length; i++) {
      for (int j = i + 1; j < fed.length; j++) {
        if (fed[i]
            && fed[j]
            && !rows.containsKey(List.of(i, j))
            && !rows.containsKey(List.of(j, i))) {
          pairs.add(List.of(i, j));
        }
      }
    }
    return pairs;
  }

  private String names(List<Integer> pair) {
    return names.get(pair.get(0)) + ", " + names.get(pair.get(1));
  }

  private void writePairs(String model, boolean[] fed) {
    Map<List<Integer>, SepFile.Line> rows = pairs(TABLES.getOrDefault(model, ""));
    List<List<Integer>> zeros = unset(rows, fed);
    String unit = file.section("Units").setting("Interaction parameter");
    if (!rows.isEmpty() || !zeros.isEmpty()) {
      out.line("  pairs:");
    }
    rows.forEach(
        (pair, row) -> {
          if (!List.of("J/mol", "cal/mol", "K").contains(unit)) {
            throw row.refusal(
                "the unit of these parameters is '"
                    + unit
                    + "'; choose J/mol, cal/mol or K in ChemSep");
          }
          List<String> energies =
              IntStream.of(2, 3)
                  .mapToObj(k -> row.isSet(k) ? row.number(k) : 0)
                  .map(
                      value ->
                          unit.equals("K")
                              ? figure(value * HelmholtzModel.GAS_CONSTANT) + " J/mol"
                              : figure(value) + " " + unit)
                  .toList();
          if (!row.isSet(2) || !row.isSet(3) || (model.equals("nrtl") && !row.isSet(4))) {
            out.warnings.add("the file leaves some parameters of " + names(pair) + " at zero");
          }
          out.line(
              "    - {between: ["
                  + names(pair)
                  + "], energies: "
                  + energies
                  + (model.equals("nrtl")
                      ? ", alpha: " + figure(row.isSet(4) ? row.number(4) : 0)
                      : "")
                  + "}");
        });
    zeros.forEach(
        pair ->
            out.line(
                "    - {between: [" + names(pair) + "], energies: [0 J/mol, 0 J/mol]}",
                "unset; without this line, the databank's"));
    warnOfZeros(zeros, "parameters");
  }

  private void warnOfZeros(List<List<Integer>> pairs, String what) {
    if (pairs.isEmpty()) {
      return;
    }
    SepFile.Line estimation = file.section("Properties").optional("Estimation BIPs");
    out.warnings.add(
        "the file leaves the "
            + what
            + " at zero for "
            + pairs.stream()
                .limit(MOST_NAMED)
                .map(pair -> components.get(pair.get(0)) + " / " + components.get(pair.get(1)))
                .collect(Collectors.joining(", "))
            + (pairs.size() > MOST_NAMED ? " and " + (pairs.size() - MOST_NAMED) + " more" : "")
            + (estimation.isSet() && estimation.code() == 0
                ? ""
                : "; ChemSep may have estimated them, and its results would then differ"));
  }
}
