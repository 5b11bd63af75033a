package org.downcomer.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabankTest {
  @ParameterizedTest
  @CsvSource({
    "C1, methane",
    "MEK, methyl ethyl ketone",
    "IPA, isopropanol",
    "2-Propanol, isopropanol",
    "THF, tetrahydrofuran",
    "DMSO, dimethyl sulfoxide",
    "MEG, ethylene glycol",
    "EtOH, ethanol",
    "C3H6O, acetone",
    "C10H22, n-decane",
    "Methylethylketone, methyl ethyl ketone",
    "nC4, n-butane",
    "i-butane, isobutane",
    "ethene, ethylene",
    "co2, carbon dioxide",
    "H2S, hydrogen sulfide",
    "NH3, ammonia",
    "SO2, sulfur dioxide",
    "C3H8, propane",
    "71-43-2, benzene",
    "N-HEXANE, n-hexane",
    "carbon_monoxide, carbon monoxide",
    "'2,2,4-Trimethylpentane', '2,2,4-trimethylpentane'"
  })
  void findsByNameAliasFormulaAndCas(String query, String name) {
    assertThat(Databank.component(query).name()).isEqualTo(name);
  }

  @Test
  void everyNameAliasAndCasNumberIsUnambiguous() {
    assertThat(Databank.all()).hasSize(417);
    for (Component component : Databank.all()) {
      assertThat(Databank.component(component.name())).isEqualTo(component);
      assertThat(Databank.component(component.cas().orElseThrow())).isEqualTo(component);
      for (String alias : Databank.aliases(component)) {
        assertThat(Databank.component(alias)).isEqualTo(component);
      }
    }
  }

  @Test
  void anAmbiguousFormulaListsItsIsomersAndATypoGetsASuggestion() {
    assertThatThrownBy(() -> Databank.component("C4H10"))
        .hasMessageContaining("isobutane, n-butane");
    assertThatThrownBy(() -> Databank.component("propnae")).hasMessageContaining("'propane'?");
  }

  @Test
  void kijFollowTheEquationAndCanBeReplaced() {
    assertThat(Fluid.of(Eos.PR, "C1", "N2").kij(0, 1)).isEqualTo(0.0289);
    assertThat(Fluid.of(Eos.SRK, "N2", "C1").kij(0, 1)).isEqualTo(0.0275);
    Fluid listed =
        Fluid.builder(Eos.SRK)
            .add("N2", "C1", "C2")
            .withoutDatabankKij()
            .kij("ethane", "C1", 0.01)
            .build();
    assertThat(listed.kij(0, 1)).isZero();
    assertThat(listed.subset(2, 1).kij(0, 1)).isEqualTo(0.01);
    assertThat(listed.withKij("N2", "C1", 0.03).kij(1, 0)).isEqualTo(0.03);
  }

  @Test
  void anOverrideKeepsTheRestAndANewComponentNeedsCpOnlyForEnthalpy() {
    Component methane = Databank.component("C1").withConstants(190.6, 46e5, 0.008);
    assertThat(methane.criticalPressure()).isEqualTo(46e5);
    assertThat(methane.heatCapacity()).isEqualTo(Databank.component("C1").heatCapacity());
    Fluid fluid = Fluid.builder(Eos.PR).add(Component.of("oil", 700, 15e5, 0.7)).build();
    Phase phase = fluid.phase(300, 1e5, new double[] {1}, Root.LIQUID);
    assertThat(phase.lnPhi(0)).isNegative();
    assertThatThrownBy(phase::enthalpy).hasMessageContaining("'oil' a cp");
  }

  @Test
  void refusesStatesThatDoNotExist() {
    Fluid fluid = Fluid.of(Eos.SRK, "C1", "C2");
    assertThatThrownBy(() -> fluid.phase(Double.NaN, 1e5, new double[] {1, 1}, Root.VAPOR))
        .hasMessageContaining("temperature");
    assertThatThrownBy(() -> fluid.phase(300, 1e5, new double[] {1}, Root.VAPOR))
        .hasMessageContaining("1 entries for 2");
    assertThatThrownBy(() -> Fluid.of(Eos.SRK, "C1", "C1")).hasMessageContaining("twice");
  }
}
