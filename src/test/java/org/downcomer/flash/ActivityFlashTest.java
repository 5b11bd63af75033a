package org.downcomer.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.Stability;
import org.junit.jupiter.api.Test;

class ActivityFlashTest {
  private static final double ATM = 101_325;
  private static final List<String> SOLVENTS =
      List.of(
          "water",
          "methanol",
          "ethanol",
          "1-butanol",
          "acetone",
          "MEK",
          "ethyl acetate",
          "chloroform",
          "benzene",
          "n-hexane",
          "THF",
          "acetonitrile");

  @Property(tries = 150, seed = "13")
  void everyKindOfFlashFindsTheSameState(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> names = new ArrayList<>(SOLVENTS);
    Collections.shuffle(names, random);
    String[] chosen = names.subList(0, 1 + random.nextInt(4)).toArray(new String[0]);
    LiquidModel kind = LiquidModel.values()[random.nextInt(LiquidModel.values().length)];
    ActivityModel.Builder model = ActivityModel.builder(kind).add(chosen);
    Fluid fluid =
        Fluid.of((random.nextBoolean() ? model.vapor(Fluid.of(Eos.SRK, chosen)) : model).build());
    double[] z = Vectors.normalized(random.doubles(chosen.length, 0.02, 1).toArray());
    double fraction =
        List.of(0.0, 1.0, random.nextDouble(), random.nextDouble()).get(random.nextInt(4));
    double pressure = 2e4 * Math.exp(3.5 * random.nextDouble());
    Flash flash = Flash.of(fluid);

    FlashResult state = flash.firstAtPressure(pressure, fraction, z);
    assertThat(state.vaporFraction()).isCloseTo(fraction, within(1e-9));
    assertEquilibrium(fluid, z, state);
    assertThat(flash.atTemperature(state.temperature(), fraction, z).get(0).pressure())
        .isCloseTo(pressure, withinPercentage(1e-5));
    assertThat(flash.ph(pressure, state.enthalpy(), z).vaporFraction())
        .isCloseTo(fraction, within(1e-5));
    assertThat(flash.ps(pressure, state.entropy(), z).temperature())
        .isCloseTo(state.temperature(), within(1e-5));
  }

  private static void assertEquilibrium(Fluid fluid, double[] z, FlashResult state) {
    double[] left = z.clone();
    double[] plane = null;
    for (FlashPhase phase : state.phases()) {
      double[] x = phase.composition();
      Vectors.addScaled(left, -phase.fraction(), x);
      Phase properties =
          fluid.phase(
              state.temperature(),
              state.pressure(),
              x,
              phase.kind() == PhaseKind.VAPOR ? Root.VAPOR : Root.LIQUID);
      double[] lnF =
          IntStream.range(0, z.length)
              .mapToDouble(i -> Math.log(x[i]) + properties.lnPhi(i))
              .toArray();
      plane = plane == null ? lnF : plane;
      assertThat(lnF).containsExactly(plane, within(1e-7));
      assertThat(Stability.test(fluid, state.temperature(), state.pressure(), x).distance())
          .isGreaterThan(-1e-7);
    }
    assertThat(Vectors.maxAbs(left)).isLessThan(1e-9);
  }

  @Test
  void waterAndBenzeneBoilAsTwoLiquidsUnlessHeldTogether() {
    Fluid fluid = Fluid.of(LiquidModel.DORTMUND, "water", "benzene");
    double[] z = {0.5, 0.5};
    FlashResult boiling = Flash.of(fluid).firstAtPressure(ATM, 0.3, z);
    assertThat(boiling.phases()).hasSize(3);
    // Measured: 342.4 K.
    assertThat(boiling.temperature()).isCloseTo(342.4, within(0.5));
    assertThat(Flash.of(fluid).tp(300, ATM, z).phases()).hasSize(2);
    assertThat(Flash.of(fluid.withOneLiquid()).tp(300, ATM, z).phases()).hasSize(1);
    assertThat(
            Flash.of(Fluid.of(Eos.PR, "water", "benzene").withOneLiquid()).tp(300, ATM, z).phases())
        .hasSize(1);
  }

  @Test
  void anEnthalpyWithAVaporFractionOrATemperatureGivesThePressure() {
    Flash flash = Flash.of(Fluid.of(LiquidModel.WILSON, "methanol", "water"));
    double[] z = {0.4, 0.6};
    FlashResult state = flash.firstAtPressure(2e5, 0.3, z);
    assertThat(flash.atEnthalpy(state.enthalpy(), 0.3, z))
        .anySatisfy(found -> assertThat(found.pressure()).isCloseTo(2e5, within(1.0)));
    assertThat(flash.th(state.temperature(), state.enthalpy(), z).get(0).pressure())
        .isCloseTo(2e5, within(1.0));
  }

  @Test
  void aGasThatCannotDissolveLeavesNoBubblePoint() {
    Fluid fluid =
        Fluid.of(
            ActivityModel.builder(LiquidModel.IDEAL)
                .add("N2", "water")
                .henry("N2", "water", TemperatureSeries.of(23, 0))
                .build());
    assertThatThrownBy(() -> Flash.of(fluid).firstAtPressure(ATM, 0, new double[] {1, 9}))
        .isInstanceOf(NoSaturationException.class);
    assertThat(Flash.of(fluid).firstAtPressure(ATM, 0.2, new double[] {1, 9}).temperature())
        .isCloseTo(354.8, within(0.3));
  }
}
