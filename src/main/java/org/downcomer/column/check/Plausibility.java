package org.downcomer.column.check;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Feed;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.Solid;
import org.downcomer.fluid.internal.Water;
import org.downcomer.fluid.internal.Wilson;

/** What makes a converged column one that nobody could build. */
public final class Plausibility {
  /** Times the whole feed. */
  private static final double MOST_FLOW = 100;

  private static final double LEAST_FLOW = 1e-3;

  /** In K. */
  private static final double MOST_SUBCOOLING = 100;

  private static final double TEMPERATURE_FALL = 2;

  /** Wilson's K may be this far off in ln, where it is used to pass over a component's solid. */
  private static final double ROUGH = 4;

  private final ColumnResult result;
  private final Column column;
  private final double feed;
  private final List<String> warnings = new ArrayList<>();

  private Plausibility(ColumnResult result) {
    this.result = result;
    column = result.column();
    double sum = 0;
    for (ColumnResult.FeedState each : result.feeds()) {
      sum += each.flow();
    }
    feed = sum;
  }

  /** Of flows that are endless or all but none. */
  public static List<String> ofFlows(ColumnResult result) {
    Plausibility check = new Plausibility(result);
    check.flows();
    return check.warnings;
  }

  static List<String> of(ColumnResult result) {
    Plausibility check = new Plausibility(result);
    check.flows();
    check.temperatures();
    check.solids();
    return check.warnings;
  }

  private void flows() {
    double most = 0;
    List<Integer> dry = new ArrayList<>();
    for (int number = 1; number < column.stages(); number++) {
      double liquid = result.stage(number).liquidFlow();
      double vapor = result.stage(number + 1).vaporFlow();
      most = Math.max(most, Math.max(liquid, vapor));
      if (Math.min(liquid, vapor) < LEAST_FLOW * feed) {
        dry.add(liquid < vapor ? number : number + 1);
      }
    }
    if (most > MOST_FLOW * feed) {
      warnings.add(
          "the column is near total reflux, with over "
              + (long) MOST_FLOW
              + " times its feed flowing inside; add stages, or relax a spec");
    }
    if (!dry.isEmpty()) {
      warnings.add(
          "nearly dry on "
              + ColumnWarnings.stageList(new ArrayList<>(new TreeSet<>(dry)))
              + ": the liquid or vapor is under 0.1% of the feed; raise the reflux or the boilup");
    }
    for (ColumnResult.Product product : result.products()) {
      if (product.flow() < LEAST_FLOW * feed && !isSetByUser(product.name())) {
        warnings.add(
            "hardly any "
                + product.name()
                + " is left, under 0.1% of the feed; check that the specs leave room for it");
      }
    }
  }

  private boolean isSetByUser(String product) {
    for (SideDraw draw : column.sideDraws()) {
      if (draw.name().equals(product) && !draw.isFree()) {
        return true;
      }
    }
    return false;
  }

  /** Below the last stream or cooler that comes in, only the reboiler sets the temperature. */
  private void temperatures() {
    if (column.subcooling() > MOST_SUBCOOLING) {
      warnings.add(
          "the reflux is subcooled by over 100 K; 'subcooling' is a difference from the bubble point, and not a temperature");
    }
    int hottest = 1;
    for (Feed each : column.feeds()) {
      hottest = Math.max(hottest, each.stage());
    }
    for (Pumparound loop : column.pumparounds()) {
      hottest = Math.max(hottest, loop.to());
    }
    for (int number = hottest; number <= column.stages(); number++) {
      hottest = column.heaterDuty(number) != 0 ? number : hottest;
    }
    if (column.feeds().size() == 1
        && column.pumparounds().isEmpty()
        && result.stage(1).temperature() > result.stage(column.stages()).temperature()) {
      hottest = 1;
    }
    for (int number = hottest;
        number <= column.stages() && column.reboiler() != Reboiler.NONE;
        number++) {
      Stage stage = result.stage(number);
      if (stage.temperature() > result.stage(hottest).temperature()) {
        hottest = number;
      } else if (stage.temperature() < result.stage(hottest).temperature() - TEMPERATURE_FALL) {
        warnings.add(
            "the temperature falls from stage "
                + hottest
                + " toward the reboiler; check the pressures, and whether the model suits these components");
        return;
      }
    }
  }

  private void solids() {
    double coldest = Double.POSITIVE_INFINITY;
    for (Stage stage : result.stages()) {
      coldest = Math.min(coldest, stage.temperature());
    }
    Wilson wilson = new Wilson(column.fluid());
    for (int i = 0; i < column.fluid().size(); i++) {
      Component component = column.fluid().components().get(i);
      Solid solid = Solid.of(component);
      List<Integer> frozen = new ArrayList<>();
      for (int number = 1;
          solid != null && coldest < solid.meltingPoint() && number <= column.stages();
          number++) {
        if (freezes(result.stage(number), i, solid, wilson)) {
          frozen.add(number);
        }
      }
      if (!frozen.isEmpty()) {
        String name = Water.is(component) ? "ice" : "solid " + component;
        warnings.add(
            name
                + " would form on "
                + ColumnWarnings.stageList(frozen)
                + "; remove that component upstream, or run warmer");
      }
    }
  }

  private boolean freezes(Stage stage, int i, Solid solid, Wilson wilson) {
    double t = stage.temperature();
    double lnSolid = solid.lnActivity(t);
    if (lnSolid >= 0
        || !(Math.log(stage.y().get(i)) - wilson.lnK(i, t, Math.log(stage.pressure()))
            > lnSolid - ROUGH)) {
      return false;
    }
    double[] x = (stage.liquids().isEmpty() ? stage.x() : stage.liquids().get(0).x()).toArray();
    double[] pure = new double[x.length];
    pure[i] = 1;
    Fluid fluid = column.fluid();
    return Math.log(x[i])
            + fluid.phase(t, stage.pressure(), x, Root.LIQUID).lnPhi(i)
            - fluid.phase(t, stage.pressure(), pure, Root.LIQUID).lnPhi(i)
        > lnSolid;
  }
}
