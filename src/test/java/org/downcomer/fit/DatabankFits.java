package org.downcomer.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.downcomer.fit.MeasuredTables.Pair;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.ModelSelector;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.input.fit.FitCase;
import org.downcomer.units.Figures;

/**
 * Prints fitted-pairs.txt, by the fit command's own reader and regression. Argument: the folder of
 * measurements.
 */
public final class DatabankFits {
  private static final String WATER = "water";
  private static final double ICE_POINT = 273.15;
  private static final int MOST_CRITICAL_POINTS = 10;

  private final MeasuredTables tables;
  private final Set<Set<String>> splitting;

  private DatabankFits(MeasuredTables tables) {
    this.tables = tables;
    splitting = tables.pairs("lle").stream().map(Pair::names).collect(Collectors.toSet());
  }

  public static void main(String[] arguments) {
    DatabankFits fits = new DatabankFits(new MeasuredTables(Path.of(arguments[0])));
    Map<Set<String>, Pair> pairs = new LinkedHashMap<>();
    for (String table : List.of("vle", "lle")) {
      fits.tables.pairs(table).forEach(pair -> pairs.putIfAbsent(pair.names(), pair));
    }
    System.out.println(
        "# Regressed for this databank; docs/models.md has the sources and the command. Each series is a + b/T + d T.");
    System.out.println(
        "# For pr they are the kij, and the kij in the second component if that differs. For nrtl they are tau ij and ji.");
    System.out.println("model;first;second;a;b_K;d;a;b_K;d;alpha;names;rows;lowest_K;highest_K");
    List.copyOf(pairs.values()).parallelStream()
        .flatMap(fits::rows)
        .toList()
        .forEach(System.out::println);
    for (GasesInWater.Gas gas : GasesInWater.ALL) {
      if (!pairs.containsKey(Set.of(gas.name(), WATER))) {
        System.out.println(
            row(
                "pr",
                new Pair(gas.name(), WATER, ""),
                figures(GasesInWater.kij(gas)),
                0,
                DoubleStream.of(GasesInWater.TEMPERATURES).summaryStatistics()));
      }
    }
  }

  private Stream<String> rows(Pair listed) {
    Component one = Databank.component(listed.first());
    Component other = Databank.component(listed.second());
    boolean gas = Math.min(one.criticalTemperature(), other.criticalTemperature()) < 435;
    boolean polar = one.isPolar() || other.isPolar();
    boolean waterAndOil = listed.names().contains(WATER) && one.isPolar() != other.isPolar();
    // The solvent comes second: water, or else the polar one, or else the heavier.
    boolean swapped =
        listed.names().contains(WATER)
            ? listed.first().equals(WATER)
            : one.isPolar() != other.isPolar()
                ? one.isPolar()
                : one.criticalTemperature() > other.criticalTemperature();
    Pair pair = swapped ? new Pair(listed.second(), listed.first(), listed.kind()) : listed;
    List<String> rows = new ArrayList<>();
    if (!polar || waterAndOil || (gas && !listed.kind().isEmpty())) {
      rows.add(cubic(pair, polar));
    }
    if (polar && !gas) {
      rows.add(nrtl(pair));
    }
    return rows.stream();
  }

  /** A gas's three-phase lines are left out: they would pull a kij from the states of a column. */
  private String cubic(Pair pair, boolean polar) {
    boolean water = pair.second().equals(WATER);
    String kij =
        !water || Databank.component(pair.first()).isPolar() || pair.kind().isEmpty()
            ? "ppr78"
            : "[[%s, water, %s]]"
                .formatted(
                    pair.first(),
                    GasesInWater.ALL.stream()
                        .filter(gas -> gas.name().equals(pair.first()))
                        .mapToDouble(GasesInWater.Gas::kij)
                        .findFirst()
                        .orElse(0.5));
    FitCase given =
        tables.read(
            pair,
            "model: pr, alpha: vapor-pressure, kij: " + kij,
            ", asymmetric: " + polar,
            water ? List.of("vle", "lle") : List.of("vle"));
    List<Measurement> data = withAzeotropes(given, pair, 100e5);
    List<Measurement> critical = water ? List.of() : tables.measurements(pair, "critical");
    int stride = 1 + critical.size() / MOST_CRITICAL_POINTS;
    IntStream.range(0, critical.size())
        .filter(k -> k % stride == 0)
        .forEach(k -> data.add(critical.get(k)));
    return row("pr", pair, figures(fit(given, data).kijOf(0, 1).orElseThrow()), data);
  }

  /** A homogeneous azeotrope is a bubble point whose vapor is its liquid. */
  private List<Measurement> withAzeotropes(FitCase given, Pair pair, double highestPressure) {
    List<Measurement> data = new ArrayList<>(given.data());
    for (Measurement row :
        isHeterogeneous(pair) ? List.<Measurement>of() : tables.measurements(pair, "azeotropes")) {
      if (row.pressure() <= highestPressure) {
        data.add(
            new Measurement(
                row.kind(), row.temperature(), row.pressure(), row.first(), row.first()));
      }
    }
    return data;
  }

  /**
   * A pair may split only where it was measured to, or below the data if modified UNIFAC says so.
   */
  private String nrtl(Pair pair) {
    Fluid groups =
        ModelSelector.of(pair.first(), pair.second()).withoutFittedPairs().select().fluid();
    boolean acid =
        Stream.of(pair.first(), pair.second())
            .anyMatch(name -> LiquidData.of(Databank.component(name)).dimerization().isPresent());
    String miscible = "";
    if (!splitting.contains(pair.names())) {
      DoubleSummaryStatistics range = range(tables.measurements(pair, "vle"));
      boolean[] predicted = {
        splits(groups, ICE_POINT), splits(groups, range.getMin()), splits(groups, range.getMax())
      };
      double[] temperatures = {ICE_POINT, range.getMin(), range.getMax()};
      miscible =
          IntStream.range(0, 3)
              .filter(k -> !predicted[k] || (k > 0 && spansAllMixtures(pair)))
              .mapToObj(k -> temperatures[k] + " K")
              .collect(Collectors.joining(", "));
    }
    FitCase given =
        tables.read(
            pair,
            "model: nrtl, dimerization: " + acid,
            ", miscible-at: [" + miscible + "]",
            List.of("vle", "lle"));
    List<Measurement> data = withAzeotropes(given, pair, 5e5);
    PairParameters found =
        fit(given, data).activityModel().orElseThrow().pairs().get(0).parameters().orElseThrow();
    return row(
        "nrtl",
        pair,
        figures(found.forward()) + ";" + figures(found.backward()) + ";" + figure(found.alpha()),
        data);
  }

  private boolean isHeterogeneous(Pair pair) {
    return tables.rows("azeotropes").stream()
        .anyMatch(
            row -> row.cells().containsAll(pair.names()) && row.cells().contains("heterogeneous"));
  }

  private boolean spansAllMixtures(Pair pair) {
    double[] x =
        tables.measurements(pair, "vle").stream()
            .mapToDouble(row -> row.first().orElseThrow())
            .sorted()
            .toArray();
    return x[0] < 0.2
        && x[x.length - 1] > 0.8
        && IntStream.range(1, x.length).allMatch(k -> x[k] - x[k - 1] < 0.25);
  }

  static boolean splits(Fluid fluid, double temperature) {
    return new Measurement(
            Measurement.Kind.TWO_LIQUIDS,
            temperature,
            10e5,
            OptionalDouble.empty(),
            OptionalDouble.empty())
        .on(fluid)
        .isPresent();
  }

  private static Fluid fit(FitCase given, List<Measurement> data) {
    return PairFit.of(given.fluid().fluid(), data, given.settings()).fluid();
  }

  private static DoubleSummaryStatistics range(List<Measurement> data) {
    return data.stream().mapToDouble(Measurement::temperature).summaryStatistics();
  }

  private static String row(String model, Pair pair, String figures, List<Measurement> data) {
    return row(model, pair, figures, data.size(), range(data));
  }

  private static String row(
      String model, Pair pair, String figures, int rows, DoubleSummaryStatistics range) {
    return String.join(
        ";",
        model,
        Databank.component(pair.first()).cas().orElseThrow(),
        Databank.component(pair.second()).cas().orElseThrow(),
        figures,
        pair.first() + " / " + pair.second(),
        "" + rows,
        "" + Math.round(range.getMin()),
        "" + Math.round(range.getMax()));
  }

  private static String figures(Kij kij) {
    return figures(kij.value()) + ";" + (kij.isAsymmetric() ? figures(kij.inSecond()) : ";;") + ";";
  }

  private static String figures(TemperatureSeries series) {
    return figure(series.a()) + ";" + figure(series.b()) + ";" + figure(series.d());
  }

  private static String figure(double value) {
    return Figures.significant(value, 6);
  }
}
