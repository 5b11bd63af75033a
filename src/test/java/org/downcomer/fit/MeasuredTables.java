package org.downcomer.fit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.downcomer.input.csv.CsvTable;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fit.FitCase;
import org.downcomer.input.yaml.YamlWriter;

/**
 * The tables of measurements from which the databank's pairs are fitted, and against which they are
 * judged.
 */
final class MeasuredTables {
  static final String NONPOLAR = "nonpolar";
  static final String POLAR = "polar";
  static final String WITH_A_GAS = "polar with a gas";

  /**
   * Two components, and the class that the table of bubble points gives them; empty text if it
   * lacks them.
   */
  record Pair(String first, String second, String kind) {
    Set<String> names() {
      return Set.of(first, second);
    }
  }

  private final Path folder;
  private final Map<String, List<CsvTable.Row>> read = new ConcurrentHashMap<>();

  MeasuredTables(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** The pairs of one table, each once. */
  List<Pair> pairs(String table) {
    List<CsvTable.Row> rows = rows(table);
    List<String> header = rows.get(0).cells();
    Map<Set<String>, Pair> pairs = new LinkedHashMap<>();
    for (CsvTable.Row row : rows.subList(1, rows.size())) {
      Pair pair =
          new Pair(
              row.cell(header.indexOf("first")),
              row.cell(header.indexOf("second")),
              row.cell(header.indexOf("class")));
      pairs.putIfAbsent(pair.names(), pair);
    }
    return List.copyOf(pairs.values());
  }

  List<CsvTable.Row> rows(String table) {
    return read.computeIfAbsent(table, name -> CsvTable.read(file(name)).rows());
  }

  private String file(String table) {
    return folder.resolve(table + ".csv").toString();
  }

  /** Reads a case as the fit command does. It takes further keys for both sections. */
  FitCase read(Pair pair, String fluidKeys, String fitKeys, List<String> tables) {
    String text =
        "fluid: {components: [%s, %s], %s}%nfit: {data: [%s]%s}%n"
            .formatted(
                YamlWriter.scalar(pair.first()),
                YamlWriter.scalar(pair.second()),
                fluidKeys,
                tables.stream()
                    .map(table -> YamlWriter.scalar(file(table)))
                    .collect(Collectors.joining(", ")),
                fitKeys);
    return FitCase.read(new CaseReader(CaseFile.parse("pair.yaml", text)));
  }

  /** None if the table lacks the pair. */
  List<Measurement> measurements(Pair pair, String table) {
    return pairs(table).stream().anyMatch(listed -> listed.names().equals(pair.names()))
        ? read(pair, "model: pr", "", List.of(table)).data()
        : List.of();
  }
}
