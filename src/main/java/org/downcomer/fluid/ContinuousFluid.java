package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fluid in which some components stand for distributions of molar mass. It has two immutable
 * views: the {@linkplain #lumped() components as declared}, in which users give and read
 * compositions, and the {@linkplain #discrete() pseudo-components} on which phases are split.
 */
public final class ContinuousFluid {
  /** The number of pseudo-components of a distribution, unless another is asked for. */
  public static final int DEFAULT_NODES = 8;

  private final Fluid lumped;
  private final @Nullable Split[] splits;
  private final Fluid discrete;

  /** Makes a model of the user's own for any components; null on a cubic. */
  private final @Nullable Function<List<Component>, HelmholtzModel> models;

  /** For each discrete component: the declared one that it belongs to, and its share of that. */
  private final int[] owners;

  private final double[] shares;

  private record Split(BetaDistribution distribution, List<BetaDistribution.Node> nodes) {}

  private ContinuousFluid(
      Fluid lumped,
      @Nullable Split[] splits,
      @Nullable Function<List<Component>, HelmholtzModel> models) {
    this.lumped = lumped;
    this.models = models;
    this.splits = splits;
    int size = 0;
    for (Split split : splits) {
      size += split == null ? 1 : split.nodes().size();
    }
    owners = new int[size];
    shares = new double[size];
    List<Component> parts = new ArrayList<>();
    for (int i = 0; i < splits.length; i++) {
      Split split = splits[i];
      Component declared = lumped.components().get(i);
      for (int k = 0; k < (split == null ? 1 : split.nodes().size()); k++) {
        owners[parts.size()] = i;
        shares[parts.size()] = split == null ? 1 : split.nodes().get(k).weight();
        String name = declared.name() + "[" + (k + 1) + "]";
        parts.add(
            split == null ? declared : Alkane.component(name, split.nodes().get(k).molarMass()));
      }
    }
    discrete = size == lumped.size() ? lumped : mix(parts, owners);
  }

  /** A fluid with no distribution yet, whose two views are the same. */
  public static ContinuousFluid of(Fluid fluid) {
    return new ContinuousFluid(fluid, new Split[fluid.size()], null);
  }

  /**
   * A fluid with no distribution yet, on a model of your own. Its parameters may be any function of
   * the molar mass.
   *
   * @param models makes the model of a list of components, in which a distribution appears as
   *     alkanes of several {@linkplain Component#molarMass() molar masses}
   */
  public static ContinuousFluid of(
      List<Component> components, Function<List<Component>, HelmholtzModel> models) {
    Fluid lumped = Fluid.of(models.apply(components), components);
    return new ContinuousFluid(lumped, new Split[lumped.size()], models);
  }

  /** As {@link #with(String, BetaDistribution, int)}, with {@link #DEFAULT_NODES} nodes. */
  public ContinuousFluid with(String name, BetaDistribution distribution) {
    return with(name, distribution, DEFAULT_NODES);
  }

  /**
   * A copy in which a component is a distribution, split by Gauss quadrature. Each node takes the
   * component's kij.
   *
   * @param name a component that was made by {@link BetaDistribution#meanComponent}
   * @throws IllegalArgumentException if it was not, or if the model cannot be made for the nodes
   */
  public ContinuousFluid with(String name, BetaDistribution distribution, int nodes) {
    if (models == null && (lumped.eos().isEmpty() || lumped.psrkLiquid().isPresent())) {
      throw new IllegalArgumentException(
          "a distribution needs a model that extends to any molar mass: use srk or pr, or make"
              + " the fluid with ContinuousFluid.of(components, models)");
    }
    int index = lumped.indexOf(name);
    Component declared = lumped.components().get(index);
    if (!declared.equals(distribution.meanComponent(declared.name()))) {
      throw new IllegalArgumentException(
          "'" + name + "' must be added to the fluid as the distribution's mean component");
    }
    @Nullable Split[] changed = splits.clone();
    changed[index] = new Split(distribution, distribution.quadrature(nodes));
    return new ContinuousFluid(lumped, changed, models);
  }

  /** A copy with the interaction parameter of two declared components changed. */
  public ContinuousFluid withKij(String first, String second, double kij) {
    return new ContinuousFluid(lumped.withKij(first, second, kij), splits, models);
  }

  /**
   * The components as declared, each distribution as the alkane of its mean mass. On SRK that gives
   * the right pressure for one phase, but never the right phase split.
   */
  public Fluid lumped() {
    return lumped;
  }

  /** The fluid for flashes, envelopes and columns. Nodes are named "name[1]" from the lightest. */
  public Fluid discrete() {
    return discrete;
  }

  /** Whether any component is a distribution. */
  public boolean hasDistribution() {
    return discrete.size() > lumped.size();
  }

  /** The distribution of a declared component, if it has one. */
  public Optional<BetaDistribution> distribution(int component) {
    Split split = splits[component];
    return split == null ? Optional.empty() : Optional.of(split.distribution());
  }

  /** The positions in {@link #discrete()} that make up a declared component. */
  public int[] members(int component) {
    int[] members = new int[owners.length];
    int count = 0;
    for (int k = 0; k < owners.length; k++) {
      if (owners[k] == component) {
        members[count++] = k;
      }
    }
    return Arrays.copyOf(members, count);
  }

  /** Spreads amounts of the declared components over the discrete ones. */
  public double[] expand(double[] amounts) {
    requireLength(amounts, lumped);
    double[] result = new double[owners.length];
    for (int k = 0; k < result.length; k++) {
      result[k] = amounts[owners[k]] * shares[k];
    }
    return result;
  }

  /** Sums amounts of the discrete components into the declared ones. */
  public double[] lump(double[] amounts) {
    requireLength(amounts, discrete);
    double[] result = new double[splits.length];
    for (int k = 0; k < amounts.length; k++) {
      result[owners[k]] += amounts[k];
    }
    return result;
  }

  private static void requireLength(double[] amounts, Fluid fluid) {
    if (amounts.length != fluid.size()) {
      throw new IllegalArgumentException(
          "the composition has " + amounts.length + " entries for " + fluid.size() + " components");
    }
  }

  private Fluid mix(List<Component> parts, int[] declared) {
    if (models != null) {
      return Fluid.of(models.apply(List.copyOf(parts)), parts);
    }
    return lumped.spread(parts, declared);
  }
}
