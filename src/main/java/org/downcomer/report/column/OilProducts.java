package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.rules.PerMole;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.Gravity;
import org.downcomer.petroleum.Inspection;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * The laboratory figures of a case's oil streams: volume, yield, gravity, curves and vapor
 * pressure.
 */
public final class OilProducts {
  private static final double[] DISTILLED = {0, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.95, 1};

  /** A stream with a smaller mole fraction of oil is water. */
  private static final double LEAST_OIL = 1e-3;

  private static final int CHART_POINTS = 101;
  private final Fluid fluid;

  /** The standard m3/s of oil that yields are shares of; 0 for none. */
  private final double fed;

  private final List<String> names = new ArrayList<>();
  private final List<Inspection> oils = new ArrayList<>();

  /**
   * Takes the feeds that yields are shares of. It shows nothing of a fluid without petroleum
   * fractions.
   */
  public OilProducts(Fluid fluid, List<ColumnResult.FeedState> feeds) {
    this.fluid = fluid;
    double sum = 0;
    for (ColumnResult.FeedState feed : feeds) {
      Inspection oil = inspect(feed.flow(), feed.composition());
      sum += oil == null ? 0 : oil.standardVolume();
    }
    fed = sum;
  }

  private @Nullable Inspection inspect(double flow, Composition composition) {
    if (!OilBasis.isOil(fluid)
        || !(flow > 0)
        || Vectors.sum(PerMole.dry(fluid, composition.toArray())) < LEAST_OIL) {
      return null;
    }
    double[] flows = new double[fluid.size()];
    Vectors.addScaled(flows, flow, composition.toArray());
    return Inspection.of(fluid, flows);
  }

  /** Adds a stream to the tables and the chart. */
  public OilProducts add(String name, double flow, Composition composition) {
    Inspection oil = inspect(flow, composition);
    if (oil != null) {
      names.add(name);
      oils.add(oil);
    }
    return this;
  }

  /** Adds the key {@code oil} to a stream's open object. */
  void write(double flow, Composition composition, Json json) {
    Inspection oil = inspect(flow, composition);
    if (oil == null) {
      return;
    }
    json.object("oil").put("standard_volume_m3_s", oil.standardVolume());
    if (fed > 0) {
      json.put("yield", oil.standardVolume() / fed);
    }
    oil.specificGravity()
        .ifPresent(
            gravity -> json.put("specific_gravity", gravity).put("api", Gravity.api(gravity)));
    oil.reidVaporPressure().ifPresent(pressure -> json.put("reid_vapor_pressure_Pa", pressure));
    json.put("distilled", DISTILLED)
        .put("tbp_K", DoubleStream.of(DISTILLED).map(oil::tbp).toArray());
    if (oil.suitsD86()) {
      json.put("d86_K", d86(oil));
    }
    json.end();
  }

  private static double[] d86(Inspection oil) {
    return DoubleStream.of(DISTILLED).map(share -> oil.d86(share).orElseThrow()).toArray();
  }

  public void describe(Report report) {
    if (oils.isEmpty()) {
      return;
    }
    Table figures =
        report
            .table("Oils, without their water")
            .leading(true)
            .column("stream")
            .column("standard volume", Dimension.STANDARD_FLOW)
            .column("yield", Dimension.NUMBER)
            .column("specific gravity", Dimension.NUMBER)
            .column("API", Dimension.NUMBER)
            .column("RVP", Dimension.PRESSURE_DIFFERENCE);
    Table curves =
        report.table("Distillation curves").onSheet("Curves").column("stream").column("test");
    for (double share : DISTILLED) {
      curves.column(Math.round(100 * share) + "%", Dimension.TEMPERATURE);
    }
    for (int k = 0; k < oils.size(); k++) {
      Inspection oil = oils.get(k);
      double gravity = oil.specificGravity().orElse(Double.NaN);
      figures
          .add(names.get(k))
          .add(
              oil.standardVolume(),
              oil.standardVolume() / fed,
              gravity,
              Gravity.api(gravity),
              oil.reidVaporPressure().orElse(Double.NaN));
      curves.add(names.get(k)).add("TBP").add(DoubleStream.of(DISTILLED).map(oil::tbp).toArray());
      if (oil.suitsD86()) {
        curves.add("").add("D86").add(d86(oil));
      }
    }
  }

  public void illustrate(Report report) {
    if (oils.isEmpty()) {
      return;
    }
    Chart chart =
        report.chart(
            "True boiling points",
            Chart.Axis.of("Share distilled, by volume", Dimension.NUMBER).between(0, 1),
            Chart.Axis.of("Temperature", Dimension.TEMPERATURE));
    double[] shares =
        IntStream.range(0, CHART_POINTS).mapToDouble(k -> k / (CHART_POINTS - 1.0)).toArray();
    for (int k = 0; k < oils.size(); k++) {
      chart.line(names.get(k), shares, DoubleStream.of(shares).map(oils.get(k)::tbp).toArray());
    }
  }
}
