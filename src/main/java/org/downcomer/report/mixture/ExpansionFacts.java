package org.downcomer.report.mixture;

import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.stability.BoundarySlopes;
import org.downcomer.stability.Expansion;
import org.downcomer.stability.ExplicitSplit;
import org.downcomer.units.Figures;
import org.downcomer.units.Unit;

/**
 * Shows Michelsen's expansion: with the boundary slopes at a critical point, and with the explicit
 * split elsewhere. Its vectors run over the discrete components.
 */
record ExpansionFacts(Mixture mixture, Expansion expansion, boolean critical) {
  private static final int DIGITS = 5;

  /** The derivatives of d, d* and w*. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Quartic(double d, double dStar, double[] wStar) {}

  void write(Json json) {
    json.object("expansion").put("components", names());
    json.put("b", expansion.b()).put("c", expansion.c()).put("d", expansion.d());
    json.put("d_star", expansion.dStar()).put("u", expansion.u()).put("w_star", expansion.wStar());
    json.put("stability_indicator", expansion.stabilityIndicator());
    write(json.object("per_K"), expansion.byTemperature());
    write(json.object("per_Pa"), expansion.byPressure());
    slopes()
        .ifPresent(
            slopes -> {
              json.put("alpha_T_K", slopes.alphaT()).put("alpha_P_Pa", slopes.alphaP());
              json.put("midline_T_K", slopes.midlineT()).put("midline_P_Pa", slopes.midlineP());
            });
    split()
        .ifPresent(
            split -> {
              json.object("split").put("beta", split.beta()).put("delta", split.delta());
              json.put("ln_K", split.lnK()).end();
            });
    json.end();
  }

  private static void write(Json json, Expansion.Derivatives slopes) {
    json.put("b", slopes.b()).put("c", slopes.c()).put("u", slopes.u());
    quartic(slopes)
        .ifPresent(q -> json.put("d", q.d).put("d_star", q.dStar).put("w_star", q.wStar));
    json.end();
  }

  void describe(Report report, String place) {
    Table terms = report.table("Expansion at " + place).column("term").column("value");
    terms.column("reading");
    ExpansionWords words = new ExpansionWords(expansion, critical);
    explained(terms, "b", expansion.b(), words.b());
    explained(terms, "c", expansion.c(), words.c());
    row(terms, "d", expansion.d(), "");
    explained(terms, "d*", expansion.dStar(), words.dStar());
    Unit degree = report.units().unit(TEMPERATURE_DIFFERENCE);
    Unit pressure = report.units().unit(PRESSURE);
    rows(terms, "T", expansion.byTemperature(), degree);
    rows(terms, "P", expansion.byPressure(), pressure);
    if (slopes().isPresent()) {
      BoundarySlopes slopes = slopes().get();
      row(terms, "alpha T", slopes.alphaT() * perSi(degree), degree.symbol());
      row(terms, "alpha P", slopes.alphaP() * perSi(pressure), pressure.symbol());
      row(terms, "midline T", slopes.midlineT() * perSi(degree), degree.symbol());
      row(terms, "midline P", slopes.midlineP() * perSi(pressure), pressure.symbol());
    }
    if (!critical) {
      explained(terms, "c^2 - 4 b d*", expansion.stabilityIndicator(), words.indicator());
    }
    if (split().isPresent()) {
      explained(
          terms, "split beta", split().get().beta(), "the heavier phase's share of the moles");
      explained(
          terms, "split delta", split().get().delta(), "the distance in s between the phases");
    }
    Table vectors = report.table("Direction of the split at " + place).column("component");
    vectors.columns("", List.of("z", "u", "u/sqrt(z)", "w*"));
    split().ifPresent(split -> vectors.column("ln K", NUMBER));
    double[] z = mixture.composition();
    double[] u = expansion.u();
    double[] w = expansion.wStar();
    List<String> names = names();
    for (int i = 0; i < z.length; i++) {
      vectors.add(names.get(i)).add(z[i], u[i], u[i] / Math.sqrt(z[i]), w[i]);
      if (split().isPresent()) {
        vectors.add(split().get().lnK()[i]);
      }
    }
  }

  private static void rows(Table table, String by, Expansion.Derivatives slopes, Unit unit) {
    String per = "/" + unit.symbol();
    row(table, "db/d" + by, slopes.b() / perSi(unit), per);
    row(table, "dc/d" + by, slopes.c() / perSi(unit), per);
    quartic(slopes).ifPresent(q -> row(table, "dd*/d" + by, q.dStar / perSi(unit), per));
  }

  private static void row(Table table, String term, double value, String unit) {
    table.add(term).add(figure(value, unit)).add("");
  }

  private static void explained(Table table, String term, double value, String reading) {
    table.add(term).add(figure(value, "")).add(reading);
  }

  private static String figure(double value, String unit) {
    return Double.isFinite(value)
        ? (Figures.significant(value, DIGITS) + " " + unit).strip()
        : "none";
  }

  /** The size of an SI difference in a unit, which may have an offset. */
  private static double perSi(Unit unit) {
    return unit.fromSi(1) - unit.fromSi(0);
  }

  /** Empty where d* is infinite nearby. */
  private static Optional<Quartic> quartic(Expansion.Derivatives slopes) {
    try {
      return Optional.of(new Quartic(slopes.d(), slopes.dStar(), slopes.wStar()));
    } catch (CalculationException infinite) {
      return Optional.empty();
    }
  }

  private Optional<BoundarySlopes> slopes() {
    boolean exists = critical && expansion.dStar() > 0;
    return exists ? Optional.of(expansion.boundarySlopes()) : Optional.empty();
  }

  private Optional<ExplicitSplit> split() {
    return critical ? Optional.empty() : expansion.split();
  }

  private List<String> names() {
    return mixture.fluid().fluid().components().stream().map(Component::name).toList();
  }
}
