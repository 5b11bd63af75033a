package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;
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

  private Profile(List<String> components, List<Row> rows) {
    this.components = components;
    this.rows = List.copyOf(rows);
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
      return new Profile(components, rows);
    }
  }
}
