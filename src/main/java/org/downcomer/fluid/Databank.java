package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.fluid.internal.SubstanceNames;
import org.downcomer.numerics.Spelling;

/**
 * The built-in components. A query is a name, alias, formula or CAS number; letter case, spaces,
 * hyphens and underscores do not matter.
 */
public final class Databank {
  // Columns of components.txt.
  private static final int NAME = 0;
  private static final int ALIASES = 1;
  private static final int CAS = 2;
  private static final int FORMULA = 3;
  private static final int POLAR = 4;
  private static final int MOLAR_MASS = 5;
  private static final int CRITICAL_TEMPERATURE = 6;
  private static final int CRITICAL_PRESSURE = 7;
  private static final int OMEGA = 8;
  private static final int CP_RANGE = 9;
  private static final int CP_COEFFICIENTS = 11;
  private static final int CP_TERMS = 6;

  /** The rows of one file, by name and by every query that finds them. */
  private static final class Shelf {
    final Map<String, String[]> rows = new LinkedHashMap<>();
    private final Map<String, List<String[]>> index = new HashMap<>();

    Shelf(String file) {
      for (String[] row : new DataFile(file).rows()) {
        rows.put(row[NAME], row);
        index(row[NAME], row);
        index(row[CAS], row);
        index(row[FORMULA], row);
        for (String alias : aliases(row)) {
          index(alias, row);
        }
      }
    }

    private void index(String query, String[] row) {
      List<String[]> found = new ArrayList<>(find(query));
      if (!found.contains(row)) {
        found.add(row);
      }
      index.put(key(query), found);
    }

    List<String[]> find(String query) {
      return index.getOrDefault(key(query), List.of());
    }
  }

  /** Gases, the usual hydrocarbons and a few solvents: all that most cases need. */
  private static final Shelf COMMON = new Shelf("components.txt");

  /** The others, which are loaded only when a query asks for them. */
  private static final class Rest {
    static final Shelf SHELF = new Shelf("more-components.txt");

    private Rest() {}
  }

  private Databank() {}

  /**
   * The component that the query names, under its databank name.
   *
   * @throws IllegalArgumentException with a suggestion if there is none, or with the isomers if a
   *     formula fits several
   */
  public static Component component(String query) {
    List<Component> found = matches(query);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      List<String> names = new ArrayList<>(COMMON.rows.keySet());
      names.addAll(Rest.SHELF.rows.keySet());
      String cure =
          SubstanceNames.mended(query, names)
                  .map(name -> "did you mean '" + name + "'? If not, ")
                  .orElse("")
              + "define it with its tc, pc and omega";
      throw new IllegalArgumentException("'" + query + "' is not in the databank; " + cure);
    }
    List<String> isomers = found.stream().map(Component::name).toList();
    throw new IllegalArgumentException(
        "'" + query + "' fits several isomers; name one of: " + String.join(", ", isomers));
  }

  /**
   * All components that the query names: none, one, or the isomers of a formula. A formula that
   * fits just one of the common components names that one, as C3H6O does acetone.
   */
  public static List<Component> matches(String query) {
    List<String[]> found = new ArrayList<>(COMMON.find(query));
    if (found.size() != 1) {
      found.addAll(Rest.SHELF.find(query));
    }
    return build(found);
  }

  /** Every component, the common ones first. */
  public static List<Component> all() {
    List<String[]> rows = new ArrayList<>(COMMON.rows.values());
    rows.addAll(Rest.SHELF.rows.values());
    return build(rows);
  }

  /** The other names of a databank component; none for any other component. */
  public static List<String> aliases(Component component) {
    return Optional.ofNullable(component.identity())
        .map(Component.Identity::databankName)
        .map(name -> (COMMON.rows.containsKey(name) ? COMMON : Rest.SHELF).rows.get(name))
        .map(Databank::aliases)
        .orElse(List.of());
  }

  private static List<String> aliases(String[] row) {
    return row[ALIASES].isEmpty() ? List.of() : List.of(row[ALIASES].split("/", -1));
  }

  private static String key(String query) {
    String lower = Spelling.narrow(query).toLowerCase(Locale.ROOT);
    // As in c-hexane and i-butane.
    return (lower.length() > 6 && lower.startsWith("c-")
            ? "cyclo" + lower.substring(2)
            : lower.length() > 6 && lower.startsWith("i-") ? "iso" + lower.substring(2) : lower)
        .replace("-", "")
        .replace("_", "")
        .replace(" ", "");
  }

  private static List<Component> build(Iterable<String[]> rows) {
    List<Component> components = new ArrayList<>();
    for (String[] row : rows) {
      double[] coefficients = new double[CP_TERMS];
      for (int k = 0; k < CP_TERMS; k++) {
        coefficients[k] = number(row, CP_COEFFICIENTS + k);
      }
      double tc = number(row, CRITICAL_TEMPERATURE);
      boolean polar = !row[POLAR].isEmpty();
      components.add(
          Component.of(row[NAME], tc, number(row, CRITICAL_PRESSURE), number(row, OMEGA))
              .withIdentity(new Component.Identity(row[NAME], row[CAS], row[FORMULA], polar))
              .withMolarMass(number(row, MOLAR_MASS) / 1000)
              .withHeatCapacity(
                  new HeatCapacity(
                      coefficients, number(row, CP_RANGE), number(row, CP_RANGE + 1))));
    }
    return List.copyOf(components);
  }

  private static double number(String[] row, int column) {
    return Double.parseDouble(row[column]);
  }
}
