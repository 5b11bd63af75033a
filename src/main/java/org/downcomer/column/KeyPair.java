package org.downcomer.column;

import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;

/**
 * The two components between which a solved column cuts, and how much its answer rests on their
 * relative volatility. Of those that the top product is richer in than the bottoms, the light key
 * is the one that the bottoms hold most of; the heavy key is the reverse. The steam of an oil is no
 * key.
 */
public final class KeyPair {
  /**
   * Each figure's relative change over that of the volatility, while the specs hold. It is zero for
   * what they fix, and for what the column lacks.
   */
  public static final class Response {
    private final double[] elasticities;

    private Response(double... elasticities) {
      this.elasticities = elasticities;
    }

    /** Of the reflux ratio. */
    public double refluxRatio() {
      return elasticities[0];
    }

    /** Of the reboiler's duty. */
    public double reboilerDuty() {
      return elasticities[1];
    }

    /** Of the heavy key's mole fraction in the distillate. */
    public double heavyInDistillate() {
      return elasticities[2];
    }

    /** Of the light key's mole fraction in the bottoms. */
    public double lightInBottoms() {
      return elasticities[3];
    }
  }

  private final Results.Whole result;
  private final int light;
  private final int heavy;
  private final double[] volatilities;

  private KeyPair(Results.Whole result, int light, int heavy) {
    this.result = result;
    this.light = light;
    this.heavy = heavy;
    int last = result.stages().size() - (result.column().reboiler().isTotal() ? 1 : 0);
    int[] stages = {1, result.mainFeedStage(), last};
    volatilities = new double[stages.length];
    for (int k = 0; k < stages.length; k++) {
      volatilities[k] = volatility(result.stage(stages[k]));
    }
  }

  static Optional<KeyPair> of(Results.Whole result) {
    double[] top = result.product(Column.DISTILLATE).composition().toArray();
    double[] bottom = result.product(Column.BOTTOMS).composition().toArray();
    int light = -1;
    int heavy = -1;
    List<Component> components = result.column().fluid().components();
    boolean oil = OilBasis.isOil(result.column().fluid());
    for (int i = 0; i < top.length; i++) {
      if (oil && Water.is(components.get(i))) {
        continue;
      }
      if (top[i] > bottom[i] && (light < 0 || bottom[i] > bottom[light])) {
        light = i;
      } else if (top[i] < bottom[i] && (heavy < 0 || top[i] > top[heavy])) {
        heavy = i;
      }
    }
    return light < 0 || heavy < 0
        ? Optional.empty()
        : Optional.of(new KeyPair(result, light, heavy));
  }

  /** An inefficient stage's vapor is not in equilibrium, so the fugacities are asked. */
  private double volatility(ColumnResult.Stage stage) {
    Column column = result.column();
    double[] x = stage.x().toArray();
    double[] y = stage.y().toArray();
    if (column.efficiency(stage.number()) == 1 || !stage.liquids().isEmpty()) {
      return y[light] / x[light] * (x[heavy] / y[heavy]);
    }
    Phase liquid = column.fluid().phase(stage.temperature(), stage.pressure(), x, Root.LIQUID);
    Phase vapor = column.fluid().phase(stage.temperature(), stage.pressure(), y, Root.VAPOR);
    return Math.exp(
        liquid.lnPhi(light) - vapor.lnPhi(light) - liquid.lnPhi(heavy) + vapor.lnPhi(heavy));
  }

  /** Its position in the fluid. */
  public int lightKey() {
    return light;
  }

  /** Its position in the fluid. */
  public int heavyKey() {
    return heavy;
  }

  /** The geometric mean of the top stage's, the main feed stage's and the last one's. */
  public double relativeVolatility() {
    return Math.cbrt(volatilities[0] * volatilities[1] * volatilities[2]);
  }

  /** On stage 1. */
  public double topVolatility() {
    return volatilities[0];
  }

  /** On the last stage, or the one above a total reboiler. */
  public double bottomVolatility() {
    return volatilities[2];
  }

  /**
   * Computed from the converged Jacobian at each call; empty if the specs do not fix the column.
   */
  public Optional<Response> response() {
    Sensitivity slopes;
    try {
      slopes = result.byVolatility(light, heavy);
    } catch (CalculationException singular) {
      return Optional.empty();
    }
    Column column = result.column();
    double top = 0;
    double topSlope = 0;
    for (ColumnResult.Product product : result.products()) {
      if (product.name().equals(Column.DISTILLATE)
          || product.name().equals(Column.VAPOR_DISTILLATE)) {
        top += product.flow();
        topSlope += slopes.productFlow(product.name());
      }
    }
    int last = column.stages();
    double[] figures = {
      column.condenser() == Condenser.NONE
          ? 0
          : slopes.liquidFlow(1) / result.stage(1).liquidFlow() - topSlope / top,
      column.reboiler() == Reboiler.NONE ? 0 : slopes.duty(last) / result.stage(last).duty(),
      impurity(slopes, Column.DISTILLATE, heavy),
      impurity(slopes, Column.BOTTOMS, light)
    };
    return Double.isFinite(Vectors.sum(figures))
        ? Optional.of(new Response(figures))
        : Optional.empty();
  }

  private double impurity(Sensitivity slopes, String product, int component) {
    String name = result.column().fluid().components().get(component).name();
    return slopes.moleFraction(product, name)
        / result.product(product).composition().get(component);
  }
}
