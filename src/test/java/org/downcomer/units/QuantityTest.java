package org.downcomer.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          30atm           | PRESSURE               | 3039750
          30 ATM          | PRESSURE               | 3039750
          1e-3 bar        | PRESSURE               | 100
          9 barg          | PRESSURE               | 1001325
          9 bar(g)        | PRESSURE               | 1001325
          9 bar (a)       | PRESSURE               | 900000
          -0.5 barg       | PRESSURE               | 51325
          100 psig        | PRESSURE               | 790800.7293
          100 psia        | PRESSURE               | 689475.7293
          2 MPa           | PRESSURE               | 2e6
          760 torr        | PRESSURE               | 101325
          100 mm Hg       | PRESSURE               | 13332.23874
          1 kg/cm²g       | PRESSURE               | 199391.5
          25 °C           | TEMPERATURE            | 298.15
          25ºC            | TEMPERATURE            | 298.15
          25 deg. C       | TEMPERATURE            | 298.15
          −40 degF        | TEMPERATURE            | 233.15
          540 R           | TEMPERATURE            | 300
          +300. kelvin    | TEMPERATURE            | 300
          9 F             | TEMPERATURE_DIFFERENCE | 5
          5 °C            | TEMPERATURE_DIFFERENCE | 5
          2.5 %           | NUMBER                 | 0.025
          .5              | NUMBER                 | 0.5
          010             | NUMBER                 | 10
          1E-3            | NUMBER                 | 0.001
          20 ppm          | NUMBER                 | 2e-5
          3.6 kmol/h      | MOLAR_FLOW             | 1
          3.6 kgmole/hr   | MOLAR_FLOW             | 1
          3.6 kmol per h  | MOLAR_FLOW             | 1
          3600 lb-mol/h   | MOLAR_FLOW             | 453.59237
          3600 Nm3/h      | MOLAR_FLOW             | 44.6150334
          1 MMSCFD        | MOLAR_FLOW             | 13.8343396
          1800 kg/h       | MASS_FLOW              | 0.5
          18 t/h          | MASS_FLOW              | 5
          3600 lb/h       | MASS_FLOW              | 0.45359237
          864 tonnes/day  | MASS_FLOW              | 10
          1 Gcal/h        | DUTY                   | 1163000
          1 MM Btu/hr     | DUTY                   | 293071.0702
          3.6 GJ/h        | DUTY                   | 1e6
          1 Btu/lbmol     | MOLAR_ENERGY           | 2.326
          2 kJ/(kmol·K)   | MOLAR_ENTROPY          | 2
          1 Btu/lbmol/R   | MOLAR_ENTROPY          | 4.1868
          210 kg/kmol     | MOLAR_MASS             | 0.21
          101325 1/atm    | COMPRESSIBILITY        | 1
          """)
  void readsValuesAsPeopleWriteThem(String text, Dimension dimension, double si) {
    assertThat(Quantity.parse(text, dimension).si()).isCloseTo(si, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,500 kg/h  | MASS_FLOW   | may mark thousands or decimals
          0,5         | NUMBER      | may mark thousands or decimals
          1 500 kg/h  | MASS_FLOW   | a mark among its digits
          1.500.000 W | DUTY        | a mark among its digits
          1_000 W     | DUTY        | a mark among its digits
          30          | PRESSURE    | has no unit; write a pressure such as 10 bar
          30 psi      | PRESSURE    | write psia or psig
          3 kg/cm2    | PRESSURE    | absolute or gauge
          3 tons/h    | MASS_FLOW   | metric, short or long
          3 MBtu/h    | DUTY        | a thousand or a million
          30 K        | PRESSURE    | is a temperature; write a pressure
          30 bars     | PRESSURE    | did you mean 'bar'
          5 ft³/hr    | MOLAR_FLOW  | in m3/h, bbl/d or gpm
          5 Mlb/h     | MASS_FLOW   | 'Mlb/h'; write a
          5 Mscfd     | MOLAR_FLOW  | 'Mscfd'; write a
          5 mmol/h    | MOLAR_FLOW  | 'mmol/h'; write a
          5 hPa       | PRESSURE    | 'hPa'; write a
          5 wt%       | MOLE_SHARE  | this key is by mole; use mass-composition
          25 °        | TEMPERATURE | unknown unit
          NaN         | NUMBER      | expected a number
          .inf        | NUMBER      | expected a number
          1e999       | NUMBER      | too large
          0x10        | NUMBER      | unknown unit
          """)
  void namesWhatIsAmbiguousOrWrong(String text, Dimension dimension, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quantity.parse(text, dimension))
        .withMessageContaining(message);
  }

  @Test
  void everyUnitReadsBackInAnyLetterCase() {
    for (Dimension dimension : Dimension.values()) {
      for (String symbol : UnitTable.symbols(dimension)) {
        Quantity quantity = new Quantity(0.1 + 0.2, UnitTable.get(symbol));
        assertThat(Quantity.parse(quantity.toString().toUpperCase(Locale.ROOT)))
            .isEqualTo(quantity);
      }
    }
  }

  @Test
  void randomTextGivesAFiniteValueOrAMessage() {
    String[] pieces =
        "0 1 25 . , - + e E 308 % ° / k g h mol bar psi C F deg ( ) ٣ ² NaN".split(" ");
    Random random = new Random(8);
    int accepted = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int k = random.nextInt(6); k >= 0; k--) {
        text.append(pieces[random.nextInt(pieces.length)])
            .append(random.nextInt(4) == 0 ? " " : "");
      }
      try {
        assertThat(Quantity.parse(text.toString()).si()).as("%s", text).isFinite();
        accepted++;
      } catch (IllegalArgumentException refused) {
        assertThat(refused).as("%s", text).isExactlyInstanceOf(IllegalArgumentException.class);
      }
    }
    assertThat(accepted).isGreaterThan(300);
  }

  @ParameterizedTest
  @CsvSource({
    "1234.5678, 6, 1234.57",
    "0.99999996, 6, 1",
    "-0.00123, 2, -0.0012",
    "9.9996e-7, 4, 1e-6",
    "3039750, 4, 3039750",
    "2.5e12, 6, 2.5e12",
    "1e-310, 3, 1e-310",
    "-0.0, 3, 0"
  })
  void roundsFigures(double value, int digits, String text) {
    assertThat(Figures.significant(value, digits)).isEqualTo(text);
  }

  @Test
  void showsTheDigitsOfAPurityThatMatter() {
    assertThat(UnitSystem.SI.write(Dimension.NUMBER, 0.99999987654)).isEqualTo("0.99999987654");
  }
}
