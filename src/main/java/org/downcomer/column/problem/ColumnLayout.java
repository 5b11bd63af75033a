package org.downcomer.column.problem;

import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Feed;
import org.downcomer.column.SideDraw;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.numerics.Vectors;

/** A column that is a whole network. */
public final class ColumnLayout extends PlacedColumn {

  /** A critical temperature in K. */
  private static final double PERMANENT_GAS = 45;

  /** Link p is pumparound p. */
  public final StageNetwork network;

  /** The whole feed of each component, in mol/s. */
  public final double[] feed;

  public ColumnLayout(Column column) {
    this(column, wholeFeed(column));
  }

  private ColumnLayout(Column column, double[] all) {
    this(
        column, all, new StageNetwork.Builder(column.fluid().subset(Vectors.positiveIndices(all))));
  }

  private ColumnLayout(Column column, double[] all, StageNetwork.Builder builder) {
    super(column, Vectors.positiveIndices(all), builder);
    feed = Vectors.gather(all, present);
    network = builder.build(Vectors.sum(feed));
  }

  private static double[] wholeFeed(Column column) {
    double[] all = new double[column.fluid().size()];
    for (Feed each : column.feeds()) {
      Vectors.addScaled(all, 1, each.flows());
    }
    return all;
  }

  /** The conditions of this column, or of an easier variant of it, with that one's feeds. */
  public Conditions conditions(Column variant, List<FlashedFeed> feeds) {
    Conditions conditions = new Conditions(network);
    impose(variant, conditions);
    for (FlashedFeed flashed : feeds) {
      addFeed(flashed, 0, stages, present, conditions);
    }
    return conditions;
  }

  /** Whether a component is hydrogen, helium or neon, which no ordinary condenser liquefies. */
  public boolean isPermanentGas(int component) {
    return fluid.components().get(component).criticalTemperature() < PERMANENT_GAS;
  }

  /**
   * The feed in mol/s that has to leave with a vapor distillate; 0 if no other component is fed.
   */
  public double permanentGas() {
    double gas = 0;
    boolean others = false;
    for (int i = 0; i < components; i++) {
      gas += isPermanentGas(i) ? feed[i] : 0;
      others |= !isPermanentGas(i);
    }
    return others && !totalCondenser ? gas : 0;
  }

  /** How many streams share the feed, heavy liquids included. */
  public int outlets() {
    return products.size() + network.heavyDraws.size();
  }

  /** Whether the flow of a side draw is left to the solver. */
  public boolean hasFreeDraw() {
    for (SideDraw draw : column.sideDraws()) {
      if (draw.isFree()) {
        return true;
      }
    }
    return false;
  }

  /** Both distillates together, in mol/s. */
  public double topFlow(State state) {
    double flow = 0;
    for (Stream distillate : distillates) {
      flow += state.flow(distillate);
    }
    return flow;
  }

  /** The stage of the largest feed, which divides the top of the column from its bottom. */
  public int mainFeedStage() {
    Feed largest = column.feeds().get(0);
    for (Feed each : column.feeds()) {
      largest = Vectors.sum(each.flows()) > Vectors.sum(largest.flows()) ? each : largest;
    }
    return largest.stage() - 1;
  }
}
