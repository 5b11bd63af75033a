package org.downcomer.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.junit.jupiter.api.Test;

/** Which dense phase is called a vapor. */
class DensePhaseTest {
  private static final Fluid OIL =
      Fluid.builder(Eos.PR)
          .add("carbon dioxide")
          .add("n-heptane")
          .add("n-hexadecane")
          .kij("carbon dioxide", "n-heptane", 0.1)
          .kij("carbon dioxide", "n-hexadecane", 0.11)
          .build();

  @Test
  void aCondensateIsAVaporAboveItsOwnCriticalTemperatureAndALiquidBelow() {
    Fluid fluid = Fluid.of(Eos.PR, "methane", "propane", "n-heptane", "n-hexadecane");
    double[] z = {76, 14, 7, 3};
    double critical = CriticalPoints.vaporLiquid(fluid, z).orElseThrow().temperature();
    assertThat(Flash.of(fluid).tp(critical + 5, 400e5, z).vaporFraction()).isEqualTo(1);
    assertThat(Flash.of(fluid).tp(critical - 5, 400e5, z).vaporFraction()).isZero();
  }

  @Test
  void anOilRichInCarbonDioxideBoilsWhereItsEnvelopeSays() {
    double[] z = {85, 11, 4};
    List<EnvelopePoint> bubbles =
        Envelope.of(OIL, z).boundary().points().stream()
            .filter(
                point ->
                    point.vaporFraction() == 0
                        && !point.isCritical()
                        && point.temperature() > 306
                        && point.pressure() < 300e5)
            .toList();
    assertThat(bubbles)
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(Flash.of(OIL).atTemperature(point.temperature(), 0, z).get(0).pressure())
                    .isCloseTo(point.pressure(), within(1e3)));
  }
}
