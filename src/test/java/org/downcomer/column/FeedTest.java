package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.junit.jupiter.api.Test;

class FeedTest {
  private final Fluid fluid = Fluid.of(Eos.PR, "methane", "ethane", "propane");

  @Test
  void convertsMassFlowsToMolarFlows() {
    // 16.043 and 44.097 g/mol.
    assertThat(Feed.molarFlows(fluid, new double[] {1, 0, 2}))
        .containsExactly(new double[] {62.33, 0, 45.35}, within(0.01));
  }

  @Test
  void refusesMassFlowsOfTheWrongLength() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Feed.molarFlows(fluid, new double[] {1, 2}));
  }
}
