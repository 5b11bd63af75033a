package org.downcomer.report.mixture;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;
import static org.downcomer.fluid.PhaseKind.LIQUID;
import static org.downcomer.fluid.PhaseKind.VAPOR;
import static org.downcomer.units.Dimension.COMPRESSIBILITY;
import static org.downcomer.units.Dimension.MOLAR_ENERGY;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;
import static org.downcomer.units.Dimension.TEMPERATURE_DIFFERENCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.downcomer.diagram.roots.Cubic;
import org.downcomer.diagram.roots.CubicRoot;
import org.downcomer.diagram.roots.RootPath;
import org.downcomer.diagram.roots.RootState;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Report;
import org.downcomer.units.Dimension;
import org.downcomer.units.Unit;

/** Figs. 1 to 4 of Poling, Grens and Prausnitz (1981), for any mixture and path. */
final class RootCharts {
  private static final List<PhaseKind> PHASES = List.of(LIQUID, VAPOR);
  private static final double GAP = Double.NaN;
  private static final int CUBIC_POINTS = 300;

  /** Fig. 4 follows a root's compressibility up to this multiple of the vapor's limit. */
  private static final double SOFTEST = 20;

  private final Report report;
  private final RootPath path;
  private final List<RootState> samples;
  private final Dimension varied;
  private final Chart.Axis axis;
  private final double[] along;

  /** Such as " at 30 atm". */
  private final String held;

  RootCharts(Report report, RootPath path, boolean logarithmic) {
    this.report = report;
    this.path = path;
    samples = path.samples();
    along = samples.stream().mapToDouble(path::value).toArray();
    varied = path.isIsobar() ? TEMPERATURE : PRESSURE;
    Chart.Axis linear = Chart.Axis.of(path.isIsobar() ? "Temperature" : "Pressure", varied);
    // A logarithm of Celsius or of a gauge pressure would mean nothing.
    boolean absolute = report.units().unit(varied).offset() == 0;
    axis = logarithmic && absolute ? linear.logarithmic() : linear.between(path.low(), path.high());
    RootState first = samples.get(0);
    held =
        " at "
            + (path.isIsobar()
                ? report.units().write(PRESSURE, first.pressure())
                : report.units().write(TEMPERATURE, first.temperature()));
  }

  /** Fig. 1. */
  void compressibilityFactor(List<RootState> marked) {
    Chart chart = report.chart("Compressibility factor" + held, axis, Chart.Axis.of("z", NUMBER));
    for (PhaseKind kind : PHASES) {
      draw(chart, name(kind), branch(kind, Phase::compressibilityFactor));
    }
    double[] middle = curve(state -> state.hasThreeRoots() ? state.roots().get(1).z() : GAP);
    drawDashed(chart, "middle root", middle);
    for (RootState state : marked) {
      state.roots().forEach(root -> chart.point("this state", path.value(state), root.z()));
    }
  }

  /** Fig. 2, as two charts. A distribution's figures are means over its nodes, by their shares. */
  void derivatives(String component, double[] shares) {
    ToDoubleFunction<Phase> enthalpy =
        phase ->
            -GAS_CONSTANT
                * Math.pow(phase.temperature(), 2)
                * mean(shares, phase::lnPhiByTemperature);
    double[] liquid =
        curve(
            state ->
                state
                    .adjusted(LIQUID)
                    .map(s -> enthalpy.applyAsDouble(s.taken(LIQUID)))
                    .orElse(GAP));
    double[] vapor =
        curve(
            state ->
                state.adjusted(VAPOR).map(s -> enthalpy.applyAsDouble(s.taken(VAPOR))).orElse(GAP));
    Chart.Axis departure = Chart.Axis.of("Less the ideal gas's", MOLAR_ENERGY);
    Chart chart =
        report.chart(
            "Partial molar enthalpy of " + component, axis, framing(departure, liquid, vapor));
    for (PhaseKind kind : PHASES) {
      draw(chart, name(kind), branch(kind, enthalpy));
    }
    drawDashed(chart, "adjusted liquid", whereFailing(liquid, List.of(LIQUID)));
    drawDashed(chart, "adjusted vapor", whereFailing(vapor, List.of(VAPOR)));
    slopeOfK(component, shares);
  }

  private void slopeOfK(String component, double[] shares) {
    Unit degree = report.units().unit(TEMPERATURE_DIFFERENCE);
    double[] plain = curve(s -> s.hasThreeRoots() ? degree.scale() * slopeOfK(s, s, shares) : GAP);
    double[] adjusted =
        curve(
            state -> {
              Optional<RootState> liquid = state.adjusted(LIQUID);
              Optional<RootState> vapor = state.adjusted(VAPOR);
              return liquid.isPresent() && vapor.isPresent()
                  ? degree.scale() * slopeOfK(liquid.get(), vapor.get(), shares)
                  : GAP;
            });
    Chart.Axis slope = Chart.Axis.of("dK/dT (/" + degree.symbol() + ")", NUMBER);
    Chart chart =
        report.chart(
            "dK/dT of " + component + " between the two roots",
            axis,
            framing(slope, adjusted, new double[] {0}));
    draw(chart, "as the roots stand", plain);
    drawDashed(chart, "adjusted", whereFailing(adjusted, PHASES));
  }

  /** In 1/K, with K the liquid's fugacity coefficient over the vapor's. */
  private static double slopeOfK(RootState ofLiquid, RootState ofVapor, double[] shares) {
    Phase liquid = ofLiquid.taken(LIQUID);
    Phase vapor = ofVapor.taken(VAPOR);
    return mean(
        shares,
        i ->
            Math.exp(liquid.lnPhi(i) - vapor.lnPhi(i))
                * (liquid.lnPhiByTemperature(i) - vapor.lnPhiByTemperature(i)));
  }

  /** Fig. 3: at each edge and halfway between them, or else across the path. */
  void cubics(List<RootState> marked) {
    List<RootState> shown = new ArrayList<>(marked);
    List<RootPath.Edge> edges = path.edges();
    edges.forEach(edge -> shown.add(edge.state()));
    double first = edges.size() < 2 ? path.low() : path.value(edges.get(0).state());
    double last = edges.size() < 2 ? path.high() : path.value(edges.get(1).state());
    double margin = (last - first) / 2;
    for (double value : new double[] {first - margin, first + margin, last + margin}) {
      shown.add(path.at(Math.max(path.low(), Math.min(path.high(), value))));
    }
    shown.sort(Comparator.comparingDouble(path::value));
    double widest = 0;
    double swing = 0;
    for (RootState state : shown) {
      widest = Math.max(widest, 1.15 * state.rootFor(VAPOR).z());
      swing = Math.max(swing, 1.2 * state.cubic().swing());
    }
    Chart chart =
        report.chart(
            "The cubic" + held,
            Chart.Axis.of("z", NUMBER).around(0, widest),
            Chart.Axis.of("f(z)", NUMBER).around(-swing, swing));
    double[] z = new double[CUBIC_POINTS + 1];
    for (int k = 0; k < z.length; k++) {
      z[k] = widest * k / CUBIC_POINTS;
    }
    for (RootState state : shown) {
      Cubic cubic = state.cubic();
      String name = report.units().unit(varied).write(path.value(state), 5);
      chart.line(name, z, Arrays.stream(z).map(cubic::value).toArray());
    }
    double[] roots =
        shown.stream().flatMap(s -> s.roots().stream()).mapToDouble(CubicRoot::z).toArray();
    chart.points("roots", roots, new double[roots.length]);
  }

  /** Fig. 4. */
  void compressibility() {
    CompressibilityLimits limits = samples.get(0).limits();
    Chart.Axis beta = Chart.Axis.of("beta", COMPRESSIBILITY).logarithmic();
    Chart chart = report.chart("Isothermal compressibility" + held, axis, beta);
    ToDoubleFunction<Phase> capped =
        phase -> {
          double value = phase.isothermalCompressibility();
          return value * phase.pressure() < SOFTEST * limits.vaporMax() ? value : GAP;
        };
    for (PhaseKind kind : PHASES) {
      draw(chart, name(kind), branch(kind, capped));
    }
    drawDashed(chart, "liquid's limit", curve(state -> limits.liquidMax()));
    drawDashed(chart, "vapor's limits", curve(state -> limits.vaporMin() / state.pressure()));
    drawDashed(chart, "vapor's limits", curve(state -> limits.vaporMax() / state.pressure()));
  }

  /** An axis with room around the finite values, past which the diverging curves leave it. */
  private static Chart.Axis framing(Chart.Axis axis, double[] some, double[] more) {
    double[] values =
        DoubleStream.concat(Arrays.stream(some), Arrays.stream(more))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double span = values.length == 0 ? 0 : values[values.length - 1] - values[0];
    return span > 0
        ? axis.around(values[0] - 0.6 * span, values[values.length - 1] + 0.6 * span)
        : axis;
  }

  private static double mean(double[] shares, IntToDoubleFunction ofComponent) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += shares[i] > 0 ? shares[i] * ofComponent.applyAsDouble(i) : 0;
    }
    return sum;
  }

  private static String name(PhaseKind kind) {
    return RootsOutcome.word(kind) + "-like root";
  }

  private double[] curve(ToDoubleFunction<RootState> property) {
    return samples.stream().mapToDouble(property).toArray();
  }

  /** A property of the root on one side of the pseudocritical volume, where there is one. */
  private double[] branch(PhaseKind kind, ToDoubleFunction<Phase> property) {
    return curve(state -> state.has(kind) ? property.applyAsDouble(state.taken(kind)) : GAP);
  }

  private double[] whereFailing(double[] values, List<PhaseKind> phases) {
    double[] kept = new double[values.length];
    Arrays.setAll(kept, k -> phases.stream().allMatch(samples.get(k)::passes) ? GAP : values[k]);
    return kept;
  }

  private void draw(Chart chart, String name, double[] values) {
    if (Arrays.stream(values).anyMatch(Double::isFinite)) {
      chart.line(name, along, values);
    }
  }

  private void drawDashed(Chart chart, String name, double[] values) {
    if (Arrays.stream(values).anyMatch(Double::isFinite)) {
      chart.dashed(name, along, values);
    }
  }
}
