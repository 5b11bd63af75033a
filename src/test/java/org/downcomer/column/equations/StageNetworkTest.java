package org.downcomer.column.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.newton.Linearization;
import org.downcomer.column.newton.Newton;
import org.downcomer.column.newton.StepControl;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;
import org.junit.jupiter.api.Test;

class StageNetworkTest {
  @Test
  void newtonsMethodSolvesTwoLinkedCascades() {
    SideStripper pair = new SideStripper();
    StageNetwork network = pair.network;
    MeshEquations equations = pair.newEquations();
    ComponentBalances balances = new ComponentBalances(network);
    IterationLog log = new IterationLog(50, network);
    Newton newton =
        new Newton(
            equations, new Linearization(equations), new StepControl(network, balances), log);
    State state = pair.start;
    balances.close(pair.conditions.feed, state);
    assertThat(newton.solve(state, pair.conditions, pair.specs, 1e-10, 25, RootAdjustment.OFF))
        .isTrue();

    int bottom = SideStripper.MAIN_STAGES - 1;
    int side = network.stages - 1;
    double heat = pair.conditions.heat[6] + network.links.get(1).exchanger().duty();
    double[] left = SideStripper.FEED.clone();
    for (Stream product :
        List.of(network.draws.get(0), Stream.liquidOf(bottom), Stream.liquidOf(side))) {
      int j = product.stage();
      Vectors.addScaled(left, -state.share(product), state.source(product));
      Phase liquid =
          pair.fluid.phase(
              state.temperature[j], pair.conditions.pressure[j], state.liquid[j], Root.LIQUID);
      heat += equations.energy.deficit(j) - state.flow(product) * liquid.enthalpy();
    }
    assertThat(Vectors.maxAbs(left)).isLessThan(1e-9);
    assertThat(heat).isCloseTo(0, within(1e-2));
    // The stripper takes the propane out of the draw.
    assertThat(state.liquid[side][0] / state.liquidFlow(side))
        .isLessThan(0.5 * state.liquid[3][0] / state.liquidFlow(3));
  }
}
