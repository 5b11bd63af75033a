package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.input.field.Field;
import org.downcomer.units.Dimension;

/** Reads the keys of the {@code fluid} section that make an activity model. */
public final class ActivityReader {
  static final List<String> KEYS =
      List.of(
          "pairs",
          "henry",
          "vapor",
          "dimerization",
          "excess-enthalpy",
          "poynting",
          "enthalpy-departure",
          "group-tables");

  public static final List<String> HENRY_KEYS =
      List.of("gas", "solvent", "unit", "a", "b", "c", "d", "e");

  private final Field section;
  private final LiquidModel model;

  /** The same components on a cubic, which knows their names and may describe the vapor. */
  private final CaseFluid cubic;

  private final List<Field> items;
  private final List<LiquidData> liquids = new ArrayList<>();
  private final ActivityModel.Builder builder;
  private final Set<Integer> gases = new HashSet<>();

  /** Takes the item of {@code components} behind each component. */
  ActivityReader(Field section, LiquidModel model, CaseFluid cubic, List<Field> items) {
    this.section = section;
    this.model = model;
    this.cubic = cubic;
    this.items = items;
    builder = ActivityModel.builder(model);
  }

  /** The fluid; after an error, the cubic one stands in. */
  Fluid read(ModelChoice.Kind kind) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).get("distribution").present()) {
        items
            .get(i)
            .get("distribution")
            .keyError("a distribution needs a plain equation of state; use model srk or pr");
      }
      liquids.add(
          LiquidDataReader.read(
              items.get(i),
              cubic.continuous().lumped().components().get(i),
              model,
              section.get("group-tables").present()));
      builder.add(liquids.get(i));
    }
    readPairs(section.get("pairs"));
    readHenry(section.get("henry"));
    if (kind == ModelChoice.Kind.CUBIC_VAPOR) {
      builder.vapor(cubic.fluid());
    }
    builder.dimerization(
        section.get("dimerization").present() && section.get("dimerization").flag());
    builder.excessEnthalpy(
        !section.get("excess-enthalpy").present() || section.get("excess-enthalpy").flag());
    if (section.get("poynting").present()) {
      builder.poyntingFactor(section.get("poynting").flag());
    }
    builder.enthalpyDeparture(
        !section.get("enthalpy-departure").present() || section.get("enthalpy-departure").flag());
    if (!section.get("group-tables").present()) {
      requireGroups();
    } else if (model.hasGroups()) {
      builder.groupTables(
          GroupTablesReader.read(section.get("group-tables"), items, cubic.names()));
    } else {
      section
          .get("group-tables")
          .keyError("only unifac and dortmund take group tables; remove them");
    }
    try {
      return !section.sound()
          ? cubic.fluid()
          : kind == ModelChoice.Kind.PSRK ? Fluid.psrk(builder.build()) : Fluid.of(builder.build());
    } catch (IllegalArgumentException refused) {
      section.get("components").error(refused);
      return cubic.fluid();
    }
  }

  private void requireGroups() {
    for (int i = 0; model.hasGroups() && i < liquids.size(); i++) {
      if (items.get(i).sound() && !gases.contains(i) && !liquids.get(i).hasGroups(model)) {
        items
            .get(i)
            .error(
                model.title()
                    + " has no groups for this component; give its 'groups', or"
                    + (model == LiquidModel.PSRK_UNIFAC
                        ? ""
                        : " for a gas its constants under fluid.henry, or")
                    + " choose another model");
      }
    }
  }

  private void readPairs(Field list) {
    if (!list.items().isEmpty() && !model.hasPairParameters()) {
      list.keyError(
          "this model takes no pair parameters; use nrtl, uniquac or wilson, or remove them");
      return;
    }
    Map<Set<Integer>, Field> seen = new HashMap<>();
    for (Field pair : list.items()) {
      List<Field> names = pair.keys(PairReader.KEYS).get("between").tuple(2, "[ethanol, water]");
      int first = cubic.position(names.get(0));
      int second = cubic.position(names.get(1));
      if (first < 0 || second < 0) {
        continue;
      }
      PairParameters parameters =
          PairReader.read(pair, model, liquids.get(first), liquids.get(second));
      if (isNewPair(pair, first, second, seen)) {
        builder.pair(cubic.names().get(first), cubic.names().get(second), parameters);
      }
    }
  }

  /** ln(H / unit) = a + b/T + c ln T + d T + e/T^2 with T in K, which is Aspen's form. */
  private void readHenry(Field list) {
    Map<Set<Integer>, Field> seen = new HashMap<>();
    for (Field item : list.items()) {
      int gas = cubic.position(item.keys(HENRY_KEYS).get("gas"));
      int solvent = cubic.position(item.get("solvent"));
      double lnUnit = Math.log(LiquidDataReader.absolutePressure(item.get("unit")).scale());
      double b =
          item.get("b").present() ? item.get("b").value(Dimension.TEMPERATURE_DIFFERENCE) : 0;
      TemperatureSeries lnH =
          new TemperatureSeries(
              item.get("a").number() + lnUnit,
              b,
              orZero(item.get("c")),
              orZero(item.get("d")),
              orZero(item.get("e")));
      if (item.sound() && !(Math.abs(lnH.at(300)) < 50)) {
        item.error(
            "this constant is far beyond any real gas's; check the coefficients and the unit");
      }
      gases.add(gas);
      if (gas >= 0 && solvent >= 0 && isNewPair(item, gas, solvent, seen)) {
        builder.henry(cubic.names().get(gas), cubic.names().get(solvent), lnH);
      }
    }
  }

  private static double orZero(Field field) {
    return field.present() ? field.number() : 0;
  }

  private static boolean isNewPair(
      Field item, int first, int second, Map<Set<Integer>, Field> seen) {
    if (first == second) {
      item.error("name two different components");
      return false;
    }
    Field earlier = seen.putIfAbsent(Set.of(first, second), item);
    if (earlier != null) {
      item.repeats(earlier);
    }
    return earlier == null;
  }
}
