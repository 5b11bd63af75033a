package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.input.Cases.changed;
import static org.downcomer.input.Cases.column;

import java.nio.file.Path;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnReaderTest {
  private static Column example(String name) {
    return ColumnCase.read(Path.of("columns", name + ".yaml")).column();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reflux-rate: 360 kmol/h                | reflux rate          | 100
          reflux-rate: 36 t/h                    | mass reflux rate     | 10
          reflux-ratio: {value: 2, basis: mass}  | mass reflux ratio    | 2
          boilup-ratio: 1.5                      | boilup ratio         | 1.5
          bottoms-rate: 3600 kg/h                | bottoms mass rate    | 1
          distillate-to-feed: 40 %               | distillate-to-feed ratio | 0.4
          condenser-duty: 2 kW                   | condenser duty       | -2000
          reboiler-duty: 2 kW                    | reboiler duty        | 2000
          temperature: {stage: bottom, value: 100 C}        | temperature of stage 12 | 373.15
          product-rate: {product: Bottoms, value: 2 mol/s}  | bottoms rate            | 2
          mole-fraction: {product: bottoms, component: C3, value: 50 ppm}  | mole fraction of propane in bottoms | 5e-5
          mass-fraction: {product: bottoms, component: C3, value: 2 wt%}   | mass fraction of propane in bottoms | 0.02
          recovery: {product: bottoms, components: [C3, C4], value: 0.5, basis: mass} | mass recovery of propane + n-butane in bottoms | 0.5
          component-ratio: {product: bottoms, component: C3, over: C4, value: 0.1}    | ratio of propane to n-butane in bottoms | 0.1
          """)
  void readsEverySpec(String written, String meaning, double value) {
    Spec spec = column(changed("reflux-ratio: 3", written)).specs().get(0);
    assertThat(spec).hasToString(meaning);
    assertThat(spec.value()).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flow: 5 mol/s, composition: {a: 40, b: 60}
          flow: 0.22 kg/s, composition: {a: 40, b: 60}
          flow: 5 mol/s, mass-composition: {a: 0.181818181818182, b: 0.818181818181818}
          flow: 0.22 kg/s, mass-composition: {a: 18.1818181818182, b: 81.8181818181818}
          flows: {a: 2 mol/s, b: 0.18 kg/s}
          """)
  void convertsFeedsByMass(String feed) {
    String text =
        """
        fluid:
          components:
            - &a {name: a, tc: 300 K, pc: 40 bar, omega: 0.1, molar-mass: 20 g/mol,
                  cp: {coefficients: [4], range: [200 K, 400 K]}}
            - {<<: *a, name: b, molar-mass: 60 g/mol}
        column:
          {stages: 3, condenser: none, reboiler: none, pressure: 1 bar,
           feeds: [{stage: 1, vapor-fraction: 0, FEED}]}
        """;
    assertThat(column(text.replace("FEED", feed)).feeds().get(0).flows())
        .containsExactly(new double[] {2, 3}, within(1e-12));
  }

  @Test
  void readsPressuresEfficienciesAndSubcooling() {
    Column column = example("depropanizer");
    assertThat(new double[] {column.pressure(1), column.pressure(2), column.pressure(38)})
        .containsExactly(new double[] {1651325, 1681325, 1721325}, within(1e-6));
    assertThat(new double[] {column.efficiency(17), column.efficiency(18), column.subcooling()})
        .containsExactly(0.85, 0.75, 5);
    Column absorber = example("absorber");
    assertThat(new double[] {absorber.efficiency(4), absorber.efficiency(5)})
        .containsExactly(0.6, 0.4);
    assertThat(absorber.pumparounds().get(0).returnTemperature()).hasValue(298.15);
  }

  @Test
  void readsDrawsLoopsAndAMixedCondenser() {
    Column column = example("stabilizer");
    assertThat(column.condenser()).isEqualTo(Condenser.MIXED);
    assertThat(column.sideDraws().get(0).name()).isEqualTo("butane");
    assertThat(column.sideDraws().get(0).flow()).isEmpty();
    assertThat(column.pumparounds().get(0).basis()).isEqualTo(Basis.MASS);
    assertThat(column.pumparounds().get(0).duty()).hasValue(-1e5);
  }

  @Test
  void aListOfKijZeroesTheOthersUnlessItNamesTheDatabank() {
    String three = changed("n-butane]", "n-butane, CO2]");
    double known = Fluid.of(Eos.PR, "propane", "CO2").kij(0, 1);
    Fluid alone = column(three.replace("eos: pr", "eos: pr\n  kij: [[C3, C4, 0.01]]")).fluid();
    Fluid added =
        column(three.replace("eos: pr", "eos: pr\n  kij: [databank, [C3, C4, 0.01]]")).fluid();
    assertThat(known).isPositive();
    assertThat(new double[] {alone.kij(0, 1), alone.kij(0, 2), added.kij(0, 1), added.kij(0, 2)})
        .containsExactly(0.01, 0, 0.01, known);
  }

  @Test
  void aSpecOnADistributionMeansAllItsPseudoComponents() {
    ColumnCase stripper = ColumnCase.read(Path.of("columns/condensate-stripper.yaml"));
    assertThat(stripper.column().specs().get(0).components()).hasSize(6).contains("heavy end[1]");
    assertThat(stripper.fluid().lump(stripper.column().feeds().get(0).flows())[3])
        .isCloseTo(140 / 3.6, within(1e-9));
  }

  @Test
  void readsTheSolverSection() {
    String solver =
        """
        solver: {tolerance: 0.1 %, max-iterations: 30, estimate: poling, adjustment: off,
          liquid-limit: 0.03 /bar, vapor-limits: [0.8, 4], near-critical-start: no, continuation: false}
        """;
    SolverOptions options = ColumnCase.read(Cases.reader(Cases.PLAIN + solver)).options();
    assertThat(options)
        .usingRecursiveComparison()
        .isEqualTo(
            SolverOptions.defaults()
                .withTolerance(1e-3)
                .withMaxIterations(30)
                .withEstimate(SolverOptions.Estimate.POLING)
                .withAdjustment(false)
                .withLimits(new CompressibilityLimits(0.03 * 1e-5, 0.8, 4))
                .withNearCriticalStart(false)
                .withContinuation(false));
  }

  @Test
  void replacesValuesByPathAndKeepsAnUnchangedFluid() {
    CaseFile file = CaseFile.parse("case", Cases.PLAIN);
    Fluid fluid = ColumnCase.read(new CaseReader(file)).column().fluid();
    CaseFile changed =
        file.with(new NodePath("column.feeds[0].stage"), Node.scalar("7"))
            .with(new NodePath("column.specs.reflux_ratio"), Node.scalar("4"))
            .with(new NodePath("solver.tolerance"), Node.scalar("1e-6"));
    ColumnCase read = ColumnCase.read(new CaseReader(changed));
    assertThat(read.column().feeds().get(0).stage()).isEqualTo(7);
    assertThat(read.column().specs().get(0).value()).isEqualTo(4);
    assertThat(read.options().tolerance()).isEqualTo(1e-6);
    assertThat(read.column().fluid()).isSameAs(fluid);

    NodePath omega = new NodePath("fluid.components.propane.omega");
    Fluid other = new CaseReader(file.with(omega, Node.scalar("0.2"))).fluid().fluid();
    assertThat(other.components().get(0).acentricFactor()).isEqualTo(0.2);
    assertThat(omega.find(file.root())).isNull();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> file.with(new NodePath("column.feeds[1].stage"), Node.scalar("7")))
        .withMessageContaining("an index from 0 to 0");
  }
}
