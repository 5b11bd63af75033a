package org.downcomer.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.numerics.Require;

/**
 * The immutable stage values of an earlier solve, as a start for another. Components are matched by
 * name and stages by their relative height, so the two columns need not be the same.
 */
public final class Profile {
  /** One stage; flows in mol/s. */
  record Row(double temperature, double liquid, double vapor, List<Double> x, List<Double> y) {}

  private final List<String> components;
  private final List<Row> rows;

  private final Map<String, Double> products;
  private final List<Double> feeds;
  private final Map<String, Profile> units;

  private Profile(Builder builder, Map<String, Profile> units) {
    components = builder.components;
    rows = List.copyOf(builder.rows);
    products = Map.copyOf(builder.products);
    feeds = List.copyOf(builder.feeds);
    this.units = Map.copyOf(units);
  }

  /**
   * The start for a {@link Flowsheet}, from profiles by the names of its units. A decanter is one
   * stage, with its heavy liquid as the liquid and its light one as the vapor.
   */
  public static Profile of(Map<String, Profile> units) {
    return new Profile(new Builder(List.of()), units);
  }

  /** Empty if the profile has no such unit. */
  Optional<Profile> unit(String name) {
    return Optional.ofNullable(units.get(name));
  }

  /** In mol/s; 0 if it is not known. */
  double productFlow(String name) {
    return products.getOrDefault(name, 0.0);
  }

  double feedFlow(int index) {
    return index < feeds.size() ? feeds.get(index) : 0;
  }

  /** Starts a profile whose compositions list these components. */
  public static Builder builder(List<String> components) {
    return new Builder(components);
  }

  List<String> components() {
    return components;
  }

  List<Row> rows() {
    return rows;
  }

  /** Collects stages from the top down. */
  public static final class Builder {
    private final List<String> components;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Double> products = new HashMap<>();
    private final List<Double> feeds = new ArrayList<>();

    private Builder(List<String> components) {
      this.components = List.copyOf(components);
    }

    /** Adds a stage: K, the liquid and vapor that go on in mol/s, and their mole fractions. */
    public Builder stage(double temperature, double liquid, double vapor, double[] x, double[] y) {
      rows.add(
          new Row(
              Require.positive("a stage's temperature", temperature),
              Require.nonNegative("a stage's liquid flow", liquid),
              Require.nonNegative("a stage's vapor flow", vapor),
              fractions(x),
              fractions(y)));
      return this;
    }

    /** Adds a product's flow in mol/s. Only linked units need these. */
    public Builder product(String name, double flow) {
      products.put(name, Require.nonNegative("a product's flow", flow));
      return this;
    }

    /** Adds the next feed's flow in mol/s. Only makeups need these. */
    public Builder feed(double flow) {
      feeds.add(Require.nonNegative("a feed's flow", flow));
      return this;
    }

    private List<Double> fractions(double[] amounts) {
      List<Double> fractions = new ArrayList<>();
      for (double fraction : Require.composition(amounts, components.size())) {
        fractions.add(fraction);
      }
      return fractions;
    }

    /** The profile. */
    public Profile build() {
      if (rows.isEmpty()) {
        throw new IllegalArgumentException("a profile needs at least one stage");
      }
      return new Profile(this, Map.of());
    }
  }
}
