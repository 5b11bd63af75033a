package org.downcomer.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.diagram.EnvelopeLine.End;
import org.downcomer.flash.Flash;
import org.downcomer.flash.Sample;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.stability.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
  private static EnvelopePoint last(EnvelopeLine line) {
    return line.points().get(line.points().size() - 1);
  }

  /** The figures come from an independent calculation with the same databank. */
  @ParameterizedTest
  @CsvSource({"METHANE_ETHANE, 224.635, 6296022", "AIR, 131.968, 3755880"})
  void findsTheExtrema(Sample sample, double hottest, double highest) {
    Envelope envelope = sample.envelope();
    assertThat(envelope.boundary().end()).isEqualTo(End.CLOSED);
    assertThat(envelope.cricondentherm().orElseThrow().temperature())
        .isCloseTo(hottest, within(1e-3));
    assertThat(envelope.cricondenbar().orElseThrow().pressure()).isCloseTo(highest, within(20.0));
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void theExtremaAreExact(Sample sample) {
    EnvelopePoint top = sample.envelope().cricondenbar().orElseThrow();
    EnvelopePoint tip = sample.envelope().cricondentherm().orElseThrow();
    Flash flash = sample.flash();
    assertThat(flash.tp(top.temperature(), top.pressure() - 2, sample.z).phases()).hasSize(2);
    assertThat(flash.tp(tip.temperature() - 1e-5, tip.pressure(), sample.z).phases()).hasSize(2);
    for (double shift : new double[] {-1e-3, -1e-5, 0, 1e-5, 1e-3}) {
      assertThat(flash.tp(top.temperature() * (1 + shift), top.pressure() + 2, sample.z).phases())
          .hasSize(1);
      assertThat(
              flash.tp(tip.temperature() + 1e-5, tip.pressure() * (1 + shift), sample.z).phases())
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void theCriticalPointIsThatOfTheDirectMethod(Sample sample) {
    EnvelopePoint traced = sample.criticalPoint();
    assertThat(CriticalPoints.all(sample.fluid, sample.z))
        .anySatisfy(
            direct -> {
              assertThat(direct.temperature()).isCloseTo(traced.temperature(), within(1e-4));
              assertThat(direct.pressure()).isCloseTo(traced.pressure(), within(10.0));
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.95})
  void linesHaveTheirVaporFractionAndEndAtTheCriticalPoint(double fraction) {
    Sample gas = Sample.NATURAL_GAS;
    EnvelopeLine line = gas.envelope().line(fraction);
    assertThat(line.end()).isEqualTo(End.CRITICAL_POINT);
    assertThat(last(line).temperature()).isCloseTo(gas.criticalPoint().temperature(), within(1e-4));
    assertThat(line.points()).hasSizeGreaterThan(10);
    for (EnvelopePoint point : line.points()) {
      if (Math.abs(point.temperature() - last(line).temperature()) > 1e-3) {
        assertThat(gas.flash().tp(point.temperature(), point.pressure(), gas.z).vaporFraction())
            .isCloseTo(fraction, within(1e-4));
      }
    }
  }

  @Test
  void aPureComponentGivesItsVaporPressureCurve() {
    Fluid fluid = Fluid.of(Eos.PR, "propane", "ethane");
    Envelope envelope = Envelope.of(fluid, new double[] {1, 0});
    double tc = fluid.components().get(0).criticalTemperature();
    assertThat(envelope.boundary().end()).isEqualTo(End.CLOSED);
    assertThat(envelope.criticalPoints().get(0).temperature()).isCloseTo(tc, within(1e-5));
    assertThat(envelope.cricondentherm().orElseThrow().temperature()).isCloseTo(tc, within(1e-5));
    assertThat(last(envelope.boundary()).temperature())
        .isCloseTo(envelope.boundary().points().get(0).temperature(), within(1e-7));
  }

  @Test
  void anAzeotropeIsNoCriticalPoint() {
    Envelope envelope =
        Envelope.of(Fluid.of(Eos.PR, "carbon dioxide", "ethane"), new double[] {0.67, 0.33}, 1e6);
    assertThat(envelope.boundary().end()).isEqualTo(End.CLOSED);
    assertThat(envelope.criticalPoints()).hasSize(1);
  }

  @Test
  void hydrogenOpensTheBoundary() {
    Envelope envelope =
        Envelope.of(Fluid.of(Eos.PR, "hydrogen", "propane"), new double[] {0.6, 0.4});
    assertThat(envelope.boundary().end()).isEqualTo(End.OPEN);
    assertThat(envelope.cricondenbar()).isEmpty();
    assertThat(envelope.cricondentherm()).isPresent();
    List<EnvelopePoint> outward = envelope.line(0.5).points();
    assertThat(outward).hasSizeGreaterThan(5);
    assertThat(outward.get(0).isCritical()).isTrue();
  }

  @Test
  void aThirdPhaseEndsTheBoundaryWhereItAppears() {
    Sample gas = Sample.SOUR_GAS;
    EnvelopeLine boundary = gas.envelope().boundary();
    assertThat(boundary.end()).isEqualTo(End.THREE_PHASE);
    for (EnvelopePoint point : boundary.points()) {
      assertThat(Stability.test(gas.fluid, point.temperature(), point.pressure(), gas.z).distance())
          .isGreaterThan(-2e-6);
    }
    double t = last(boundary).temperature();
    assertThat(gas.flash().atTemperature(t + 0.01, 0, gas.z).get(0).phases()).hasSize(2);
    assertThat(gas.flash().atTemperature(t - 0.01, 0, gas.z).get(0).phases()).hasSize(3);
  }

  @Test
  void aStartAboveTheBoundaryIsRefused() {
    assertThatThrownBy(() -> Envelope.of(Sample.AIR.fluid, Sample.AIR.z, 50e5))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("lower pressure");
  }

  /** Heavy traces make the rough tangents next to the critical point unreliable. */
  @Test
  void theCricondenbarIsFoundWhileItPassesTheCriticalPoint() {
    BetaDistribution alkanes = BetaDistribution.of(0.070, 100e-6, 0.025, 0.230);
    Fluid lumped = Fluid.builder(Eos.SRK).add("methane").add(alkanes.meanComponent("C")).build();
    ContinuousFluid fluid = ContinuousFluid.of(lumped).with("C", alkanes);
    Flash flash = Flash.of(fluid.discrete());
    for (int permille = 760; permille <= 840; permille += 2) {
      double[] z = fluid.expand(new double[] {permille / 1e3, 1 - permille / 1e3});
      EnvelopePoint top = Envelope.of(fluid.discrete(), z).cricondenbar().orElseThrow();
      assertThat(flash.tp(top.temperature(), top.pressure() - 100, z).phases()).hasSize(2);
      for (double shift : new double[] {-2, -0.5, 0, 0.5, 2}) {
        assertThat(flash.tp(top.temperature() + shift, top.pressure() + 100, z).phases())
            .hasSize(1);
      }
    }
  }
}
