package org.downcomer.input.chemsep;

import static org.downcomer.input.chemsep.CaseText.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.downcomer.input.yaml.YamlWriter;
import org.downcomer.numerics.Vectors;

/**
 * Translates a file's own UNIFAC tables, whose numbers are ChemSep's and not the published ones.
 */
final class SepGroups {
  private static final int MOST = 1000;

  private record Subgroup(String name, String main, double volume, double area) {}

  private final SepFile.Section section;

  /** By the number that components cite. */
  private final Map<Integer, Subgroup> subgroups = new LinkedHashMap<>();

  /** In the order of their rows, which the pairs cite. */
  private final List<Subgroup> rows = new ArrayList<>();

  /** By two main groups: both ways of each of a, b and c. */
  private final Map<List<String>, double[][]> pairs = new LinkedHashMap<>();

  SepGroups(SepFile.Section section, int components) {
    this.section = section;
    section.line(0).whole(0, components, components);
    int count = section.line(components + 1).whole(0, 1, MOST);
    Map<Integer, String> mains = new HashMap<>();
    for (int k = 0; k < count; k++) {
      SepFile.Line row = section.line(components + 2 + k);
      int id = row.whole(5, 0, Integer.MAX_VALUE);
      String main =
          mains.computeIfAbsent(
              row.whole(3, 0, Integer.MAX_VALUE),
              number ->
                  unused(
                      row.isSet(7) ? row.words.get(row.words.size() - 1) : "",
                      number,
                      mains.values()));
      rows.add(
          new Subgroup(
              unused(
                  row.isSet(6) ? row.words.get(6) : "",
                  id,
                  rows.stream().map(Subgroup::name).toList()),
              main,
              row.number(1),
              row.number(2)));
      subgroups.put(id, rows.get(k));
    }
    int term = -1;
    for (SepFile.Line row : section.lines.subList(components + 2 + count, section.lines.size())) {
      if (row.words.size() == 1) {
        term = "ABC".indexOf(row.text);
      } else if (term >= 0 && row.isSet(2) && row.isSet(3) && row.number() > 0) {
        enter(row, term);
      }
    }
  }

  private static String unused(String name, int number, Collection<String> taken) {
    return name.isEmpty() || taken.contains(name) ? name + "-" + number : name;
  }

  private void enter(SepFile.Line row, int term) {
    String first = rows.get(row.whole(0, 1, rows.size()) - 1).main;
    String second = rows.get(row.whole(1, 1, rows.size()) - 1).main;
    boolean reversed = pairs.containsKey(List.of(second, first));
    if (!first.equals(second)) {
      pairs
              .computeIfAbsent(
                  reversed ? List.of(second, first) : List.of(first, second),
                  absent -> new double[3][2])[term] =
          new double[] {row.number(reversed ? 3 : 2), row.number(reversed ? 2 : 3)};
    }
  }

  /** The groups of the component at a position, as a map. */
  String of(int component) {
    SepFile.Line row = section.line(1 + component);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int word = 1; row.isNumber(word); word += 2) {
      Subgroup subgroup = subgroups.get(row.whole(word, 0, Integer.MAX_VALUE));
      if (subgroup == null) {
        throw row.refusal(
            "this component cites a subgroup that the file lacks; load the groups again in ChemSep");
      }
      counts.merge(YamlWriter.scalar(subgroup.name), row.whole(word + 1, 1, MOST), Integer::sum);
    }
    if (counts.isEmpty()) {
      throw row.refusal("this component has no groups; choose another model in ChemSep");
    }
    return counts.entrySet().stream()
        .map(count -> count.getKey() + ": " + count.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  void write(CaseText out) {
    out.line(
        "  group-tables:", "the file's own; without these and the groups above, the databank's");
    out.line("    subgroups:");
    rows.forEach(
        row ->
            out.line(
                "      "
                    + YamlWriter.scalar(row.name)
                    + ": {main: "
                    + YamlWriter.scalar(row.main)
                    + ", r: "
                    + figure(row.volume)
                    + ", q: "
                    + figure(row.area)
                    + "}"));
    if (!pairs.isEmpty()) {
      out.line("    pairs:");
    }
    pairs.forEach(
        (mains, terms) ->
            out.line(
                "      - {between: "
                    + mains.stream().map(YamlWriter::scalar).toList()
                    + both("a", terms[0], " K")
                    + both("b", terms[1], "")
                    + both("c", terms[2], "")
                    + "}"));
  }

  private static String both(String key, double[] values, String unit) {
    return Vectors.maxAbs(values) == 0
        ? ""
        : ", " + key + ": [" + figure(values[0]) + unit + ", " + figure(values[1]) + unit + "]";
  }
}
