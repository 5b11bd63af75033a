package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.ModelSelector;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.numerics.Vectors;
import org.downcomer.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Where a case's model is known to be poor. Some faults show in the model alone. Others show only
 * beside the model that {@code model: auto} would take, at the state of a result. It is safe to
 * share between threads. Amounts and positions are those of the discrete fluid.
 */
public final class ModelDoubts {
  private static final String CURE = "; try 'model: auto'";

  /** A difference of ln(volatility) counts from this size on, and from this share of itself. */
  private static final double LEAST_GAP = 0.015;

  private static final double GAP_SHARE = 0.15;

  /** A prediction, or a polar pair's fit, is not sure enough to contradict a smaller one. */
  private static final double LEAST_PREDICTED_GAP = 0.04;

  /** The difference of ln K that counts for a component that makes up a share of the vapor. */
  private static final double SOLUBILITY_GAP = 0.15;

  private static final double NOTICEABLE = 0.05;

  /**
   * A mixture without a state is judged as a liquid at this share of its mean Tc and at this P in
   * Pa.
   */
  private static final double NOMINAL_REDUCED = 0.8;

  private static final double NOMINAL_PRESSURE = 100e5;
  private static final int MOST_NAMED = 6;

  private final ContinuousFluid views;
  private final Fluid fluid;
  private final boolean automatic;

  /** By the positions of the components. */
  private final Map<List<Integer>, Fluid> best = new ConcurrentHashMap<>();

  ModelDoubts(ContinuousFluid views, boolean automatic) {
    this.views = views;
    this.automatic = automatic;
    fluid = views.discrete();
  }

  /** The faults of the model itself, among the components that have an amount. */
  public List<String> ofModel(double[] amounts) {
    Fluid used = views.lumped().subset(Vectors.positiveIndices(views.lump(amounts)));
    if (used.activityModel().isPresent()) {
      return used.activityModel().get().warnings();
    }
    List<String> warnings = new ArrayList<>();
    List<String> polar = new ArrayList<>();
    List<String> own = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    boolean plain = used.alpha().orElseThrow() != Alpha.VAPOR_PRESSURE;
    for (int i = 0; i < used.size(); i++) {
      Component component = used.components().get(i);
      if (component.isPolar() && plain) {
        polar.add(component.name());
      }
      if (component.cas().isEmpty()
          && component.boilingPoint().isEmpty()
          && views.distribution(views.lumped().indexOf(component.name())).isEmpty()) {
        own.add(component.name());
      }
      for (int j = 0; j < i && !plain; j++) {
        Component other = used.components().get(j);
        if ((component.isPolar() || other.isPolar() || used.psrkLiquid().isPresent())
            && used.origin(i, j) == Origin.MISSING) {
          missing.add(other + " / " + component);
        }
      }
    }
    add(
        warnings,
        "a cubic equation of state with these kij is unreliable for polar components: ",
        polar,
        CURE);
    add(
        warnings,
        "the model has no parameters for ",
        missing,
        ", and takes them as zero; fit them to measurements with 'fit'");
    add(
        warnings,
        "the model has no kij between petroleum fractions and ",
        unlikeOil(used),
        ", and takes them as zero; give them under fluid.kij, where an assay's name stands for all its cuts");
    add(
        warnings,
        "the databank does not know ",
        own,
        ", so tc, pc and omega describe "
            + (own.size() == 1 ? "it" : "them")
            + " as they would a hydrocarbon; for a polar compound give 'groups' and 'vapor-pressure' under 'model: auto'");
    return warnings;
  }

  /** The gases that dissolve in an oil far less than a kij of zero has it. */
  private static List<String> unlikeOil(Fluid used) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < used.size(); i++) {
      Component gas = used.components().get(i);
      boolean unknown = false;
      for (int j = 0;
          j < used.size() && !gas.isPolar() && !gas.formula().orElse("CH").matches("C\\d*H\\d*");
          j++) {
        unknown |=
            used.components().get(j).boilingPoint().isPresent()
                && used.origin(i, j) == Origin.MISSING;
      }
      if (unknown) {
        names.add(gas.name());
      }
    }
    return names;
  }

  private static void add(List<String> warnings, String before, List<String> names, String after) {
    if (!names.isEmpty()) {
      int shown = Math.min(MOST_NAMED, names.size());
      String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
      warnings.add(before + String.join(", ", names.subList(0, shown)) + rest + after);
    }
  }

  /**
   * Of the relative volatility of two components, in a liquid and a vapor at T in K and P in Pa.
   */
  public List<String> ofKeys(int light, int heavy, double t, double p, double[] x, double[] y) {
    Comparison both = compare(new int[] {light, heavy}, t, p, x, y);
    return both == null ? List.of() : both.ofVolatility(light, heavy);
  }

  /** Of the main pair of a liquid, and of the gases that are dissolved in it. */
  public List<String> ofPhases(double t, double p, double[] x, double[] y) {
    int solvent = largest(x, -1);
    int second = largest(x, solvent);
    Comparison both = second < 0 ? null : compare(new int[] {solvent, second}, t, p, x, y);
    if (both == null) {
      return List.of();
    }
    List<String> warnings = both.ofSolubility(solvent, y);
    return warnings.isEmpty() && x[second] > NOTICEABLE
        ? both.ofVolatility(second, solvent)
        : warnings;
  }

  /** Of a mixture that has no one state, by the fugacities in its liquid. */
  public List<String> ofMixture(double[] amounts) {
    double[] z = Vectors.normalized(amounts);
    int main = largest(z, -1);
    int second = largest(z, main);
    double t = 0;
    int heaviest = main;
    for (int i : Vectors.positiveIndices(z)) {
      t += NOMINAL_REDUCED * z[i] * criticalTemperature(i);
      heaviest =
          z[i] > NOTICEABLE && criticalTemperature(i) > criticalTemperature(heaviest)
              ? i
              : heaviest;
    }
    Comparison both =
        second < 0 ? null : compare(new int[] {main, second}, t, NOMINAL_PRESSURE, z, null);
    return both == null ? List.of() : both.ofSolubility(heaviest, z);
  }

  private double criticalTemperature(int component) {
    return fluid.components().get(component).criticalTemperature();
  }

  private static int largest(double[] shares, int except) {
    int found = -1;
    for (int i = 0; i < shares.length; i++) {
      found = i != except && shares[i] > 0 && (found < 0 || shares[i] > shares[found]) ? i : found;
    }
    return found;
  }

  /**
   * Null where there is nothing better to compare with. An activity model is compared on the pair
   * alone.
   */
  private @Nullable Comparison compare(
      int[] pair, double t, double p, double[] x, double @Nullable [] y) {
    boolean activity = fluid.activityModel().isPresent();
    int[] used = activity ? pair : Vectors.positiveIndices(x);
    if (automatic || fluid.psrkLiquid().isPresent()) {
      return null;
    }
    List<Integer> key = new ArrayList<>();
    List<LiquidData> liquids = new ArrayList<>();
    for (int i : used) {
      key.add(i);
      if (!activity && fluid.components().get(i).isPolar()) {
        return null;
      }
    }
    if (!best.containsKey(key)) {
      for (int i : used) {
        liquids.add(LiquidData.of(fluid.components().get(i)));
      }
      best.put(key, ModelSelector.of(liquids).select().fluid());
    }
    Fluid better = Objects.requireNonNull(best.get(key));
    try {
      if (activity) {
        return better.activityModel().isEmpty()
            ? null
            : new Comparison(
                used,
                better,
                ofLiquids(fluid.subset(used), t, p, x, used),
                ofLiquids(better, t, p, x, used));
      }
      return new Comparison(
          used, better, lnK(fluid.subset(used), t, p, x, y, used), lnK(better, t, p, x, y, used));
    } catch (CalculationException noProperties) {
      return null;
    }
  }

  /**
   * ln K under an ideal gas. Both models take the case's vapor pressures, so only the mixing
   * differs.
   */
  private double[] ofLiquids(Fluid model, double t, double p, double[] x, int[] used) {
    double[] lnK =
        model.activityModel().orElseThrow().activityCoefficients(t, Vectors.gather(x, used));
    for (int k = 0; k < lnK.length; k++) {
      lnK[k] =
          Math.log(lnK[k] / p)
              + fluid
                  .activityModel()
                  .orElseThrow()
                  .liquids()
                  .get(used[k])
                  .vaporPressure()
                  .lnPressure(t);
    }
    return lnK;
  }

  private static double[] lnK(
      Fluid model, double t, double p, double[] x, double @Nullable [] y, int[] used) {
    Phase liquid = model.phase(t, p, Vectors.gather(x, used), Root.LIQUID);
    Phase vapor = y == null ? null : model.phase(t, p, Vectors.gather(y, used), Root.VAPOR);
    double[] lnK = new double[used.length];
    for (int k = 0; k < lnK.length; k++) {
      lnK[k] = liquid.lnPhi(k) - (vapor == null ? 0 : vapor.lnPhi(k));
    }
    return lnK;
  }

  /** Each component's ln K by the case's model, and by the better one. */
  private final class Comparison {
    private final int[] used;
    private final Fluid better;
    private final double[] own;
    private final double[] other;

    Comparison(int[] used, Fluid better, double[] own, double[] other) {
      this.used = used;
      this.better = better;
      this.own = Vectors.scatter(own, used, fluid.size());
      this.other = Vectors.scatter(other, used, fluid.size());
    }

    List<String> ofVolatility(int first, int second) {
      double mine = own[first] - own[second];
      double theirs = other[first] - other[second];
      Origin origin = betterOrigin(first, second);
      double least =
          origin == Origin.FITTED && better.activityModel().isEmpty()
              ? LEAST_GAP
              : LEAST_PREDICTED_GAP;
      if (origin == Origin.MISSING
          || !(Math.abs(mine - theirs) > Math.max(least, GAP_SHARE * Math.abs(theirs)))) {
        return List.of();
      }
      // Measured parameters are not known to be worse than a prediction.
      boolean open =
          origin != Origin.FITTED
              && fluid.activityModel().isPresent()
              && fluid.origin(first, second) == Origin.DATABANK;
      return List.of(
          (open ? "two sources disagree on " + names(first, second) : poorFor(first, second))
              + "their relative volatility is "
              + Figures.significant(Math.exp(mine), 4)
              + " where "
              + source(origin)
              + Figures.significant(Math.exp(theirs), 4)
              + (open ? "; check it against measurements" : CURE));
    }

    List<String> ofSolubility(int solvent, double[] shares) {
      int worst = -1;
      double largest = SOLUBILITY_GAP;
      for (int i : used) {
        double gap = Math.abs(own[i] - other[i]);
        if (i != solvent
            && shares[i] > NOTICEABLE
            && gap > largest
            && betterOrigin(i, solvent) != Origin.MISSING) {
          worst = i;
          largest = gap;
        }
      }
      if (worst < 0) {
        return List.of();
      }
      return List.of(
          poorFor(worst, solvent)
              + "the fugacity of "
              + fluid.components().get(worst)
              + " in the liquid is "
              + Figures.significant(Math.exp(own[worst] - other[worst]), 2)
              + " times what "
              + source(betterOrigin(worst, solvent)).strip()
              + CURE);
    }

    /**
     * Missing also where the case gives the pair's parameters, since its author may know better.
     */
    private Origin betterOrigin(int first, int second) {
      int i = 0;
      int j = 0;
      for (int k = 0; k < used.length; k++) {
        i = used[k] == first ? k : i;
        j = used[k] == second ? k : j;
      }
      Origin mine = fluid.origin(first, second);
      return mine == Origin.GIVEN || mine == Origin.HENRY ? Origin.MISSING : better.origin(i, j);
    }

    private String poorFor(int first, int second) {
      return "this model is poor for " + names(first, second);
    }

    private String names(int first, int second) {
      return fluid.components().get(first) + " / " + fluid.components().get(second) + ": ";
    }

    private static String source(Origin origin) {
      return origin == Origin.FITTED
          ? "a fit to measurements gives "
          : "a prediction from their groups gives ";
    }
  }
}
