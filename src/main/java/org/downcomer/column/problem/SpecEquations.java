package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.FlowSum;
import org.downcomer.column.equations.HeavyDraw;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.OilSpecs;
import org.downcomer.column.equations.SpecEquation;
import org.downcomer.column.equations.SpecEquation.Duty;
import org.downcomer.column.equations.SpecEquation.Ratio;
import org.downcomer.column.equations.SpecEquation.Temperature;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.rules.PerMole;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.Distillation;
import org.downcomer.petroleum.internal.ReidPressure;

/** Turns a column's specs into equations of its network. */
public final class SpecEquations {
  private SpecEquations() {}

  /** One equation and target for each spec. */
  public static Specifications all(List<Spec> specs, ColumnLayout layout) {
    SpecEquation[] equations = new SpecEquation[specs.size()];
    double[] targets = new double[equations.length];
    for (int k = 0; k < equations.length; k++) {
      equations[k] = of(specs.get(k), layout);
      targets[k] = equations[k].measureOf(specs.get(k).value());
    }
    return new Specifications(equations, targets);
  }

  public static SpecEquation of(Spec spec, ColumnLayout layout) {
    return of(spec, layout, layout.network);
  }

  /** Of any spec that concerns one column alone. */
  static SpecEquation of(Spec spec, PlacedColumn layout, StageNetwork network) {
    double[] all = layout.weights(spec.basis());
    int first = layout.first;
    int last = first + layout.stages - 1;
    FlowSum reflux = new FlowSum(List.of(Stream.liquidOf(first)), all);
    return switch (spec.kind()) {
      case REFLUX_RATIO -> new Ratio(reflux, new FlowSum(layout.distillates, all), false);
      case REFLUX_RATE -> new Ratio(reflux, FlowSum.ONE, false);
      case BOILUP_RATIO -> Ratio.of(Stream.vaporOf(last), Stream.liquidOf(last), all, false);
      case PRODUCT_RATE ->
          new Ratio(new FlowSum(List.of(layout.stream(spec.product())), all), FlowSum.ONE, false);
      case DRAW_RATIO -> Ratio.ofFlowRatio(layout.stream(spec.product()).draw(), network);
      case SHARED_DUTY -> throw new IllegalArgumentException("the " + spec + " needs a flowsheet");
      case TBP_POINT, D86_POINT ->
          new OilSpecs.Boiling(
              point(layout, spec.product(), spec.kind() == Spec.Kind.D86_POINT, spec.distilled()),
              null);
      case GAP -> gap(spec, layout, layout);
      case REID_VAPOR_PRESSURE ->
          new OilSpecs.Reid(new ReidPressure(layout.oil()), layout.stream(spec.product()));
      case OVERFLASH -> overflash(spec, layout, network);
      case DISTILLATE_TO_FEED -> recovery(layout, network, layout.products.get(0), all);
      case DISTILLATE_VAPOR_FRACTION ->
          Ratio.of(layout.distillates.get(1), layout.distillates.get(0), all, true);
      case RECOVERY ->
          recovery(
              layout,
              network,
              layout.stream(spec.product()),
              layout.weights(spec.basis(), spec.components()));
      case FRACTION, COMPONENT_RATIO -> withinProduct(spec, layout);
      case CONDENSER_DUTY -> new Duty(first, spec.value());
      case REBOILER_DUTY -> new Duty(last, spec.value());
      case TEMPERATURE ->
          new Temperature(
              first + spec.stage() - 1,
              layout.components,
              spec.stage() == 1 ? layout.column.subcooling() : 0);
    };
  }

  static SpecEquation gap(Spec spec, PlacedColumn own, PlacedColumn ofLighter) {
    return new OilSpecs.Boiling(
        point(own, spec.product(), true, Distillation.GAP_SHARE),
        point(ofLighter, spec.lighter().orElseThrow().product(), true, 1 - Distillation.GAP_SHARE));
  }

  private static OilSpecs.Point point(
      PlacedColumn column, String product, boolean d86, double distilled) {
    return new OilSpecs.Point(column.oil(), column.stream(product), d86, distilled);
  }

  private static Ratio overflash(Spec spec, PlacedColumn layout, StageNetwork network) {
    double[] dry = PerMole.dry(layout.fluid, layout.weights(spec.basis()));
    int stage = layout.first + spec.stage() - 1;
    double fixed = 0;
    for (Feed feed : layout.column.feeds()) {
      fixed +=
          feed.stage() == spec.stage() && feed.isFixed()
              ? Vectors.dot(dry, Vectors.gather(feed.flows(), layout.present))
              : 0;
    }
    List<Link> links =
        network.links.stream()
            .filter(link -> link.target() == stage && !layout.isPumparound(link.source()))
            .toList();
    return new Ratio(
        new FlowSum(List.of(Stream.liquidOf(stage - 1)), dry),
        FlowSum.carried(links, dry, fixed),
        false);
  }

  private static Ratio recovery(
      PlacedColumn layout, StageNetwork network, Stream product, double[] weights) {
    List<Stream> others = new ArrayList<>();
    for (Stream other : layout.products) {
      if (!other.name().equals(product.name())) {
        others.add(other);
      }
    }
    List<HeavyDraw> heavy = new ArrayList<>();
    for (HeavyDraw draw : network.heavyDraws) {
      if (network.firstOf(draw.stage) == layout.first) {
        heavy.add(draw);
      }
    }
    FlowSum elsewhere = new FlowSum(others, heavy, weights);
    return new Ratio(new FlowSum(List.of(product), weights), elsewhere, true);
  }

  private static Ratio withinProduct(Spec spec, PlacedColumn layout) {
    boolean share = spec.kind() == Spec.Kind.FRACTION;
    double[] group = layout.weights(spec.basis(), spec.components());
    double[] rest =
        share ? layout.weights(spec.basis()) : layout.weights(spec.basis(), spec.over());
    if (share) {
      Vectors.addScaled(rest, -1, group);
    }
    List<Stream> product = List.of(layout.stream(spec.product()));
    return new Ratio(new FlowSum(product, group), new FlowSum(product, rest), share);
  }
}
