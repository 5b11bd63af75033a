package org.downcomer.fluid.activity;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.fluid.internal.GroupCounts;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * What an activity model needs to know of one component, beyond its critical constants. It is
 * immutable. What the databank lacks is estimated by corresponding states, or else left empty.
 */
public final class LiquidData {
  private static final DataFile LIQUIDS = new DataFile("liquids.txt");

  // Columns of liquids.txt.
  private static final int BOILING_POINT = 2;
  private static final int PRESSURE = 3;
  private static final int PRESSURE_RANGE = 8;
  private static final int HEAT = 10;
  private static final int DENSITY = 15;
  private static final int UNIQUAC = 19;
  private static final int WILSON_VOLUME = 21;

  private static final double ROOM_TEMPERATURE = 298.15;

  // Each is set only before the object is handed out.
  private final Component component;
  private VaporPressure vaporPressure;
  private HeatOfVaporization heatOfVaporization;
  private LiquidDensity density;
  private Map<LiquidModel, Map<Integer, Integer>> ownGroups = Map.of();
  private @Nullable TemperatureSeries dimerization;

  // Zero where unknown.
  private double boilingPoint;
  private double uniquacR;
  private double uniquacQ;
  private double residualArea;
  private double wilsonVolume;

  private boolean pressureEstimated;
  private boolean heatEstimated;
  private boolean pressureGiven;

  private LiquidData(
      Component component,
      VaporPressure vaporPressure,
      HeatOfVaporization heat,
      LiquidDensity density) {
    this.component = component;
    this.vaporPressure = vaporPressure.limitedAbove(component.criticalTemperature());
    heatOfVaporization = heat;
    this.density = density;
  }

  /**
   * In K: a petroleum fraction's own, the databank's, or else where the vapor pressure is 1 atm.
   */
  public double normalBoilingPoint() {
    double known = component.boilingPoint().orElse(boilingPoint);
    double tc = component.criticalTemperature();
    return known > 0
        ? known
        : Bisection.lastPassing(
            t -> vaporPressure.lnPressure(t) < Math.log(IdealGas.REFERENCE_PRESSURE),
            0.2 * tc,
            tc,
            40);
  }

  /** The databank's figures for a component that comes from it, and estimates for any other. */
  public static LiquidData of(Component component) {
    String[] row = component.cas().isPresent() ? LIQUIDS.row(component.cas().get()) : null;
    if (row == null) {
      LiquidData data =
          new LiquidData(
              component,
              VaporPressure.estimated(component),
              HeatOfVaporization.estimated(component),
              LiquidDensity.of(component));
      data.pressureEstimated = true;
      data.heatEstimated = true;
      return data;
    }
    double[] p = numbers(row, PRESSURE, 5);
    double[] range = numbers(row, PRESSURE_RANGE, 2);
    double[] h = numbers(row, HEAT, 5);
    double[] rho = numbers(row, DENSITY, 4);
    LiquidData data =
        new LiquidData(
            component,
            VaporPressure.dippr101(p[0], p[1], p[2], p[3], p[4]).within(range[0], range[1]),
            HeatOfVaporization.dippr106(h[0], h[1], h[2], h[3], h[4]),
            rho[0] > 0
                ? new LiquidDensity(rho[0], rho[1], rho[2], rho[3])
                : LiquidDensity.estimated(component));
    data.boilingPoint = number(row, BOILING_POINT);
    data.uniquacR = number(row, UNIQUAC);
    data.uniquacQ = number(row, UNIQUAC + 1);
    data.wilsonVolume = number(row, WILSON_VOLUME) / 1e6;
    data.dimerization = CarboxylicAcids.dimerization(component);
    return data;
  }

  private static double[] numbers(String[] row, int first, int count) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = number(row, first + k);
    }
    return values;
  }

  private static double number(String[] row, int column) {
    return row[column].isEmpty() ? 0 : Double.parseDouble(row[column]);
  }

  private LiquidData copy(VaporPressure pressure) {
    LiquidData copy = new LiquidData(component, pressure, heatOfVaporization, density);
    copy.ownGroups = ownGroups;
    copy.dimerization = dimerization;
    copy.boilingPoint = boilingPoint;
    copy.uniquacR = uniquacR;
    copy.uniquacQ = uniquacQ;
    copy.residualArea = residualArea;
    copy.wilsonVolume = wilsonVolume;
    copy.pressureEstimated = pressureEstimated;
    copy.heatEstimated = heatEstimated;
    copy.pressureGiven = pressureGiven;
    return copy;
  }

  /** A copy with another vapor pressure. */
  public LiquidData withVaporPressure(VaporPressure correlation) {
    LiquidData copy = copy(correlation);
    copy.pressureEstimated = false;
    copy.pressureGiven = true;
    return copy;
  }

  /** A copy with another heat of vaporization, whose Tr is by the component's own Tc. */
  public LiquidData withHeatOfVaporization(HeatOfVaporization correlation) {
    LiquidData copy = copy(vaporPressure);
    copy.heatOfVaporization = correlation;
    copy.heatEstimated = false;
    return copy;
  }

  /** A copy with UNIQUAC's size r and area q. */
  public LiquidData withUniquac(double r, double q) {
    LiquidData copy = copy(vaporPressure);
    copy.uniquacR = Require.positive("UNIQUAC's r", r);
    copy.uniquacQ = Require.positive("UNIQUAC's q", q);
    return copy;
  }

  /**
   * A copy with the q' that Anderson and Prausnitz (1978) put in place of q in UNIQUAC's residual
   * part.
   */
  public LiquidData withResidualArea(double area) {
    LiquidData copy = copy(vaporPressure);
    copy.residualArea = Require.positive("UNIQUAC's q'", area);
    return copy;
  }

  /**
   * A copy with a liquid volume in m3/mol at 25 C, for Wilson's equation and the Poynting factor.
   */
  public LiquidData withLiquidVolume(double volume) {
    LiquidData copy = copy(vaporPressure);
    copy.wilsonVolume = Require.positive("a liquid volume", volume);
    double scale = density.volume(ROOM_TEMPERATURE) / volume;
    copy.density = new LiquidDensity(scale * density.a(), density.b(), density.c(), density.d());
    return copy;
  }

  /**
   * A copy with the counts of its subgroups in a group model, each by its published name or number.
   *
   * @throws IllegalArgumentException if the model has no such subgroup
   */
  public LiquidData withGroups(LiquidModel model, Map<String, Integer> counts) {
    if (!model.hasGroups() || counts.isEmpty()) {
      throw new IllegalArgumentException("give at least one subgroup, of UNIFAC or Dortmund");
    }
    Map<Integer, Integer> numbered = new TreeMap<>();
    for (Map.Entry<String, Integer> group : counts.entrySet()) {
      Require.positive("the count of a subgroup", group.getValue());
      numbered.merge(Unifac.subgroup(model, group.getKey()), group.getValue(), Integer::sum);
    }
    LiquidData copy = copy(vaporPressure);
    copy.ownGroups = new HashMap<>(ownGroups);
    copy.ownGroups.put(model, numbered);
    return copy;
  }

  /** A copy whose vapor forms dimers, with ln K for K = p(dimer) / p(monomer)^2 in 1/Pa. */
  public LiquidData withDimerization(TemperatureSeries lnK) {
    LiquidData copy = copy(vaporPressure);
    copy.dimerization = lnK;
    return copy;
  }

  /** The component that these figures belong to. */
  public Component component() {
    return component;
  }

  /** Over the pure liquid. */
  public VaporPressure vaporPressure() {
    return vaporPressure;
  }

  /**
   * The vapor pressure, unless it is an estimate, misses the normal boiling point, or belongs to
   * other critical constants than the component now has.
   */
  public Optional<VaporPressure> measuredVaporPressure() {
    if (pressureGiven) {
      return Optional.of(vaporPressure);
    }
    return !pressureEstimated
            && boilingMiss() < ActivityWarnings.BOILING_MISS
            && component.hasDatabankConstants()
        ? Optional.of(vaporPressure)
        : Optional.empty();
  }

  /**
   * The share by which the vapor pressure misses 1 atm at the normal boiling point; 0 if there is
   * none.
   */
  double boilingMiss() {
    return boilingPoint > 0
        ? Math.abs(
            Math.exp(vaporPressure.lnPressure(boilingPoint)) / IdealGas.REFERENCE_PRESSURE - 1)
        : 0;
  }

  /** To the saturated vapor, dimers and all. */
  public HeatOfVaporization heatOfVaporization() {
    return heatOfVaporization;
  }

  /**
   * The saturated liquid's volume in m3/mol at a temperature in K. It is held near and above Tc.
   */
  public double liquidVolume(double temperature) {
    return density.volume(temperature);
  }

  /** The derivative of that volume's logarithm by temperature. */
  public double liquidExpansivity(double temperature) {
    return density.expansivity(temperature);
  }

  /** The volume in m3/mol with which DECHEMA's Wilson energies were fitted; else that at 25 C. */
  public double wilsonVolume() {
    return wilsonVolume > 0 ? wilsonVolume : density.volume(ROOM_TEMPERATURE);
  }

  /** As in {@link #withDimerization}; empty if none is known. */
  public Optional<TemperatureSeries> dimerization() {
    return Optional.ofNullable(dimerization);
  }

  /** Whether the component's subgroups in a group model are known. */
  public boolean hasGroups(LiquidModel model) {
    return !groups(model).isEmpty();
  }

  /** The count of each subgroup by its number; empty if there is no assignment. */
  Map<Integer, Integer> groups(LiquidModel model) {
    Map<Integer, Integer> own = ownGroups.get(model);
    if (own != null) {
      return own;
    }
    Map<Integer, Integer> groups = new TreeMap<>();
    if (model.hasGroups()) {
      for (Map.Entry<String, Double> group : GroupCounts.of(component, model.key()).entrySet()) {
        groups.put(Integer.valueOf(group.getKey()), group.getValue().intValue());
      }
    }
    return groups;
  }

  double uniquacR() {
    return uniquacR;
  }

  double residualArea() {
    return residualArea > 0 ? residualArea : uniquacQ;
  }

  double uniquacQ() {
    return uniquacQ;
  }

  /** The databank's normal boiling point in K; 0 if there is none. */
  double boilingPoint() {
    return boilingPoint;
  }

  boolean isPressureEstimated() {
    return pressureEstimated;
  }

  boolean isHeatEstimated() {
    return heatEstimated;
  }
}
