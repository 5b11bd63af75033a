package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;

/**
 * A column of ten stages and a reboiled side stripper of four, joined by a liquid link and a vapor
 * link. It is built straight as a network.
 */
final class SideStripper {
  static final int MAIN_STAGES = 10;
  static final double[] FEED = {30, 30, 40};
  private static final double PRESSURE = 10e5;

  final Fluid fluid = Fluid.of(Eos.SRK, "C3", "nC4", "nC5");
  final StageNetwork network;
  final Conditions conditions;
  final State start;
  final Specifications specs;

  SideStripper() {
    StageNetwork.Builder builder = new StageNetwork.Builder(fluid);
    builder.cascade(
        MAIN_STAGES, StageNetwork.Kind.TOTAL_CONDENSER, StageNetwork.Kind.PARTIAL_REBOILER);
    builder.cascade(4, StageNetwork.Kind.ADIABATIC, StageNetwork.Kind.PARTIAL_REBOILER);
    builder.draw("distillate", 0, true);
    builder.link(
        new Link(builder.draw("to stripper", 3, true), 1, MAIN_STAGES, Exchanger.ofDuty(0)));
    builder.link(new Link(Stream.vaporOf(MAIN_STAGES), 1, 3, Exchanger.ofDuty(-2e4)));
    network = builder.build(Vectors.sum(FEED));
    conditions = new Conditions(network);
    Arrays.fill(conditions.pressure, PRESSURE);
    FlashResult feed = Flash.of(fluid).firstAtPressure(PRESSURE, 0, FEED);
    Vectors.addScaled(conditions.feed[6], 1, FEED);
    conditions.heat[6] = Vectors.sum(FEED) * feed.enthalpy();
    start = new State(network);
    for (int j = 0; j < network.stages; j++) {
      start.temperature[j] = feed.temperature();
      double liquid =
          j == MAIN_STAGES - 1 ? 40 : j == network.stages - 1 ? 25 : j < MAIN_STAGES ? 120 : 45;
      start.set(j, liquid, FEED, j < MAIN_STAGES ? 120 : 20, feed.phases().get(0).composition());
    }
    start.drawRatio[0] = 0.25;
    start.drawRatio[1] = 0.4;
    specs = Specifications.holdingFlowRatios(start, network);
  }

  MeshEquations newEquations() {
    return new MeshEquations(
        network, new StageThermo(network, CompressibilityLimits.POLING, LiquidSearch.NONE));
  }
}
