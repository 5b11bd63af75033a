package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.internal.FittedPairs;
import org.downcomer.numerics.Require;

/**
 * Picks the best model and parameters that the databank has for some components: what {@code model:
 * auto} does. It is immutable. Later releases may choose better, so build a fluid by hand where its
 * numbers must stay.
 */
public final class ModelSelector {
  /**
   * With a lower critical temperature in K, a component is too much of a gas for a vapor pressure.
   */
  private static final double GAS = 410;

  /** Below this one it is mostly kept liquid by pressure, as butane and SO2 are. */
  private static final double LIQUEFIED_GAS = 435;

  // In Pa: the limit of an ideal-gas vapor, and of an activity model.
  private static final double MODERATE_PRESSURE = 10e5;
  private static final double HIGH_PRESSURE = 20e5;
  private static final String WATER = "7732-18-5";

  private final List<LiquidData> liquids;
  private final double pressure;
  private final boolean fitted;
  private final boolean equationOfState;

  private ModelSelector(
      List<LiquidData> liquids, double pressure, boolean fitted, boolean equationOfState) {
    this.liquids = List.copyOf(liquids);
    this.pressure = pressure;
    this.fitted = fitted;
    this.equationOfState = equationOfState;
  }

  /** For databank components under the given names, at a low pressure. */
  public static ModelSelector of(String... names) {
    List<LiquidData> liquids = new ArrayList<>();
    for (String name : names) {
      liquids.add(LiquidData.of(Databank.component(name).named(name)));
    }
    return of(liquids);
  }

  /**
   * For any components. One of your own counts as a hydrocarbon, unless it has groups of modified
   * UNIFAC.
   */
  public static ModelSelector of(List<LiquidData> components) {
    return new ModelSelector(components, 0, true, false);
  }

  /** A copy for work up to a pressure in Pa. */
  public ModelSelector upToPressure(double highest) {
    return new ModelSelector(
        liquids,
        Math.max(pressure, Require.nonNegative("a pressure", highest)),
        fitted,
        equationOfState);
  }

  /** A copy for saturated states up to a temperature in K, which sets their pressure. */
  public ModelSelector upToBoilingPoint(double temperature) {
    double highest = 0;
    for (LiquidData liquid : liquids) {
      highest =
          Math.max(
              highest,
              Math.exp(
                  liquid
                      .vaporPressure()
                      .lnPressure(
                          Math.min(
                              liquid.component().criticalTemperature(),
                              Require.positive("a temperature", temperature)))));
    }
    return upToPressure(highest);
  }

  /** A copy that keeps to equations of state, as critical points and envelopes need. */
  public ModelSelector onEquationOfState() {
    return new ModelSelector(liquids, pressure, fitted, true);
  }

  /** A copy that leaves out every regressed pair, to show what prediction alone can do. */
  public ModelSelector withoutFittedPairs() {
    return new ModelSelector(liquids, pressure, false, equationOfState);
  }

  /** Makes the choice. */
  public ModelSelection select() {
    boolean polar = false;
    boolean onlyWater = true;
    double leastTc = Double.POSITIVE_INFINITY;
    for (LiquidData liquid : liquids) {
      polar |= isPolar(liquid);
      onlyWater &= !isPolar(liquid) || liquid.component().cas().orElse("").equals(WATER);
      leastTc = Math.min(leastTc, liquid.component().criticalTemperature());
    }
    if (!polar) {
      return new ModelSelection(pengRobinson(), "the components are nonpolar");
    }
    boolean dense = equationOfState || leastTc < GAS || pressure > HIGH_PRESSURE;
    if (dense || leastTc < LIQUEFIED_GAS || (onlyWater && liquids.size() > 1)) {
      Fluid cubic = pengRobinson();
      if (knowsPolarPairs(cubic)) {
        return new ModelSelection(
            cubic,
            onlyWater
                ? "water is the only polar component, and its pairs have a kij for each liquid"
                : "it has a kij for every polar pair");
      }
    }
    String why =
        leastTc < GAS
            ? "polar components with a gas"
            : equationOfState
                ? "polar components, where an equation of state is needed"
                : "polar components at high pressure";
    return dense ? denseFluid(why) : polarLiquids();
  }

  private static boolean isPolar(LiquidData liquid) {
    return liquid.component().isPolar()
        || (liquid.component().cas().isEmpty() && liquid.hasGroups(LiquidModel.DORTMUND));
  }

  private Fluid pengRobinson() {
    Fluid.Builder builder = Fluid.builder(Eos.PR).alpha(Alpha.VAPOR_PRESSURE).withPredictedKij();
    for (LiquidData liquid : liquids) {
      builder.add(liquid);
    }
    return (fitted ? builder.withFittedKij() : builder.withoutDatabankKij())
        .withKijFromPsrk()
        .build();
  }

  /** One predicted kij is enough for mercaptans and SO2, but not where there are hydrogen bonds. */
  private boolean knowsPolarPairs(Fluid cubic) {
    for (int i = 0; i < liquids.size(); i++) {
      for (int j = 0; isPolar(liquids.get(i)) && j < liquids.size(); j++) {
        Origin origin = cubic.origin(i, j);
        boolean sulfur = liquids.get(i).component().formula().orElse("").endsWith("S");
        if (j != i
            && origin != Origin.FITTED
            && origin != Origin.ESTIMATED
            && !(sulfur && origin == Origin.GROUPS)) {
          return false;
        }
      }
    }
    return true;
  }

  private ModelSelection denseFluid(String why) {
    Fluid cubic = pengRobinson();
    Fluid psrk =
        hasGroups(LiquidModel.PSRK_UNIFAC)
            ? Fluid.psrk(builder(LiquidModel.PSRK_UNIFAC).build())
            : null;
    return psrk != null && count(psrk, Origin.MISSING) <= count(cubic, Origin.MISSING)
        ? new ModelSelection(psrk, why)
        : new ModelSelection(cubic, why + ", and PSRK lacks their groups");
  }

  private ModelSelection polarLiquids() {
    Fluid groups = hasGroups(LiquidModel.DORTMUND) ? activity(builder(LiquidModel.DORTMUND)) : null;
    boolean predictable = groups != null && count(groups, Origin.MISSING) == 0;
    if (groups != null && predictable && !(fitted && hasFittedPair())) {
      return new ModelSelection(groups, "polar liquids, none of whose pairs was fitted");
    }
    Fluid pairs = activity(builder(LiquidModel.NRTL).withFittedPairs());
    if (fitted && count(pairs, Origin.MISSING) == 0) {
      return new ModelSelection(
          pairs, "polar liquids, with pairs that were fitted to measurements");
    }
    if (hasGroups(LiquidModel.UNIFAC)) {
      Fluid older = activity(builder(LiquidModel.UNIFAC));
      if (count(older, Origin.MISSING) == 0) {
        return new ModelSelection(older, "polar liquids whose groups modified UNIFAC lacks");
      }
    }
    ModelSelection dense = denseFluid("polar liquids whose groups UNIFAC lacks");
    if (count(dense.fluid(), Origin.MISSING) == 0) {
      return dense;
    }
    // Where modified UNIFAC lacks one pair of groups, it still knows the molecules' other groups.
    boolean byGroups =
        groups != null && !(fitted && (hasFittedPair() || count(pairs, Origin.DATABANK) > 0));
    return new ModelSelection(
        groups != null && byGroups ? groups : pairs,
        "polar liquids, of which no model knows every pair");
  }

  private boolean hasFittedPair() {
    for (int i = 0; i < liquids.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (FittedPairs.nrtl(liquids.get(i).component(), liquids.get(j).component()) != null) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasGroups(LiquidModel model) {
    for (LiquidData liquid : liquids) {
      if (!liquid.hasGroups(model)) {
        return false;
      }
    }
    return true;
  }

  private ActivityModel.Builder builder(LiquidModel model) {
    ActivityModel.Builder builder = ActivityModel.builder(model);
    for (LiquidData liquid : liquids) {
      builder.add(liquid);
    }
    return builder;
  }

  private Fluid activity(ActivityModel.Builder builder) {
    Fluid.Builder vapor = Fluid.builder(Eos.SRK);
    boolean acids = false;
    for (LiquidData liquid : liquids) {
      vapor.add(liquid.component());
      acids |= liquid.dimerization().isPresent();
    }
    builder.dimerization(acids);
    return Fluid.of(
        (pressure > MODERATE_PRESSURE ? builder.vapor(vapor.build()) : builder).build());
  }

  private static int count(Fluid fluid, Origin origin) {
    int count = 0;
    for (int i = 0; i < fluid.size(); i++) {
      for (int j = 0; j < i; j++) {
        count += fluid.origin(i, j) == origin ? 1 : 0;
      }
    }
    return count;
  }
}
