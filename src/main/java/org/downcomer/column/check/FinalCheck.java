package org.downcomer.column.check;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Equation;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.ColumnResult.PumparoundState;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Condenser;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.rules.PerMole;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;

/**
 * Recomputes every balance, equilibrium and spec from a result as the user will see it. It shares
 * the property package with the solver but none of the solver's equations, and it never adjusts a
 * root.
 */
public final class FinalCheck {
  /** The scale of an energy imbalance for each mole that leaves a stage, in J/mol. */
  static final double LATENT_HEAT = 1e4;

  /** Flows below this share of the feed, and mole fractions below it, count as that much. */
  static final double FLOOR = 1e-120;

  private static final double LN_K_BY_LN_T = 5;

  /** The scale of the error of a gap, in K. */
  private static final double BOILING_POINT = 500;

  private final ColumnResult result;
  private final Column column;
  private final Fluid fluid;
  private final List<StagePhases> phases;
  private final int stages;

  /** Row 0 is what feeds send straight to a product; row j is stage j. */
  private final double[][] inflow;

  private final double[][] outflow;
  private final double[] heatSurplus;
  private final double[] fed;
  private final LargestErrors largest = new LargestErrors();

  private FinalCheck(ColumnResult result, List<StagePhases> phases) {
    this.result = result;
    this.phases = phases;
    column = result.column();
    fluid = column.fluid();
    stages = column.stages();
    inflow = Vectors.matrix(stages + 1, fluid.size());
    outflow = Vectors.matrix(stages + 1, fluid.size());
    heatSurplus = new double[stages + 1];
    fed = new double[fluid.size()];
  }

  /** The largest error of each kind of equation, largest first. */
  public static List<Imbalance> residuals(
      ColumnResult result, List<FlashedFeed> feeds, List<StagePhases> phases) {
    FinalCheck check = new FinalCheck(result, phases);
    check.enterFeeds(feeds);
    check.enterStreams();
    check.checkBalances();
    check.checkEquilibrium();
    check.checkSpecs();
    return check.largest.sorted();
  }

  private void enterFeeds(List<FlashedFeed> feeds) {
    for (FlashedFeed feed : feeds) {
      Vectors.addScaled(fed, 1, feed.feed().flows());
      for (FlashedFeed.Part part : feed.parts()) {
        int j = part.stage() > stages ? 0 : part.stage();
        Vectors.addScaled(inflow[j], 1, part.flows());
        heatSurplus[j] += j == 0 ? 0 : part.heat();
      }
    }
  }

  private void enterStreams() {
    for (Stage stage : result.stages()) {
      int j = stage.number();
      boolean free =
          (j == 1 && column.condenser() != Condenser.NONE)
              || (j == stages && column.reboiler() != Reboiler.NONE);
      heatSurplus[j] += free ? stage.duty() : column.heaterDuty(j);
      move(j, j < stages ? j + 1 : 0, PhaseKind.LIQUID, stage.liquidFlow());
      move(j, j - 1, PhaseKind.VAPOR, stage.vaporFlow());
    }
    for (Product product : result.products()) {
      if (isHeavy(product)) {
        StagePhases.Liquid heavy = phases.get(product.stage() - 1).drawn;
        Vectors.addScaled(outflow[product.stage()], product.flow(), heavy.x());
        heatSurplus[product.stage()] -= product.flow() * heavy.enthalpy();
      } else if (isDraw(product)) {
        move(product.stage(), 0, product.phase(), product.flow());
      }
    }
    for (int p = 0; p < column.pumparounds().size(); p++) {
      Pumparound given = column.pumparounds().get(p);
      PumparoundState loop = result.pumparounds().get(p);
      move(given.from(), given.to(), PhaseKind.LIQUID, loop.flow());
      heatSurplus[given.to()] += given.duty().orElse(loop.duty());
    }
  }

  private boolean isHeavy(Product product) {
    for (SideDraw draw : column.sideDraws()) {
      if (draw.isHeavyLiquid() && draw.name().equals(product.name())) {
        return true;
      }
    }
    return false;
  }

  /** Whether a product is anything but the top stage's vapor or the last stage's liquid. */
  private static boolean isDraw(Product product) {
    boolean topVapor =
        product.phase() == PhaseKind.VAPOR
            && (product.name().equals(Column.DISTILLATE)
                || product.name().equals(Column.VAPOR_DISTILLATE));
    return !topVapor && !product.name().equals(Column.BOTTOMS);
  }

  /** Books a flow from one stage to another, or out of the column if that is 0. */
  private void move(int from, int to, PhaseKind phase, double flow) {
    StagePhases source = phases.get(from - 1);
    boolean liquid = phase == PhaseKind.LIQUID;
    double[] fractions = liquid ? source.staying.x() : source.y;
    double heat = flow * (liquid ? source.staying.enthalpy() : source.vaporEnthalpy);
    Vectors.addScaled(outflow[from], flow, fractions);
    heatSurplus[from] -= heat;
    if (to > 0) {
      Vectors.addScaled(inflow[to], flow, fractions);
      heatSurplus[to] += heat;
    }
  }

  private void checkBalances() {
    double floor = FLOOR * Vectors.sum(fed);
    double heatScale = LATENT_HEAT * Vectors.sum(fed);
    for (int j = 1; j <= stages; j++) {
      for (int i = 0; i < fed.length; i++) {
        double error = (inflow[j][i] - outflow[j][i]) / (outflow[j][i] + floor);
        largest.note(Equation.STAGE_COMPONENT_BALANCE, j, name(i), error);
      }
      double scale = LATENT_HEAT * Vectors.sum(outflow[j]);
      largest.note(Equation.STAGE_ENERGY_BALANCE, j, "", heatSurplus[j] / scale);
      heatScale += Math.abs(result.stage(j).duty());
    }
    largest.note(Equation.COLUMN_ENERGY_BALANCE, 0, "", Vectors.sum(heatSurplus) / heatScale);
    for (int i = 0; i < fed.length; i++) {
      double left = 0;
      for (Product product : result.products()) {
        left += product.flow() * product.composition().get(i);
      }
      largest.note(
          Equation.COLUMN_COMPONENT_BALANCE, 0, name(i), (fed[i] - left) / (fed[i] + floor));
    }
  }

  private void checkEquilibrium() {
    for (int j = 1; j <= stages; j++) {
      StagePhases stage = phases.get(j - 1);
      double efficiency = column.efficiency(j);
      boolean boilsWhole = j == stages && column.reboiler().isTotal();
      if (boilsWhole) {
        largest.note(Equation.EQUILIBRIUM, j, "saturation", fromSaturation(result.stage(j)));
      }
      for (int i = 0; i < fed.length; i++) {
        double carried = efficiency == 1 ? 0 : (1 - efficiency) * phases.get(j).y[i];
        double expected =
            boilsWhole ? stage.staying.x()[i] : efficiency * stage.equilibriumY[i] + carried;
        largest.note(
            Equation.EQUILIBRIUM, j, name(i), (expected - stage.y[i]) / (stage.y[i] + FLOOR));
      }
      largest.note(Equation.EQUILIBRIUM, j, "two liquids", stage.liquidMismatch);
      largest.note(Equation.SUMMATION, j, "", Vectors.sum(stage.staying.x()) - 1);
      for (int i = 0; !stage.pair.isEmpty() && i < fed.length; i++) {
        double both = 0;
        for (StagePhases.Liquid liquid : stage.pair) {
          both += liquid.fraction() * liquid.x()[i];
        }
        largest.note(
            Equation.SUMMATION, j, name(i), (both - stage.staying.x()[i]) / (both + FLOOR));
      }
      largest.note(Equation.SUMMATION, j, "", Vectors.sum(stage.y) - 1);
    }
  }

  private void checkSpecs() {
    for (Stage stage : result.stages()) {
      double error = stage.pressure() / column.pressure(stage.number()) - 1;
      largest.note(Equation.SPEC, stage.number(), "pressure", error);
    }
    List<Spec> specs = new ArrayList<>(column.specs());
    for (SideDraw draw : column.sideDraws()) {
      if (draw.spec().isPresent()) {
        specs.add(draw.spec().get());
      }
    }
    for (Spec spec : specs) {
      largest.note(Equation.SPEC, spec.stage(), spec.toString(), miss(spec, result.valueOf(spec)));
    }
    for (int p = 0; p < column.pumparounds().size(); p++) {
      Pumparound given = column.pumparounds().get(p);
      double perMole =
          given.basis() == Basis.MOLE
              ? 1
              : PerMole.sum(fluid, given.basis(), phases.get(given.from() - 1).staying.x());
      double error = result.pumparounds().get(p).flow() * perMole / given.flow() - 1;
      largest.note(Equation.SPEC, given.from(), "flow of pumparound " + (p + 1), error);
    }
  }

  /** The relative error of a spec's quantity. */
  static double miss(Spec spec, double value) {
    double wanted = spec.value();
    if (spec.kind() == Spec.Kind.GAP) {
      return (value - wanted) / BOILING_POINT;
    }
    // A purity is held to its impurity, as far as doubles can tell that from 1.
    return (value - wanted) / (spec.isShare() ? Math.min(wanted, 1 - wanted + 1e-7) : wanted);
  }

  /** The relative error of a total reboiler's temperature, about as large as that of a K. */
  private double fromSaturation(Stage stage) {
    try {
      double saturated =
          Flash.of(fluid)
              .firstAtPressure(
                  stage.pressure(),
                  column.reboiler() == Reboiler.TOTAL ? 0 : 1,
                  stage.x().toArray())
              .temperature();
      return LN_K_BY_LN_T * (stage.temperature() / saturated - 1);
    } catch (CalculationException none) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private String name(int component) {
    return fluid.components().get(component).name();
  }
}
