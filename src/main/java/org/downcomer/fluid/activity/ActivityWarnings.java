package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.fluid.Component;

/** What a user should know before trusting an activity model. */
final class ActivityWarnings {

  /** A component matters to a state from this mole fraction on. */
  private static final double NOTICEABLE = 1e-3;

  /** In K beyond a vapor pressure's fitted range. */
  private static final double FAR_OUTSIDE = 25;

  /** The relative miss of 1 atm at the normal boiling point that is worth a word. */
  static final double BOILING_MISS = 0.05;

  // The pressures in Pa up to which each kind of vapor is trusted.
  private static final double IDEAL_GAS_LIMIT = 10e5;
  private static final double CUBIC_VAPOR_LIMIT = 50e5;

  /** A formula that misses ln Pc by more than this is doubted above this vapor pressure in Pa. */
  private static final double CRITICAL_MISS = 0.3;

  private static final double DOUBTED_PRESSURE = 3e5;

  private static final int MOST_NAMED = 6;

  private ActivityWarnings() {}

  static List<String> of(ActivityModel model) {
    List<String> warnings = new ArrayList<>();
    addPairs(
        model,
        BinaryPair.Origin.ESTIMATED,
        "were estimated from modified UNIFAC; give measured ones for any pair that matters",
        warnings);
    addPairs(
        model,
        BinaryPair.Origin.MISSING,
        "are missing and cannot be estimated, so they are taken as zero; give them, or"
            + " choose another model",
        warnings);
    for (int i = 0; i < model.liquids().size(); i++) {
      if (model.henryConstant(i).isEmpty()) {
        addLiquid(model.liquids().get(i), model.dimerizes(), warnings);
      }
    }
    return List.copyOf(warnings);
  }

  private static void addPairs(
      ActivityModel model, BinaryPair.Origin origin, String words, List<String> warnings) {
    List<String> names = new ArrayList<>();
    for (BinaryPair pair : model.pairs()) {
      if (pair.origin() == origin) {
        names.add(pair.toString());
      }
    }
    if (!names.isEmpty()) {
      int shown = Math.min(MOST_NAMED, names.size());
      String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
      warnings.add(
          "the parameters of " + String.join(", ", names.subList(0, shown)) + rest + " " + words);
    }
  }

  private static void addLiquid(LiquidData liquid, boolean dimerizes, List<String> warnings) {
    Component component = liquid.component();
    if (liquid.isPressureEstimated() || liquid.isHeatEstimated()) {
      String what =
          !liquid.isHeatEstimated()
              ? "vapor pressure"
              : liquid.isPressureEstimated()
                  ? "vapor pressure and heat of vaporization"
                  : "heat of vaporization";
      warnings.add(
          "tc, pc and omega stand in for the "
              + what
              + " of "
              + component
              + ", which is rough for a polar compound; give measured figures");
    }
    double miss = liquid.boilingMiss();
    if (!(miss < BOILING_MISS)) {
      warnings.add(
          "the vapor pressure of "
              + component
              + " misses 1 atm at its normal boiling point "
              + (miss < 0.5 ? "by " + Math.round(100 * miss) + "%" : "by far")
              + "; check the constants and their units, or give better ones");
    }
    if (!dimerizes && liquid.dimerization().isPresent()) {
      warnings.add(
          component
              + " forms dimers in the vapor, which this model leaves out; switch"
              + " dimerization on, unless the pair parameters were fitted without it");
    }
  }

  static List<String> at(ActivityModel model, double t, double p, double[] liquid, double[] vapor) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < liquid.length; i++) {
      LiquidData data = model.liquids().get(i);
      if (Math.max(liquid[i], vapor[i]) < NOTICEABLE || model.henryConstant(i).isPresent()) {
        continue;
      }
      if (t > data.component().criticalTemperature()) {
        warnings.add(
            data.component()
                + " is above its critical temperature, where a vapor pressure is"
                + " only extrapolated; give Henry's constants, or use an equation of state");
      } else if (isAstray(data, t)) {
        warnings.add(
            "the vapor pressure of "
                + data.component()
                + " is doubtful this far above its boiling point, since its formula misses the critical pressure; give a better one, or use an equation of state");
      } else if (data.vaporPressure().excursion(t) > FAR_OUTSIDE) {
        warnings.add(
            "the vapor pressure of "
                + data.component()
                + " is used far outside the temperatures that it was fitted for");
      }
    }
    if (p > CUBIC_VAPOR_LIMIT) {
      warnings.add("an activity model is unreliable at this pressure; use an equation of state");
    } else if (p > IDEAL_GAS_LIMIT && model.vapor().isEmpty()) {
      warnings.add(
          "the vapor is taken as an ideal gas, which is poor at this pressure; choose an"
              + " equation of state for the vapor");
    }
    return warnings;
  }

  private static boolean isAstray(LiquidData liquid, double t) {
    VaporPressure formula = liquid.vaporPressure();
    Component component = liquid.component();
    return formula.lnPressure(t) > Math.log(DOUBTED_PRESSURE)
        && Math.abs(
                formula.lnPressure(component.criticalTemperature())
                    - Math.log(component.criticalPressure()))
            > CRITICAL_MISS;
  }
}
