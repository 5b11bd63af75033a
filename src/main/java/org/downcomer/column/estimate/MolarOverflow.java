package org.downcomer.column.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * The total flows of a network under constant molar overflow. Every outlet is a fixed share of what
 * arrives, so any set of flow ratios gives flows that are positive and balance.
 */
final class MolarOverflow {
  /** Every stage is fed this share of the whole feed in each phase, so that none is dry. */
  private static final double LEAST_FLOW = 1e-4;

  // What the caller sets.
  final double[] drawRatio;
  final double[] makeup;

  /**
   * By stage: vapor over liquid where that is free, and where a heater or cooler works, the odds
   * that it turns a mole.
   */
  final double[] stageRatio;

  /** By stage, a heavy liquid over the liquid that goes on. */
  final double[] heavyRatio;

  // What follows, in mol/s.
  final double[] liquid;
  final double[] vapor;

  /** What each stage boils or condenses. */
  final double[] turned;

  private final StageNetwork network;

  /** By stage: above 0 for a heater and below for a cooler. */
  private final double[] heating;

  private final double[] fedLiquid;
  private final double[] fedVapor;
  private final double[] linkVapor;
  private final double[] makeupVapor;

  /** The stages that turn vapor into liquid. */
  private final int[] condensing;

  private final double[] inLiquid;
  private final double[] inVapor;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final DenseLu lu;

  MolarOverflow(LoopLayout layout, double[] heating) {
    this.heating = heating;
    network = layout.network;
    int stages = network.stages;
    drawRatio = new double[network.draws.size()];
    makeup = new double[network.makeups.size()];
    stageRatio = new double[stages];

    heavyRatio = new double[stages];
    liquid = new double[stages];
    vapor = new double[stages];
    turned = new double[stages];
    fedLiquid = new double[stages];
    fedVapor = new double[stages];
    inLiquid = new double[stages];
    inVapor = new double[stages];
    liquidFactors = new double[stages];
    vaporFactors = new double[stages];
    linkVapor = new double[network.links.size()];
    makeupVapor = new double[makeup.length];
    condensing =
        IntStream.range(0, stages)
            .filter(j -> isCondenser(j) || (heating[j] < 0 && !network.hasFreeDuty(j)))
            .toArray();
    lu = new DenseLu(linkVapor.length + condensing.length);
    Arrays.fill(fedLiquid, LEAST_FLOW * network.totalFeed);
    Arrays.fill(fedVapor, LEAST_FLOW * network.totalFeed);
    for (LoopLayout.Inlet inlet : layout.inlets) {
      FlashedFeed flashed = inlet.flashed();
      if (flashed == null) {
        Stream source = network.links.get(inlet.position()).source();
        boolean boiled =
            !source.liquid()
                && !network.isDecanter(source.stage())
                && inlet.feed().temperature().isEmpty();
        linkVapor[inlet.position()] = inlet.feed().vaporFraction().orElse(boiled ? 1 : 0);
      } else if (inlet.feed().hasFreeFlow()) {
        makeupVapor[inlet.position()] = flashed.state().vaporFraction();
      } else {
        double flow = Vectors.sum(inlet.feed().flows());
        // A heater on its stage stands for a furnace.
        double boiled =
            inlet.furnace() >= 0 && heating[inlet.stage()] > 0
                ? 0
                : flashed.state().vaporFraction();
        fedVapor[inlet.stage()] += boiled * flow;
        fedLiquid[inlet.stage()] += (1 - boiled) * flow;
      }
    }
  }

  double flow(Stream stream) {
    int j = stream.stage();
    return stream.isHeavy()
        ? heavyRatio[j] * liquid[j]
        : (stream.draw() < 0 ? 1 : drawRatio[stream.draw()])
            * (stream.liquid() ? liquid : vapor)[j];
  }

  /**
   * Finds the flows. They are linear in those that close loops: the links, and what is condensed.
   */
  void solve() {
    for (int j = 0; j < network.stages; j++) {
      liquidFactors[j] = 1 + heavyRatio[j];
      vaporFactors[j] = network.isTotalCondenser(j) ? 0 : 1;
    }
    for (Stream draw : network.draws) {
      (draw.liquid() ? liquidFactors : vaporFactors)[draw.stage()] += drawRatio[draw.draw()];
    }
    int size = linkVapor.length + condensing.length;
    double[] torn = pass(new double[size], 1);
    double[][] matrix = Vectors.matrix(size, size);
    for (int k = 0; k < size; k++) {
      double[] unit = new double[size];
      unit[k] = 1;
      double[] response = pass(unit, 0);
      for (int r = 0; r < size; r++) {
        matrix[r][k] = unit[r] - response[r];
      }
    }
    if (lu.factor(matrix, size)) {
      lu.solve(torn);
    }
    pass(torn, 1);
  }

  /** Goes once down and up each cascade from the torn flows, and returns their new values. */
  private double[] pass(double[] torn, double feedWeight) {
    for (int j = 0; j < network.stages; j++) {
      inLiquid[j] = feedWeight * fedLiquid[j];
      inVapor[j] = feedWeight * fedVapor[j];
    }
    for (int m = 0; m < makeup.length; m++) {
      enter(network.makeups.get(m).stage(), feedWeight * makeup[m], makeupVapor[m]);
    }
    for (int p = 0; p < linkVapor.length; p++) {
      enter(network.links.get(p).target(), torn[p], linkVapor[p]);
    }
    Arrays.fill(turned, 0);
    for (int c = 0; c < condensing.length; c++) {
      turned[condensing[c]] = torn[linkVapor.length + c];
    }
    for (int j = 0; j < network.stages; j++) {
      runDown(j);
    }
    for (int j = network.stages - 1; j >= 0; j--) {
      rise(j);
    }
    double[] next = new double[torn.length];
    for (int c = 0; c < condensing.length; c++) {
      next[linkVapor.length + c] = turned[condensing[c]];
    }
    for (int p = 0; p < linkVapor.length; p++) {
      next[p] = network.links.get(p).share() * flow(network.links.get(p).source());
    }
    return next;
  }

  private boolean isCondenser(int j) {
    return network.hasFreeDuty(j) && network.hasBelow(j);
  }

  private void enter(int j, double flow, double vaporFraction) {
    inVapor[j] += vaporFraction * flow;
    inLiquid[j] += (1 - vaporFraction) * flow;
  }

  private void runDown(int j) {
    double arriving = inLiquid[j] + (network.hasAbove(j) ? liquid[j - 1] : 0);
    if (isCondenser(j)) {
      liquid[j] = turned[j];
    } else if (network.hasFreeDuty(j)) {
      liquid[j] = (arriving + inVapor[j]) / (liquidFactors[j] + stageRatio[j] * vaporFactors[j]);
    } else {
      turned[j] = heating[j] > 0 ? arriving * stageRatio[j] / (1 + stageRatio[j]) : turned[j];
      liquid[j] = (arriving - Math.signum(heating[j]) * turned[j]) / liquidFactors[j];
    }
  }

  private void rise(int j) {
    double arriving = inVapor[j] + (network.hasBelow(j) ? vapor[j + 1] : 0);
    if (isCondenser(j)) {
      turned[j] = (arriving + inLiquid[j]) / (liquidFactors[j] + stageRatio[j] * vaporFactors[j]);
    } else if (heating[j] < 0 && !network.hasFreeDuty(j)) {
      turned[j] = arriving * stageRatio[j] / (1 + stageRatio[j]);
    }
    vapor[j] =
        network.hasFreeDuty(j)
            ? stageRatio[j] * liquid[j]
            : (arriving + Math.signum(heating[j]) * turned[j]) / vaporFactors[j];
  }
}
