package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.fluid.cubic.CubicModel;
import org.downcomer.fluid.cubic.KijMatrix;
import org.downcomer.fluid.cubic.KijMatrix.Entry;
import org.downcomer.fluid.cubic.Ppr78;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.fluid.internal.FittedPairs;
import org.downcomer.fluid.internal.GroupCounts;
import org.jspecify.annotations.Nullable;

/**
 * Finds the kij of the pairs that a user leaves open. The first source that knows a pair counts.
 */
final class KijSources {
  private static final String WATER = "7732-18-5";

  /** How the kij in water changes with ln(covolume), from butane to hexane. */
  private static final double KIJ_PER_LN_SIZE = -0.11;

  private static final double CH2_MASS = 0.014027;
  private static final double LARGEST_ESTIMATE = 0.3;

  /** DECHEMA's figures, read on first use. */
  private static final class Dechema {
    static final Map<String, String[]> ROWS = new HashMap<>();

    static {
      for (String[] row : new DataFile("kij.txt").rows()) {
        ROWS.put(row[0] + ";" + row[1], row);
        ROWS.put(row[1] + ";" + row[0], row);
      }
    }

    private Dechema() {}
  }

  boolean fitted;
  boolean predicted;
  boolean fromPsrk;
  boolean databank = true;

  KijMatrix matrix(List<Component> components, Eos eos) {
    Ppr78 groups = predicted ? groupsOf(components) : null;
    Entry[][] entries = KijMatrix.empty(components.size());
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < i; j++) {
        Entry own = fitted ? fitted(components.get(i), components.get(j)) : null;
        Entry reversed =
            fitted && own == null ? fitted(components.get(j), components.get(i)) : null;
        if (reversed != null) {
          KijMatrix.enter(entries, j, i, reversed);
        } else if (own != null) {
          KijMatrix.enter(entries, i, j, own);
        } else if (groups != null && groups.covers(i, j)) {
          KijMatrix.enter(entries, i, j, Entry.PREDICTED);
        } else {
          Entry listed =
              databank ? listed(components.get(i), components.get(j), eos) : Entry.ABSENT;
          boolean open = fromPsrk && listed.origin() == Origin.MISSING;
          KijMatrix.enter(
              entries, i, j, open ? fromPsrk(components.get(i), components.get(j)) : listed);
        }
      }
    }
    return new KijMatrix(entries, groups);
  }

  static Ppr78 groupsOf(List<Component> components) {
    List<Map<String, Double>> molecules = new ArrayList<>();
    for (Component component : components) {
      molecules.add(groupsOf(component));
    }
    return Ppr78.of(molecules);
  }

  private static Map<String, Double> groupsOf(Component component) {
    if (!(component.attraction() instanceof Alkane)) {
      return GroupCounts.of(component, "ppr78");
    }
    Map<String, Double> chain = new LinkedHashMap<>();
    chain.put("CH3", 2.0);
    chain.put("CH2", Math.max(0, component.molarMass().orElseThrow() / CH2_MASS - 2));
    return chain;
  }

  private static @Nullable Entry fitted(Component first, Component second) {
    String solvent = second.cas().orElse("none");
    Kij kij = FittedPairs.kij(first.cas().orElse("none"), solvent);
    if (kij != null) {
      return new Entry(Origin.FITTED, kij);
    }
    return solvent.equals(WATER) && isHydrocarbon(first) ? borrowedInWater(first) : null;
  }

  private static @Nullable Entry borrowedInWater(Component oil) {
    String cas = nearestInWater(oil);
    Kij kij = FittedPairs.kij(cas, WATER);
    if (kij == null) {
      return null;
    }
    Component nearest = Databank.component(cas);
    double size =
        oil.criticalTemperature()
            * nearest.criticalPressure()
            / (oil.criticalPressure() * nearest.criticalTemperature());
    double shift = Math.rint(1e4 * KIJ_PER_LN_SIZE * Math.log(size)) / 1e4;
    TemperatureSeries aqueous = kij.inSecond();
    return new Entry(
        Origin.ESTIMATED,
        new Kij(
            kij.value(),
            new TemperatureSeries(aqueous.a() + shift, aqueous.b(), 0, aqueous.d(), 0)));
  }

  /** A component that the user defines counts as one. */
  private static boolean isHydrocarbon(Component component) {
    return component.formula().orElse("CH").matches("C\\d*H\\d*");
  }

  /** The CAS number of the most similar hydrocarbon whose solubilities with water were fitted. */
  private static String nearestInWater(Component component) {
    Map<String, Double> groups = groupsOf(component);
    if (groups.containsKey("CHaro")) {
      return "108-88-3"; // toluene
    }
    if (groups.containsKey("CH2cyclic")) {
      return "110-82-7"; // cyclohexane
    }
    return component.criticalTemperature() < 450 ? "106-97-8" : "110-54-3"; // butane, hexane
  }

  /** What PSRK's rule amounts to in the equimolar mixture, where that is an ordinary liquid. */
  private static Entry fromPsrk(Component first, Component second) {
    ActivityModel.Builder liquid = ActivityModel.builder(LiquidModel.PSRK_UNIFAC);
    for (Component component : List.of(first, second)) {
      if (component.isPolar() || GroupCounts.of(component, "psrk").isEmpty()) {
        return Entry.ABSENT;
      }
      liquid.add(LiquidData.of(component));
    }
    Fluid pair = Fluid.psrk(liquid.build());
    double t = 0.7 * Math.sqrt(first.criticalTemperature() * second.criticalTemperature());
    double kij = ((CubicModel) pair.model()).equimolarKij(0, 1, t);
    return pair.origin(0, 1) == Origin.MISSING || !(Math.abs(kij) < LARGEST_ESTIMATE)
        ? Entry.ABSENT
        : new Entry(Origin.ESTIMATED, Kij.of(Math.rint(1e4 * kij) / 1e4));
  }

  private static Entry listed(Component first, Component second, Eos eos) {
    Component.Identity one = first.identity();
    Component.Identity other = second.identity();
    String[] row =
        one == null || other == null
            ? null
            : Dechema.ROWS.get(one.databankName() + ";" + other.databankName());
    return row == null
        ? Entry.ABSENT
        : new Entry(
            row[4].equals("regressed") ? Origin.DATABANK : Origin.ESTIMATED,
            Kij.of(Double.parseDouble(row[eos == Eos.PR ? 2 : 3])));
  }
}
