package org.downcomer.column.rules;

import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Composition;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.Distillation;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.petroleum.internal.ReidPressure;

/** Reads the quantity of a spec off a result's stages and products, as a user would. */
public final class SpecValues {
  private final ColumnResult result;
  private final Fluid fluid;
  private final Basis basis;

  private SpecValues(ColumnResult result, Basis basis) {
    this.result = result;
    this.basis = basis;
    fluid = result.column().fluid();
  }

  public static double of(Spec spec, ColumnResult result) {
    return new SpecValues(result, spec.basis()).value(spec);
  }

  private double value(Spec spec) {
    Stage top = result.stage(1);
    Stage bottom = result.stage(result.stages().size());
    return switch (spec.kind()) {
      case REFLUX_RATIO -> top.liquidFlow() * perMole(top.x()) / distillates();
      case REFLUX_RATE -> top.liquidFlow() * perMole(top.x());
      case BOILUP_RATIO -> bottom.vaporFlow() * perMole(bottom.y()) / flow(Column.BOTTOMS);
      case PRODUCT_RATE -> flow(spec.product());
      case DISTILLATE_TO_FEED -> flow(Column.DISTILLATE) / fed(List.of());
      case DISTILLATE_VAPOR_FRACTION -> flow(Column.VAPOR_DISTILLATE) / distillates();
      case DRAW_RATIO -> drawRatio(result.product(spec.product()));
      case SHARED_DUTY -> throw needsFlowsheet(spec);
      case TBP_POINT, D86_POINT, REID_VAPOR_PRESSURE -> oilTest(spec);
      case GAP -> gap(spec);
      case OVERFLASH -> overflash(spec.stage());
      case CONDENSER_DUTY -> top.duty();
      case REBOILER_DUTY -> bottom.duty();
      case TEMPERATURE -> result.stage(spec.stage()).temperature();
      case FRACTION -> flow(spec.product(), spec.components()) / flow(spec.product());
      case RECOVERY -> flow(spec.product(), spec.components()) / fed(spec.components());
      case COMPONENT_RATIO ->
          flow(spec.product(), spec.components()) / flow(spec.product(), spec.over());
    };
  }

  private static IllegalArgumentException needsFlowsheet(Spec spec) {
    return new IllegalArgumentException("the " + spec + " needs the whole flowsheet's result");
  }

  private double gap(Spec spec) {
    if (!spec.otherUnit().isEmpty()) {
      throw needsFlowsheet(spec);
    }
    return gap(spec, result, result);
  }

  /** A gap in K, from the results of its own column and of the one with the lighter product. */
  public static double gap(Spec spec, ColumnResult own, ColumnResult ofLighter) {
    return gapEnd(own, spec.product(), true)
        - gapEnd(ofLighter, spec.lighter().orElseThrow().product(), false);
  }

  private double drawRatio(Product draw) {
    Stage stage = result.stage(draw.stage());
    return draw.flow()
        / (draw.phase() == PhaseKind.LIQUID ? stage.liquidFlow() : stage.vaporFlow());
  }

  private double distillates() {
    boolean mixed = result.column().condenser() == Condenser.MIXED;
    return flow(Column.DISTILLATE) + (mixed ? flow(Column.VAPOR_DISTILLATE) : 0);
  }

  private double flow(String name) {
    Product product = result.product(name);
    return product.flow() * perMole(product.composition());
  }

  private double flow(String name, List<String> components) {
    Product product = result.product(name);
    return product.flow() * sum(product.composition().toArray(), components);
  }

  private double fed(List<String> components) {
    double sum = 0;
    for (Feed feed : result.column().feeds()) {
      sum += sum(feed.flows(), components);
    }
    return sum;
  }

  /** What a mole of the composition counts for on this basis. */
  private double perMole(Composition composition) {
    return sum(composition.toArray(), List.of());
  }

  /** The sum over the named components, or over all if there are no names. */
  private double sum(double[] amounts, List<String> names) {
    boolean[] named = new boolean[amounts.length];
    for (String name : names) {
      named[fluid.indexOf(name)] = true;
    }
    double sum = 0;
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] > 0 && (names.isEmpty() || named[i])) {
        sum += amounts[i] * PerMole.of(fluid.components().get(i), basis);
      }
    }
    return sum;
  }

  private double overflash(int stage) {
    Stage above = result.stage(stage - 1);
    double fed = 0;
    for (Feed feed : result.column().feeds()) {
      fed +=
          feed.stage() == stage ? PerMole.sum(fluid, basis, PerMole.dry(fluid, feed.flows())) : 0;
    }
    return above.liquidFlow()
        * PerMole.sum(fluid, basis, PerMole.dry(fluid, above.x().toArray()))
        / fed;
  }

  /** The D86 temperature in K at which a product begins, or ends, for the purpose of a gap. */
  public static double gapEnd(ColumnResult result, String product, boolean beginning) {
    return of(
        Spec.d86Point(product, beginning ? Distillation.GAP_SHARE : 1 - Distillation.GAP_SHARE, 1),
        result);
  }

  private double oilTest(Spec spec) {
    double[] all = result.product(spec.product()).composition().toArray();
    int[] present = Vectors.positiveIndices(PerMole.dry(fluid, all));
    if (present.length == 0) {
      throw new IllegalArgumentException("'" + spec.product() + "' holds nothing but water");
    }
    OilBasis oil = new OilBasis(fluid.subset(present));
    double[] amounts = Vectors.gather(all, present);
    return switch (spec.kind()) {
      case TBP_POINT -> new Distillation(oil, amounts).tbp(spec.distilled()).value();
      case D86_POINT -> new Distillation(oil, amounts).d86(spec.distilled()).value();
      default -> new ReidPressure(oil).pressure(amounts);
    };
  }

  /** Whether a spec is on what the products are, and not on flows or duties. */
  public static boolean isOnSeparation(Spec spec) {
    return !spec.components().isEmpty() || spec.kind() == Spec.Kind.TEMPERATURE || spec.isOilTest();
  }

  /** Whether a spec is on the internal flows or the duties, and so not on the products. */
  public static boolean isOnFlows(Spec spec) {
    return switch (spec.kind()) {
      case REFLUX_RATIO, REFLUX_RATE, BOILUP_RATIO, CONDENSER_DUTY, REBOILER_DUTY, SHARED_DUTY ->
          true;
      default -> false;
    };
  }
}
