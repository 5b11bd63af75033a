package org.downcomer.fit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.fit.MeasuredTables.Pair;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.ModelSelector;

/**
 * Prints how far the automatic model is from measurements, with the regressed pairs and without.
 * Arguments: the folder of measurements, and optionally "pairs" for a line on each.
 */
public final class MeasuredErrors {
  private final MeasuredTables tables;
  private final boolean eachPair;

  private MeasuredErrors(MeasuredTables tables, boolean eachPair) {
    this.tables = tables;
    this.eachPair = eachPair;
  }

  public static void main(String[] arguments) {
    MeasuredErrors errors =
        new MeasuredErrors(new MeasuredTables(Path.of(arguments[0])), arguments.length > 1);
    System.out.println("| Mean deviation | Pairs | As shipped | Blind |\n|---|---|---|---|");
    for (String kind :
        List.of(MeasuredTables.NONPOLAR, MeasuredTables.POLAR, MeasuredTables.WITH_A_GAS)) {
      errors.print(
          "Bubble pressure, " + kind + ", %",
          "vle",
          pair -> pair.kind().equals(kind),
          (row, selector) ->
              100 * row.deviation(selector.upToBoilingPoint(row.temperature()).select().fluid()));
    }
    errors.print(
        "Solubility with water, %",
        "lle", pair -> pair.names().contains("water"), MeasuredErrors::solubility);
    errors.print(
        "Solubility in other pairs, %",
        "lle", pair -> !pair.names().contains("water"), MeasuredErrors::solubility);
    errors.print(
        "Critical pressure, %",
        "critical",
        pair -> true,
        (row, selector) -> 100 * row.deviation(selector.onEquationOfState().select().fluid()));
    errors.print(
        "Critical temperature, %",
        "critical",
        pair -> true,
        (row, selector) ->
            row.on(selector.onEquationOfState().select().fluid())
                .map(found -> 100 * Math.abs(found.temperature() / row.temperature() - 1))
                .orElse(Double.NaN));
    errors.print(
        "Azeotrope, mol%",
        "azeotropes",
        pair -> true,
        (row, selector) ->
            azeotrope(row, selector)
                .map(found -> 100 * Math.abs(found.composition()[0] - row.first().orElseThrow()))
                .orElse(Double.NaN));
    errors.print(
        "Azeotrope, K",
        "azeotropes",
        pair -> true,
        (row, selector) ->
            azeotrope(row, selector)
                .map(found -> Math.abs(found.temperature() - row.temperature()))
                .orElse(Double.NaN));
    errors.printSplits();
  }

  private static double solubility(Measurement row, ModelSelector selector) {
    return 100 * row.deviation(selector.upToPressure(row.pressure()).select().fluid());
  }

  private static Optional<SingularPoint> azeotrope(Measurement row, ModelSelector selector) {
    try {
      return Azeotropes.of(selector.upToPressure(row.pressure()).select().fluid(), row.pressure())
          .azeotropes()
          .stream()
          .min(
              Comparator.comparingDouble(
                  found -> Math.abs(found.composition()[0] - row.first().orElseThrow())));
    } catch (CalculationException supercritical) {
      return Optional.empty();
    }
  }

  /** The mean over pairs of each pair's mean. A row whose error is NaN is counted apart. */
  private void print(
      String title,
      String table,
      Predicate<Pair> wanted,
      ToDoubleBiFunction<Measurement, ModelSelector> error) {
    List<Pair> pairs = tables.pairs(table).stream().filter(wanted).toList();
    StringBuilder line = new StringBuilder("| " + title + " | " + pairs.size() + " |");
    for (boolean blind : new boolean[] {false, true}) {
      List<double[]> errors =
          pairs.parallelStream()
              .map(
                  pair ->
                      tables.measurements(pair, table).stream()
                          .mapToDouble(row -> error.applyAsDouble(row, selector(pair, blind)))
                          .toArray())
              .toList();
      double[] means =
          errors.stream()
              .mapToDouble(
                  rows ->
                      DoubleStream.of(rows).filter(Double::isFinite).average().orElse(Double.NaN))
              .toArray();
      long lacking =
          errors.stream().flatMapToDouble(DoubleStream::of).filter(Double::isNaN).count();
      line.append(
          String.format(
              Locale.ROOT,
              " %.1f",
              DoubleStream.of(means).filter(Double::isFinite).average().orElseThrow()));
      line.append(
              lacking == 0
                  ? ""
                  : " ("
                      + lacking
                      + " of "
                      + errors.stream().mapToInt(rows -> rows.length).sum()
                      + " rows not found)")
          .append(" |");
      for (int k = 0; eachPair && !blind && k < means.length; k++) {
        System.out.printf(
            Locale.ROOT, "%s + %s: %.1f%n", pairs.get(k).first(), pairs.get(k).second(), means[k]);
      }
    }
    System.out.println(line);
  }

  private static ModelSelector selector(Pair pair, boolean blind) {
    ModelSelector selector = ModelSelector.of(pair.first(), pair.second());
    return blind ? selector.withoutFittedPairs() : selector;
  }

  private void printSplits() {
    Set<Set<String>> measured =
        tables.pairs("lle").stream().map(Pair::names).collect(Collectors.toSet());
    for (Pair pair : tables.pairs("lle")) {
      List<Measurement> rows = tables.measurements(pair, "lle");
      long whole =
          rows.stream()
              .filter(
                  row ->
                      row.on(selector(pair, false).upToPressure(row.pressure()).select().fluid())
                          .isEmpty())
              .count();
      if (whole > 0) {
        System.out.println(
            "Not split in "
                + whole
                + " of "
                + rows.size()
                + " rows: "
                + pair.first()
                + " + "
                + pair.second());
      }
    }
    for (Pair pair : tables.pairs("vle")) {
      Fluid fluid = selector(pair, false).select().fluid();
      if (pair.kind().equals(MeasuredTables.POLAR)
          && !measured.contains(pair.names())
          && tables.measurements(pair, "vle").stream()
              .anyMatch(row -> DatabankFits.splits(fluid, row.temperature()))) {
        System.out.println(
            "Split, with no such measurement: " + pair.first() + " + " + pair.second());
      }
    }
  }
}
