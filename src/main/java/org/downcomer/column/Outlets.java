package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.ColumnResult.PumparoundState;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.check.StagePhases;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;

/** The products and pumparounds of a result. Streams that mix or change heat are flashed. */
final class Outlets {
  private final Solution solution;
  private final ColumnLayout layout;
  private final State state;
  private final List<Stage> stages;
  private final List<StagePhases> phases;

  Outlets(Solution solution, State state, List<Stage> stages, List<StagePhases> phases) {
    this.solution = solution;
    this.state = state;
    this.stages = stages;
    this.phases = phases;
    layout = solution.layout();
  }

  List<Product> products() {
    List<Product> products = new ArrayList<>();
    for (Stream stream : layout.products) {
      boolean boiledOff =
          stream.name().equals(Column.BOTTOMS) && layout.column.reboiler() == Reboiler.TOTAL_VAPOR;
      PhaseKind phase = stream.liquid() && !boiledOff ? PhaseKind.LIQUID : PhaseKind.VAPOR;
      double stays = stream.liquid() ? phases.get(stream.stage()).staying.fraction() : 1;
      Product own = product(stream.name(), stream.stage() + 1, phase, stays * mixedFlow(stream));
      products.add(
          stream.takesBypass() ? withBypass(own, stream.liquid() ? layout.stages + 1 : 0) : own);
    }
    List<SideDraw> draws = layout.column.sideDraws();
    int first = layout.column.condenser() == Condenser.MIXED ? 3 : 2;
    for (int k = 0; k < draws.size(); k++) {
      SideDraw draw = draws.get(k);
      if (draw.isHeavyLiquid()) {
        products.add(first + k, heavyLiquid(draw));
      } else if (draw.flow().orElse(1) == 0) {
        products.add(first + k, product(draw.name(), draw.stage(), draw.phase(), 0));
      }
    }
    return List.copyOf(products);
  }

  /** Before any heavy liquid has left it. */
  private double mixedFlow(Stream stream) {
    return state.share(stream) * Vectors.sum(state.source(stream));
  }

  /** It settles out of all the liquid that leaves its stage. */
  private Product heavyLiquid(SideDraw draw) {
    int j = draw.stage() - 1;
    double mixed = state.liquidFlow(j);
    for (Stream other : layout.network.draws) {
      mixed += other.liquid() && other.stage() == j ? mixedFlow(other) : 0;
    }
    StagePhases.Liquid heavy = phases.get(j).drawn;
    Stage stage = stages.get(j);
    return new Results.ProductValues(
        draw.name(),
        draw.stage(),
        PhaseKind.LIQUID,
        heavy.fraction() * mixed,
        stage.temperature(),
        stage.pressure(),
        new Composition(layout.column.fluid(), heavy.x()),
        heavy.enthalpy());
  }

  private Product product(String name, int number, PhaseKind phase, double flow) {
    Stage stage = stages.get(number - 1);
    Composition composition = phase == PhaseKind.LIQUID ? stage.x() : stage.y();
    return new Results.ProductValues(
        name,
        number,
        phase,
        flow,
        stage.temperature(),
        stage.pressure(),
        composition,
        phase == PhaseKind.LIQUID
            ? phases.get(number - 1).staying.enthalpy()
            : phases.get(number - 1).vaporEnthalpy);
  }

  /** An end's product, mixed adiabatically with what feeds send past that end. */
  private Product withBypass(Product own, int beyond) {
    double[] flows = new double[layout.column.fluid().size()];
    double heat = own.flow() * own.enthalpy();
    for (FlashedFeed feed : solution.feeds()) {
      for (FlashedFeed.Part part : feed.parts()) {
        if (part.stage() == beyond) {
          Vectors.addScaled(flows, 1, part.flows());
          heat += part.heat();
        }
      }
    }
    if (Vectors.sum(flows) == 0) {
      return own;
    }
    Vectors.addScaled(flows, own.flow(), own.composition().toArray());
    double flow = Vectors.sum(flows);
    double temperature = temperatureAt(own.pressure(), heat / flow, flows);
    Composition mixed = new Composition(layout.column.fluid(), Vectors.normalized(flows));
    return new Results.ProductValues(
        own.name(),
        own.stage(),
        own.phase(),
        flow,
        temperature,
        own.pressure(),
        mixed,
        heat / flow);
  }

  List<PumparoundState> pumparounds() {
    List<PumparoundState> loops = new ArrayList<>();
    for (Pumparound given : layout.column.pumparounds()) {
      StagePhases.Liquid source = phases.get(given.from() - 1).staying;
      double flow = state.flow(layout.network.links.get(loops.size()).source());
      double pressure = layout.column.pressure(given.to());
      double duty;
      double temperature;
      if (given.duty().isPresent()) {
        duty = given.duty().getAsDouble();
        temperature =
            returnTemperature(
                loops.size() + 1, pressure, source.enthalpy() + duty / flow, source.x());
      } else {
        // The solver takes the return for a liquid. If it boils, this duty fails the check.
        temperature = given.returnTemperature().orElseThrow();
        double[] x = Vectors.gather(source.x(), layout.present);
        double enthalpy = Flash.of(layout.fluid).tp(temperature, pressure, x).enthalpy();
        duty = flow * (enthalpy - source.enthalpy());
      }
      loops.add(new Results.PumparoundValues(given.from(), given.to(), flow, duty, temperature));
    }
    return List.copyOf(loops);
  }

  private double returnTemperature(int number, double pressure, double enthalpy, double[] x) {
    try {
      return temperatureAt(pressure, enthalpy, x);
    } catch (CalculationException e) {
      throw new CalculationException(
          "the flow of pumparound "
              + number
              + " cannot carry its duty; raise the flow or lower"
              + " the duty ("
              + e.getMessage()
              + ")");
    }
  }

  private double temperatureAt(double pressure, double enthalpy, double[] amounts) {
    double[] fed = Vectors.gather(amounts, layout.present);
    return Flash.of(layout.fluid).ph(pressure, enthalpy, fed).temperature();
  }
}
