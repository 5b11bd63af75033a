package org.downcomer.column.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.numerics.Vectors;

/**
 * The total flows of an estimate. Two linear conditions fix them: the missing duties, then the
 * specs on flows and duties, and failing those the caller's guesses of reflux and top product.
 */
public final class FlowProfile {
  /** No flow between stages falls below this share of the feed. */
  private static final double LEAST_FLOW = 1e-3;

  /** A top product that follows from rough enthalpies stays this share from none and from all. */
  private static final double MARGIN = 0.02;

  /** A vapor distillate is at least this many times the permanent gas. */
  private static final double GAS_MARGIN = 1.005;

  private static final double FIRST_TOP_SHARE = 0.4;
  private static final double FREE_DRAW_SHARE = 0.05;
  private static final double MOST_DRAWN = 0.6;
  private static final double MIXED_LIQUID_SHARE = 0.8;

  final double[] liquid;
  final double[] vapor;

  /** All that leaves the top stage as product, in mol/s: a guess, unless the conditions fix it. */
  double top;

  /** A guess, used if no spec gives the reflux. */
  double refluxRatio = 2;

  /** No estimate has a smaller top product. */
  final double leastTop;

  private final ColumnLayout layout;
  private final List<Spec> specs;
  private final List<Spec> flowSpecs = new ArrayList<>();
  private final EnergyMarch march;
  private final double[] drawFlows;
  private final double total;
  private final double bypass;
  private final int givenConditions;
  private double liquidShare;

  FlowProfile(ColumnLayout layout, Conditions conditions, List<Spec> specs, SimpleModel model) {
    this.layout = layout;
    this.specs = specs;
    march = new EnergyMarch(layout, conditions, model);
    liquid = new double[layout.stages];
    vapor = new double[layout.stages];
    total = Vectors.sum(layout.feed);
    bypass = Vectors.sum(conditions.bypass);
    leastTop = GAS_MARGIN * layout.permanentGas();
    top = 0.5 * (total + layout.permanentGas());
    drawFlows = new double[layout.network.draws.size()];
    Arrays.fill(drawFlows, FREE_DRAW_SHARE * total);
    boolean mixed = layout.column.condenser() == Condenser.MIXED;
    liquidShare = layout.totalCondenser ? 1 : mixed ? MIXED_LIQUID_SHARE : 0;
    for (Spec spec : specs) {
      if (SpecValues.isOnFlows(spec)) {
        flowSpecs.add(spec);
      } else if (spec.kind() == Spec.Kind.DISTILLATE_VAPOR_FRACTION) {
        liquidShare = 1 - spec.value();
      }
    }
    givenConditions =
        flowSpecs.size() + (layout.hasCondenser() ? 0 : 1) + (layout.hasReboiler() ? 0 : 1);
  }

  /** How many of the top product and the reflux are left to the caller's guesses. */
  int guesses() {
    return Math.max(0, 2 - givenConditions);
  }

  /** Moves the flows a share of the way to those of the state's temperatures and compositions. */
  void update(State state, double share) {
    takeDraws(state);
    march.prepare(state, drawFlows);
    double[] none = conditionsAt(state, 0, 0);
    double[] byTop = conditionsAt(state, total, 0);
    double[] byReflux = conditionsAt(state, 0, total);
    Vectors.addScaled(byTop, -1, none);
    Vectors.addScaled(byReflux, -1, none);
    double determinant = byTop[0] * byReflux[1] - byReflux[0] * byTop[1];
    double wanted = total * (byReflux[0] * none[1] - byReflux[1] * none[0]) / determinant;
    double available = Math.max(march.available(), LEAST_FLOW * total);
    double margin = available * (guesses() > 0 ? 1e-5 : MARGIN);
    wanted = Math.max(margin, Math.min(available - margin, Double.isFinite(wanted) ? wanted : top));
    wanted = Math.min(available - margin, Math.max(leastTop, wanted));
    if (guesses() == 0 && liquid[0] == 0) {
      // The first update sees no temperature profile yet, so its balance counts for less.
      wanted = top + FIRST_TOP_SHARE * (wanted - top);
    }
    double reflux = -(total * none[0] + byTop[0] * wanted) / byReflux[0];
    march(wanted, Double.isFinite(reflux) ? reflux : refluxRatio * wanted);
    liftVanishingFlows(wanted);
    top += (guesses() > 0 ? 1 : share) * (wanted - top);
    Vectors.blend(liquid, liquid, march.liquid, share);
    Vectors.blend(vapor, vapor, march.vapor, share);
  }

  private void march(double topProduct, double reflux) {
    march.march(liquidShare * topProduct, (1 - liquidShare) * topProduct, reflux);
  }

  private double[] conditionsAt(State state, double topProduct, double reflux) {
    march(topProduct, reflux);
    double[] excess = new double[2];
    int count = 0;
    if (!layout.hasCondenser()) {
      excess[count++] = march.topDuty;
    }
    if (!layout.hasReboiler()) {
      excess[count++] = march.bottomDuty;
    }
    for (int k = 0; k < flowSpecs.size() && count < 2; k++) {
      excess[count++] = excess(flowSpecs.get(k), state, topProduct);
    }
    if (count == 0) {
      excess[count++] = reflux - refluxRatio * topProduct;
    }
    if (count == 1) {
      excess[1] = topProduct - top;
    }
    return excess;
  }

  private double excess(Spec spec, State state, double topProduct) {
    int last = layout.stages - 1;
    double reflux = march.liquid[0] * perMole(spec, state.liquid[0]);
    double distillate = (topProduct + bypass) * perMole(spec, state.source(layout.products.get(0)));
    return switch (spec.kind()) {
      case REFLUX_RATIO -> reflux - spec.value() * distillate;
      case REFLUX_RATE -> reflux - spec.value();
      case CONDENSER_DUTY -> march.topDuty - spec.value();
      case REBOILER_DUTY -> march.bottomDuty - spec.value();
      default ->
          march.vapor[last] * perMole(spec, state.vapor[last])
              - spec.value() * march.liquid[last] * perMole(spec, state.liquid[last]);
    };
  }

  private double perMole(Spec spec, double[] flows) {
    return Vectors.dot(layout.weights(spec.basis()), flows) / Vectors.sum(flows);
  }

  private void takeDraws(State state) {
    for (Spec spec : specs) {
      if (spec.kind() == Spec.Kind.DRAW_RATIO) {
        Stream draw = layout.stream(spec.product());
        double onward = (draw.liquid() ? liquid : vapor)[draw.stage()];
        // Of what arrives, as the last flows had it: that settles where a multiple of the rest
        // would swing.
        double arriving = onward + drawFlows[draw.draw()];
        drawFlows[draw.draw()] =
            onward > 0
                ? Math.min(MOST_DRAWN * total, arriving * spec.value() / (1 + spec.value()))
                : drawFlows[draw.draw()];
      } else if (spec.kind() == Spec.Kind.PRODUCT_RATE) {
        Stream stream = layout.stream(spec.product());
        double flow = spec.value() / perMole(spec, state.source(stream));
        if (stream.draw() >= 0) {
          drawFlows[stream.draw()] = flow;
        } else if (liquidShare > 0 && stream.name().equals(Column.VAPOR_DISTILLATE)) {
          liquidShare = Math.max(MARGIN, 1 - flow / top);
        }
      }
    }
    if (liquidShare > 0) {
      drawFlows[0] = 0;
    }
  }

  private void liftVanishingFlows(double topProduct) {
    double least = LEAST_FLOW * Math.min(total, 30 * topProduct);
    int last = layout.stages - 1;
    for (int j = 0; j < last; j++) {
      double lift = Math.max(0, least - Math.min(march.liquid[j], march.vapor[j + 1]));
      march.liquid[j] += lift;
      march.vapor[j + 1] += lift;
    }
    march.liquid[last] = Math.max(march.liquid[last], 1e-6 * total);
  }

  /** The vapor that the state gives a stage: under a total condenser, that of the first bubble. */
  double stateVapor(int stage) {
    return stage == 0 && layout.totalCondenser ? liquid[0] : vapor[stage];
  }

  /** Gives a state these flows and draws, and keeps its compositions. */
  void impose(State state) {
    takeDraws(state);
    for (Stream draw : layout.network.draws) {
      double flow =
          liquidShare > 0 && draw.draw() == 0 ? liquidShare * top : drawFlows[draw.draw()];
      state.drawRatio[draw.draw()] = flow / (draw.liquid() ? liquid : vapor)[draw.stage()];
    }
    for (int j = 0; j < layout.stages; j++) {
      state.set(j, liquid[j], state.liquid[j], stateVapor(j), state.vapor[j]);
    }
  }
}
