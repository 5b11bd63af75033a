package org.downcomer.input.fluid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.input.csv.CsvTable;
import org.downcomer.input.yaml.Node;

/** Reads a table of components and their shares: one to a row, or one to a column. */
final class CompositionFile {
  private CompositionFile() {}

  /**
   * The shares by the case's own names, as written. Throws an {@code InvalidCaseException} at the
   * first row that cannot be used.
   *
   * @param basis what the case says that they count, which a heading must not contradict
   */
  static Map<String, Double> read(String file, Basis basis, CaseFluid fluid) {
    CsvTable table = CsvTable.read(file);
    List<CsvTable.Row> rows = table.rows();
    Map<String, Double> shares = new LinkedHashMap<>();
    if (rows.size() == 2
        && filled(rows.get(0)).stream()
                .filter(column -> fluid.ownName(rows.get(0).cell(column)).isPresent())
                .count()
            > 1) {
      for (int column : filled(rows.get(0))) {
        if (column > 0 || isFigure(rows.get(1).cell(0))) {
          enter(shares, rows.get(0).cell(column), rows.get(1), column, table, fluid);
        }
      }
      return shares;
    }
    int chosen = -1;
    for (CsvTable.Row row : rows) {
      List<Integer> cells = filled(row);
      int named =
          cells.stream()
              .filter(column -> !isFigure(row.cell(column)))
              .findFirst()
              .orElse(cells.get(0));
      String name = row.cell(named);
      List<Integer> figures = cells.stream().filter(column -> isFigure(row.cell(column))).toList();
      if (shares.isEmpty() && fluid.ownName(name).isEmpty() && figures.isEmpty()) {
        chosen = cells.size() > 1 ? headed(table, row, cells, basis) : chosen;
      } else if (!name.matches("(?i)(total|sum)s?:?")
          && (cells.size() > 1 || fluid.ownName(name).isPresent())) {
        chosen = chosen == named ? -1 : chosen;
        if (chosen < 0 && figures.size() > 1) {
          throw table.error(
              row,
              "this row has several figures; keep one, or head the columns with mol%, wt% or vol%");
        }
        enter(
            shares,
            name,
            row,
            chosen >= 0 ? chosen : figures.isEmpty() ? named + 1 : figures.get(0),
            table,
            fluid);
      }
    }
    return shares;
  }

  private static List<Integer> filled(CsvTable.Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> !row.cell(column).isEmpty())
        .boxed()
        .toList();
  }

  private static boolean isFigure(String cell) {
    return cell.matches("[-+]?[\\d.,' ]*\\d[\\d.,' ]*([eE][-+]?\\d+)? ?%?");
  }

  /** The column on the wanted basis; -1 if the headings name no basis. */
  private static int headed(
      CsvTable table, CsvTable.Row header, List<Integer> columns, Basis basis) {
    Map<Basis, String> words =
        Map.of(
            Basis.MOLE,
            "(?i).*mol(?!ar mass|ecul).*",
            Basis.MASS,
            "(?i)(?!.*(molar|molecular)).*(wt|mass|weight|kg|lb(?!.?mol)).*",
            Basis.VOLUME,
            "(?i).*(vol|lv).*");
    List<Integer> fitting =
        columns.stream()
            .filter(column -> header.cell(column).matches(words.getOrDefault(basis, "")))
            .toList();
    // The heading of the names may tell the basis too.
    if (fitting.size() == 1 || (fitting.size() == 2 && columns.size() == 2)) {
      return fitting.get(fitting.size() - 1);
    }
    if (fitting.isEmpty()
        && columns.stream()
            .anyMatch(column -> words.values().stream().anyMatch(header.cell(column)::matches))) {
      throw table.error(
          header,
          "no column is by "
              + Node.plain(basis.name())
              + "; name this file under composition, mass-composition or volume-composition, as its heading says");
    }
    return -1;
  }

  private static void enter(
      Map<String, Double> shares,
      String name,
      CsvTable.Row row,
      int column,
      CsvTable table,
      CaseFluid fluid) {
    String own = fluid.ownName(name).orElseThrow(() -> table.error(row, fluid.unknown(name)));
    double share = table.number(row, column).orElse(0);
    if (share < 0 || shares.put(own, share) != null) {
      throw table.error(
          row,
          share < 0 ? "a share cannot be negative" : "'" + name + "' is listed twice; keep one");
    }
  }
}
