package org.downcomer.petroleum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;

/**
 * The immutable components of one or more assays: their light ends, and pseudo-components that all
 * of them share. Each assay keeps its yields by volume, and their blend its gravity too.
 */
public final class Cuts {
  /** A smaller cut, by volume, joins its neighbor. */
  private static final double LEAST_SHARE = 2e-4;

  private final List<Component> components = new ArrayList<>();
  private final int lightEnds;

  /** By assay, and then by component. */
  private final double[][] volumes;

  private final double[] blend;
  private final double[] gravities;

  private Cuts(List<Assay> assays, double[] shares, CutWidths widths, Correlation correlation) {
    blend = Vectors.normalized(Require.composition(shares, assays.size()));
    double lightest =
        assays.stream().mapToDouble(assay -> assay.trueBoilingPoint(0)).min().orElseThrow();
    double heaviest =
        assays.stream().mapToDouble(assay -> assay.trueBoilingPoint(1)).max().orElseThrow();
    List<Slices> slices =
        withoutSlivers(
            assays, widths.boundaries(lightest, Math.min(Correlation.HEAVIEST, heaviest)));
    slices.stream()
        .flatMap(each -> each.lightVolumes.keySet().stream())
        .distinct()
        .forEach(components::add);
    lightEnds = components.size();
    int count = slices.get(0).volumes.length;
    volumes = Vectors.matrix(assays.size(), lightEnds + count);
    gravities = new double[assays.size()];
    for (int a = 0; a < assays.size(); a++) {
      Slices own = slices.get(a);
      System.arraycopy(own.volumes, 0, volumes[a], lightEnds, count);
      gravities[a] = Vectors.sum(own.masses);
      for (int i = 0; i < lightEnds; i++) {
        volumes[a][i] = own.lightVolumes.getOrDefault(components.get(i), 0.0);
        gravities[a] += volumes[a][i] * Gravity.of(components.get(i));
      }
    }
    for (int k = 0; k < count; k++) {
      components.add(cut(slices, k, correlation));
    }
  }

  /** Cuts one assay at the usual widths, with Twu's constants. */
  public static Cuts of(Assay assay) {
    return of(List.of(assay), new double[] {1}, CutWidths.usual(), Correlation.TWU);
  }

  /**
   * Cuts several assays alike.
   *
   * @param shares their standard volumes in the blend, in any scale and above zero
   * @throws IllegalArgumentException if a gravity does not fit its curve
   */
  public static Cuts of(
      List<Assay> assays, double[] shares, CutWidths widths, Correlation correlation) {
    DoubleStream.of(shares).forEach(share -> Require.positive("an assay's share", share));
    return new Cuts(assays, shares, widths, correlation);
  }

  private static List<Slices> withoutSlivers(List<Assay> assays, double[] all) {
    List<Slices> fine = assays.stream().map(assay -> new Slices(assay, all)).toList();
    List<Double> kept = new ArrayList<>();
    double gathered = 0;
    for (int k = 0; k <= all.length; k++) {
      int slice = k;
      gathered += fine.stream().mapToDouble(each -> each.volumes[slice]).max().orElseThrow();
      if (gathered >= LEAST_SHARE) {
        kept.add(k < all.length ? all[k] : 0);
        gathered = 0;
      }
    }
    double[] boundaries =
        kept.stream().limit(Math.max(0, kept.size() - 1)).mapToDouble(t -> t).toArray();
    return boundaries.length == all.length
        ? fine
        : assays.stream().map(assay -> new Slices(assay, boundaries)).toList();
  }

  private Component cut(List<Slices> slices, int k, Correlation correlation) {
    double volume = 0;
    double mass = 0;
    double boiling = 0;
    for (int a = 0; a < slices.size(); a++) {
      volume += blend[a] * slices.get(a).volumes[k];
      mass += blend[a] * slices.get(a).masses[k];
      boiling += blend[a] * slices.get(a).volumes[k] * slices.get(a).boilingPoints[k];
    }
    double boilingPoint =
        Math.max(Correlation.LIGHTEST, Math.min(Correlation.HEAVIEST, boiling / volume));
    String name = "cut " + Math.round(boilingPoint - 273.15) + "C";
    for (int other = lightEnds; other < components.size(); other++) {
      name = components.get(other).name().equals(name) ? name + "'" : name;
    }
    return correlation.fraction(name, boilingPoint, mass / volume);
  }

  /**
   * The light ends, and then the cuts by rising boiling point. A cut is named for that, as "cut
   * 188C".
   */
  public List<Component> components() {
    return List.copyOf(components);
  }

  /** How many of the components are light ends. */
  public int lightEnds() {
    return lightEnds;
  }

  /** Of the components' standard volumes, in the assay at a position. */
  public double[] volumeFractions(int assay) {
    return volumes[assay].clone();
  }

  /** The same in the blend. */
  public double[] volumeFractions() {
    double[] fractions = new double[components.size()];
    for (int a = 0; a < volumes.length; a++) {
      Vectors.addScaled(fractions, blend[a], volumes[a]);
    }
    return fractions;
  }

  /** In the assay at a position. */
  public double[] moleFractions(int assay) {
    return Vectors.normalized(
        IntStream.range(0, components.size())
            .mapToDouble(i -> volumes[assay][i] / OilBasis.standardVolume(components.get(i)))
            .toArray());
  }

  /**
   * That of the assay at a position, by its own sheet. On cuts that it shares, it comes out a
   * little different.
   */
  public double specificGravity(int assay) {
    return gravities[assay];
  }
}
