package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.downcomer.fluid.PhaseKind;
import org.downcomer.remedy.Remedies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these options gives what an older one gives at the matching value. */
class EndsAndDrawsTest {
  private static final Spec[] SPECS = {Spec.refluxRatio(2.5), Spec.distillateToFeed(0.35)};

  private static ColumnResult solved(Column.Builder column) {
    ColumnResult result = ColumnSolver.solve(column.build());
    assertThat(result.failure()).isEmpty();
    return result;
  }

  private static void assertSameProducts(ColumnResult one, ColumnResult other) {
    for (ColumnResult.Product product : one.products()) {
      assertThat(other.product(product.name()).flow())
          .isCloseTo(product.flow(), withinPercentage(1e-4));
      assertThat(other.product(product.name()).temperature())
          .isCloseTo(product.temperature(), within(1e-4));
      assertThat(other.product(product.name()).composition().toArray())
          .containsExactly(product.composition().toArray(), within(1e-6));
    }
  }

  @Test
  void aTotalReboilerIsNoEquilibriumStage() {
    Column partial = Examples.depropanizer(12, SPECS).pressure(15e5).build();
    ColumnResult total =
        solved(
            partial
                .toShell(13)
                .pressure(15e5)
                .feeds(partial.feeds())
                .specs(partial.specs())
                .reboiler(Reboiler.TOTAL));
    ColumnResult fewer = solved(partial.toBuilder());
    assertSameProducts(fewer, total);
    assertThat(total.stage(13).y().toArray())
        .containsExactly(total.stage(13).x().toArray(), within(1e-8));
    assertThat(total.stage(13).duty()).isCloseTo(fewer.stage(12).duty(), withinPercentage(1e-4));
    assertThat(total.keyPair().orElseThrow().response().orElseThrow().lightInBottoms())
        .isCloseTo(
            fewer.keyPair().orElseThrow().response().orElseThrow().lightInBottoms(),
            withinPercentage(0.01));
  }

  @Test
  void aCondenserSubcoolsToAStatedTemperature() {
    ColumnResult byDifference = solved(Examples.depropanizer(12, SPECS).subcooling(9));
    ColumnResult stated =
        solved(Examples.depropanizer(12, SPECS).subcooledTo(byDifference.stage(1).temperature()));
    assertSameProducts(byDifference, stated);
    assertThat(stated.stage(1).duty())
        .isCloseTo(byDifference.stage(1).duty(), withinPercentage(1e-4));
    assertThat(stated.sensitivities()).allMatch(slopes -> slopes.temperature(1) == 0);
  }

  @Test
  void oneAboveTheBubblePointIsRefusedAndMended() {
    double bubble = solved(Examples.depropanizer(12, SPECS)).stage(1).temperature();
    ColumnResult warm =
        ColumnSolver.solve(Examples.depropanizer(12, SPECS).subcooledTo(bubble + 5).build());
    assertThat(warm.failure().orElseThrow().cause()).isEqualTo(Failure.Cause.CONDENSER_TOO_WARM);
    assertThat(warm.failure().orElseThrow().figure().orElseThrow()).isCloseTo(bubble, within(1e-5));
    assertThat(Remedies.of(warm).get(0).column().subcooledTo().orElseThrow())
        .isBetween(bubble - 3, bubble - 1);
  }

  @ParameterizedTest
  @CsvSource({"LIQUID, 0.05", "LIQUID, 0.4", "VAPOR, 0.2"})
  void aDrawMayBeARatio(PhaseKind phase, double ratio) {
    ColumnResult byRatio =
        solved(
            Examples.depropanizer(12, SPECS).sideDraw(SideDraw.ofRatio("side", 9, phase, ratio)));
    double flow = byRatio.product("side").flow();
    assertThat(flow)
        .isCloseTo(
            ratio
                * (phase == PhaseKind.LIQUID
                    ? byRatio.stage(9).liquidFlow()
                    : byRatio.stage(9).vaporFlow()),
            withinPercentage(1e-5));
    assertSameProducts(
        byRatio,
        solved(
            Examples.depropanizer(12, SPECS)
                .sideDraw(SideDraw.of("side", 9, phase, flow, Basis.MOLE))));
  }
}
