package org.downcomer.input.fluid;

import static org.downcomer.units.Dimension.MOLAR_MASS;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.HeatCapacity;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.internal.ChemSepData;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.petroleum.Correlation;
import org.downcomer.petroleum.Gravity;
import org.downcomer.petroleum.internal.KeslerLee;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;

/** Reads one item of {@code fluid.components}: a name, or a map with constants. */
public final class ComponentReader {
  public static final List<String> KEYS =
      List.of(
          "name",
          "tc",
          "pc",
          "omega",
          "molar-mass",
          "cp",
          "distribution",
          "vapor-pressure",
          "heat-of-vaporization",
          "uniquac",
          "liquid-volume",
          "groups",
          "dimerization",
          "boiling-point",
          "specific-gravity",
          "api",
          "density",
          "assay");
  private static final int MOST_COEFFICIENTS = 12;

  /** In J/(kg K). */
  private static final double MOST_HEAT_CAPACITY = 6000;

  /** A molar mass that differs by this share is not the same substance's. */
  private static final double OTHER_MASS = 0.01;

  private ComponentReader() {}

  /** The component; only its name counts if it is faulty, a distribution or an assay. */
  static Component read(Field item, Correlation correlation) {
    Field nameField = item.isMap() ? item.keys(KEYS).get("name") : item;
    String name = nameField.text();

    if (!nameField.sound()) {
      return standIn("?" + item.path());
    }
    if (item.get("distribution").present() || item.get("assay").present()) {
      return standIn(name);
    }
    if (item.get("boiling-point").present() || Gravities.isIn(item)) {
      return withOwnConstants(item, fraction(item, name, correlation), true);
    }
    Field tc = item.get("tc");
    Field pc = item.get("pc");
    Field omega = item.get("omega");
    List<Component> matches = Databank.matches(name);
    boolean known = matches.size() == 1;
    if (!known && !tc.present() && !pc.present() && !omega.present()) {
      try {
        return Databank.component(name);
      } catch (IllegalArgumentException unknown) {
        nameField.error(unknown);
        return standIn(name);
      }
    }
    Component component = known ? matches.get(0).named(name) : Component.of(name, 1, 1, 0);
    if (known) {
      warnOfIsomers(nameField, matches.get(0));
    }
    return item.isMap() ? withOwnConstants(item, component, known) : component;
  }

  private static Component fraction(Field item, String name, Correlation correlation) {
    double gravity = Gravities.read(item);
    Field size =
        item.get("boiling-point").present()
            ? item.get("boiling-point")
            : item.oneOf("boiling-point", "molar-mass");
    boolean boils = Node.plain(size.key()).equals("boiling-point");
    double value = boils ? size.value(TEMPERATURE) : size.positive(MOLAR_MASS);
    try {
      return item.sound()
          ? correlation.fraction(
              name, boils ? value : correlation.boilingPoint(value, gravity), gravity)
          : standIn(name);
    } catch (IllegalArgumentException unlike) {
      size.error(unlike);
      return standIn(name);
    }
  }

  /** Takes whether the component has constants already, which the item need not repeat. */
  private static Component withOwnConstants(Field item, Component given, boolean known) {
    Field tc = item.get("tc");
    Field pc = item.get("pc");
    Field omega = item.get("omega");
    Component component = given;
    component =
        component.withConstants(
            known && !tc.present() ? component.criticalTemperature() : tc.value(TEMPERATURE),
            known && !pc.present() ? component.criticalPressure() : pc.value(PRESSURE),
            known && !omega.present() ? component.acentricFactor() : acentricFactor(omega));
    if (item.get("molar-mass").present()) {
      component = component.withMolarMass(item.get("molar-mass").positive(MOLAR_MASS));
      if (given.cas().isPresent()
          && !tc.present()
          && Math.abs(component.molarMass().orElseThrow() / given.molarMass().orElseThrow() - 1)
              > OTHER_MASS) {
        item.get("molar-mass")
            .warn(
                "this is the databank's "
                    + Databank.component(given.cas().get())
                    + " with another molar mass; for a petroleum fraction, add its 'specific-gravity'");
      }
    }
    if (item.get("cp").present()) {
      component =
          item.get("cp").isMap()
              ? component.withHeatCapacity(heatCapacity(item.get("cp"), component.molarMass()))
              : withChemSeps(component, item.get("cp"));
    } else if (item.sound()
        && component.heatCapacity().isEmpty()
        && component.molarMass().isPresent()
        && !item.get("groups").present()) {
      component = withEstimatedHeatCapacity(component, item);
    }
    return item.sound() ? component : standIn(given.name());
  }

  /** A formula names a common component even where the databank has rarer isomers of it. */
  private static void warnOfIsomers(Field name, Component found) {
    String formula = found.formula().orElse("");
    if (formula.equalsIgnoreCase(name.text()) && formula.matches("C\\d.*") && hasIsomer(found)) {
      name.warn(formula + " is taken as " + found + "; name the isomer if you mean another");
    }
  }

  private static boolean hasIsomer(Component component) {
    int count = 0;
    for (Component other : Databank.all()) {
      count += other.formula().equals(component.formula()) ? 1 : 0;
    }
    return count > 1;
  }

  /** Takes the place of a faulty component, and has all that any calculation may ask of it. */
  static Component standIn(String name) {
    return Component.of(name, 300, 4e6, 0.1)
        .withMolarMass(0.05)
        .withHeatCapacity(new HeatCapacity(new double[] {4}, 200, 400));
  }

  private static double acentricFactor(Field field) {
    double omega = field.number();
    if (omega <= -1 || omega > 3) {
      field.error("an acentric factor lies above -1, up to 3");
    }
    return omega;
  }

  private static Component withChemSeps(Component component, Field cp) {
    boolean polynomial = cp.word("chemsep", "chemsep-polynomial").endsWith("polynomial");
    Optional<HeatCapacity> found =
        ChemSepData.of(component)
            .flatMap(data -> polynomial ? data.polynomial() : Optional.of(data.heatCapacity()));
    if (found.isEmpty()) {
      cp.error(
          "the databank has no such heat capacity for this component; give its 'coefficients' and 'range'");
    }
    return found.map(component::withHeatCapacity).orElse(component);
  }

  /**
   * As a petroleum fraction of the boiling point and the gravity that its constants suggest;
   * unchanged if no fraction is like it.
   */
  private static Component withEstimatedHeatCapacity(Component component, Field item) {
    try {
      Component like =
          Correlation.TWU.fraction(
              component.name(),
              LiquidData.of(component).normalBoilingPoint(),
              Gravity.of(component));
      item.warn(
          "its heat capacity is estimated as a petroleum fraction's; give 'cp' if you know it");
      return component.withHeatCapacity(
          KeslerLee.heatCapacity(
              like.boilingPoint().orElseThrow(),
              like.specificGravity().orElseThrow(),
              component.molarMass().orElseThrow()));
    } catch (IllegalArgumentException unlikeAnOil) {
      return component;
    }
  }

  private static HeatCapacity heatCapacity(Field cp, OptionalDouble molarMass) {
    cp.keys("coefficients", "range", "unit");
    double scale =
        cp.get("unit").present()
            ? LiquidDataReader.unit(cp.get("unit"), Dimension.MOLAR_ENTROPY).scale()
                / HelmholtzModel.GAS_CONSTANT
            : 1;
    List<Field> terms = cp.get("coefficients").someItems("[4.1, 0.12], for Cp/R = 4.1 + 0.12 T");
    if (terms.size() > MOST_COEFFICIENTS) {
      cp.get("coefficients").error("give at most " + MOST_COEFFICIENTS + " coefficients");
    }
    double[] coefficients = new double[Math.max(1, terms.size())];
    for (int k = 0; k < terms.size(); k++) {
      coefficients[k] = scale * terms.get(k).number();
    }
    List<Field> range = cp.get("range").tuple(2, "[250 K, 700 K]");
    double low = range.get(0).value(TEMPERATURE);
    double high = range.get(1).value(TEMPERATURE);
    if (high < low && cp.get("range").sound()) {
      cp.get("range").error("give the lower temperature first");
    }
    double middle = (low + high) / 2;
    double molar =
        HelmholtzModel.GAS_CONSTANT
            * IntStream.range(0, coefficients.length)
                .mapToDouble(k -> coefficients[k] * Math.pow(middle, k))
                .sum();
    // Only hydrogen and helium hold more than this for their mass.
    if (cp.sound()
        && !cp.get("unit").present()
        && molarMass.orElse(0) > 0.01
        && molar > MOST_HEAT_CAPACITY * molarMass.getAsDouble()) {
      cp.warn(
          "this gives "
              + Figures.significant(molar / molarMass.getAsDouble() / 1e3, 3)
              + " kJ/(kg K), which no such gas has; the coefficients are of Cp/R unless you add 'unit: J/mol/K'");
    }
    return new HeatCapacity(coefficients, low, Math.max(low, high));
  }
}
