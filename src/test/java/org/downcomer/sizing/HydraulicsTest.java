package org.downcomer.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.numerics.Bisection;
import org.downcomer.sizing.internal.Costald;
import org.downcomer.sizing.internal.JetFlood;
import org.downcomer.sizing.internal.OConnell;
import org.downcomer.sizing.internal.Robbins;
import org.downcomer.sizing.internal.Stichlmair;
import org.downcomer.sizing.internal.SurfaceTensions;
import org.downcomer.sizing.internal.TrayCharts;
import org.downcomer.sizing.internal.TrayDeck;
import org.downcomer.sizing.internal.TrayHeads;
import org.downcomer.sizing.internal.Viscosities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Worked examples: each against its printed figure, and to 1e-4 against what the equations give.
 */
class HydraulicsTest {
  private static void meets(double found, double printed, double percent, double formula) {
    assertThat(found)
        .isCloseTo(printed, withinPercentage(percent))
        .isCloseTo(formula, withinPercentage(0.01));
  }

  private static void meets(double found, double formula) {
    assertThat(found).isCloseTo(formula, withinPercentage(0.01));
  }

  /** Towler and Sinnott (2008), Example 11.11. */
  @Test
  void aSieveTray() {
    StageLoad load =
        new StageLoad(
            1,
            4.058,
            0.8115,
            new BulkProperties.Liquid(954, 3e-4, 0.057),
            new BulkProperties.Vapor(0.72, 1e-5));
    TrayDeck deck =
        new TrayDeck(
            Section.trays(1, 1, Section.Kind.SIEVE).spacing(0.5).deckThickness(0.005).build(),
            0.79,
            0.12,
            1);
    Rating rating = deck.rate(load);
    Rating.Tray tray = rating.tray().orElseThrow();
    meets(load.flowParameter(), 0.14, 3, 0.13737749);
    meets(deck.weirLength(), 0.6, 2, 0.60375476);
    meets(JetFlood.fair(load.flowParameter(), 0.5), 0.075, 7, 0.07783046);
    meets(deck.floodVelocity(load), 3.38, 6, 3.4919061);
    meets(rating.flooding(), 0.76, 6, 0.74828447);
    meets(0.79 * Math.sqrt(rating.flooding() / 0.85), 0.77, 5, 0.7412266);
    meets(TrayHeads.crest(tray.weirLoad()), 0.027, 3, 0.027563223);
    meets(deck.holeVelocity(load), 29.7, 3, 30.255085);
    double turnedDown = 0.05 + TrayHeads.crest(0.7 * tray.weirLoad());
    meets(TrayCharts.weepConstant(turnedDown), 30.6, 1, 30.625952);
    meets(TrayHeads.weepVelocity(turnedDown, 0.005, 0.72), 14, 4, 14.455563);
    meets(TrayCharts.orificeCoefficient(1, 0.1), 0.84, 1, 0.83898);
    meets(TrayHeads.drySieve(30.255085, 0.83898, 0.72 / 954), 0.048, 5, 0.050055041);
    meets(TrayHeads.residual(954), 0.0131, 1, 0.013102725);
    meets(rating.pressureDrop(), 1300, 3, 1316.5214);
    meets(
        TrayHeads.underApron(load.liquidVolumeFlow() / (0.04 * deck.weirLength())),
        0.0052,
        3,
        0.0051498468);
    meets(tray.backup(), 0.221, 2, 0.22343406);
    meets(tray.residenceTime(), 3.1, 3, 3.0896623);
    meets(tray.entrainment(), 0.018, 20, 0.01525232);
    meets(JetFlood.fair(0.03, 0.5), 0.09, 5, 0.092626089);
    meets(
        JetFlood.fair(0.03, 0.5, 0.023, 0.1) * Math.sqrt((753 - 2.05) / 2.05), 1.78, 5, 1.8230622);
  }

  /** Perry's Handbook, section 14, Example 10. */
  @Test
  void entrainment() {
    meets(TrayCharts.entrainment(0.021, 0.8), 0.15, 20, 0.17029585);
    meets(TrayCharts.entrainment(0.021, 0.9), 0.24, 20, 0.26692408);
  }

  /** Kister, Distillation Design (1992), section 6.5. */
  @Test
  void kisterAndHaas() {
    meets(
        JetFlood.transitionHeight(0.0127, 0.1, 0.016020936, 62.2 * 16.018463),
        0.0237998,
        0.5,
        0.023796257);
    meets(JetFlood.exponent(0.0127, 0.1), 0.115, 1, 0.1155);
    double height = JetFlood.transitionHeight(0.0127, 0.1, 0.01602094, 600);
    meets(height, 0.0297796);
    meets(JetFlood.kisterHaas(0.0127, height, 0.6096, 0.01, 600, 8), 0.091936);
  }

  /** Ludwig's Example 8-41, and the C3 splitter of Glitsch's Bulletin 4900. */
  @Test
  void valveTrays() {
    TrayHeads.KleinValve valve = TrayHeads.KleinValve.of(true, 0.001524 * 7849.0469, 0.003);
    meets(valve.lifting(30.595264), 0.932688, 1, 0.93597419);
    meets(valve.opened(30.595264), 2.441448, 1, 2.4529495);
    meets(valve.dry(1.34112, 30.595264, 496.57235), 0.044958, 1.5, 0.045407826);
    meets(TrayHeads.aeration(1.2686994), 0.61, 1, 0.6119202);
    double dry =
        TrayHeads.dryBallast(
            0.77927962 / (534 / 78.5 * 0.3048 * 0.3048),
            0.001524 * 8009.2315,
            0.0034036,
            44.050773,
            469.82152);
    double crest = TrayHeads.ballastCrest(0.069399216 / 4.61518);
    double total = TrayHeads.ballastTotal(dry, crest, 0.0508);
    meets(dry, 0.04445, 4, 0.042868697);
    meets(crest, 0.033782, 1, 0.033748324);
    meets(total, 0.098552, 2, 0.096937021);
    meets(
        TrayHeads.ballastBackup(
            0.0508 + crest, total, 0.069399216 / 0.37161216, 44.050773, 469.82152),
        0.200152,
        2,
        0.19835378);
  }

  /** The first is the paper's own example; the others are by the Python library fluids. */
  @ParameterizedTest
  @CsvSource({
    "0.4, 0.005, 5, 1200, 5e-5, 0.68, 260, 32, 7, 1, 236.80904, 539.87682, 0.63943235",
    "0.8, 0.005, 3, 700, 9e-6, 0.94, 205, 0.05, 1, 3, 199.84612, 396.26393, 1.2439228",
    "1, 0.003, 2, 750, 9e-6, 0.98, 200, 2, 4, 1, 74.775227, 160.15116, 2.6836117"
  })
  void stichlmair(ArgumentsAccessor row) {
    double[] v = IntStream.range(0, row.size()).mapToDouble(row::getDouble).toArray();
    Stichlmair bed = new Stichlmair(v[6], v[5], v[7], v[8], v[9]);
    BulkProperties.Vapor vapor = new BulkProperties.Vapor(v[2], v[4]);
    assertThat(bed.dry(v[0], vapor)).isCloseTo(v[10], withinPercentage(1e-4));
    assertThat(bed.wet(v[0], v[1], vapor, v[3]).orElseThrow())
        .isCloseTo(v[11], withinPercentage(1e-4));
    assertThat(Bisection.lastPassing(u -> bed.wet(u, v[1], vapor, v[3]).isPresent(), 0.1, 10, 40))
        .isCloseTo(v[12], withinPercentage(1e-4));
  }

  @Test
  void robbinsAndOConnell() {
    meets(
        new Robbins(80, 78.740157).drop(2.03, 12.2, 1.1853, 1000, 0.001),
        309.83123,
        0.01,
        309.82946);
    meets(new OConnell(1e-4).efficiency(), 0.835);
  }

  @Test
  void liquidDensities() {
    meets(
        0.044097 / new Costald(369.83333, 0.00020008161, 0.1532).at(272.03889 / 369.83333),
        530.3,
        0.01,
        530.301);
    Costald gassy =
        Costald.mixed(
            List.of(
                new Costald(190.556, 9.93853e-05, 0.0074),
                new Costald(617.594, 0.0006192229, 0.4916)),
            new double[] {0.2, 0.8});
    meets(
        (0.2 * 0.01604 + 0.8 * 0.14228) / gassy.at(344.261 / gassy.criticalTemperature()),
        667,
        0.1,
        667.33038);
    Costald light =
        Costald.mixed(
            List.of(new Costald(305.32, 0.0001455, 0.099), new Costald(617.7, 0.000624, 0.491)),
            new double[] {0.7, 0.3});
    meets(light.at(344.26 / light.criticalTemperature()), 0.0001195, 0.1, 0.00011945755);
    meets(Costald.estimated(369.83, 4248000, 0.1532).volume(), 0.00020008, 0.5, 0.00019958105);
    // Rackett's equation, at the acentric factor that gives a compressibility of 0.2763.
    meets(
        0.04409562
            / LiquidData.of(Component.of("propane", 369.83, 4248000, (0.29056 - 0.2763) / 0.08775))
                .liquidVolume(272.03889),
        531.322,
        0.01,
        531.32214);
  }

  @Test
  void surfaceTensions() {
    meets(SurfaceTensions.estimated(303, 308.15, 499, 5490000), 0.0224, 0.5, 0.022360739);
    meets(SurfaceTensions.estimated(293.15, 404.75, 633, 4530000), 0.032985686, 1e-4, 0.032985686);
    meets(SurfaceTensions.ofFraction(288.7056, 741.1111, 12.4), 0.02957733, 1e-3, 0.029577329);
    meets(
        SurfaceTensions.byMoles(new double[] {0.379, 0.621}, new double[] {0.0282, 0.0243}),
        0.0258,
        0.2,
        0.0257781);
    meets(
        SurfaceTensions.byVolumes(
            new double[] {0.1606, 0.8394},
            new double[] {0.01547, 0.02877},
            new double[] {1 / 8610.0, 1 / 15530.0}),
        0.024967388,
        1e-4,
        0.024967388);
  }

  @Test
  void viscosities() {
    meets(
        Viscosities.ofHotLiquid(433.2, 0.0601, 536.8, 5170000, 0.623), 0.000171, 1, 0.00017027362);
    meets(Viscosities.ofFraction(338.70556, 672.31667, 0.8964), 9.19579e-06, 1e-3, 9.1957904e-06);
    meets(
        Viscosities.ofLiquids(
            new double[] {0.2957, 0.3586, 0.3457}, new double[] {0.00303, 0.0006, 0.0003}),
        0.00089,
        0.6,
        0.00088963314);
    meets(
        Viscosities.ofLiquids(
            new double[] {0.25, 0.5, 0.25}, new double[] {0.000109, 0.000218, 0.00063}),
        0.000256,
        0.6,
        0.00025563676);
    meets(Viscosities.ofGas(300, 0.1538, 556.35, 4559600), 1.0408926e-05, 1e-4, 1.0408926e-05);
    meets(
        Viscosities.ofGases(
            new double[] {0.5, 0.25, 0.25},
            new double[] {1.78e-05, 1.12e-05, 9.35e-06},
            new double[] {0.0280134, 0.016043, 0.03007}),
        1.4174909e-05,
        1e-4,
        1.4174909e-05);
  }
}
