package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.numerics.Require;
import org.jspecify.annotations.Nullable;

/** Immutable UNIFAC tables of your own, which take the place of the databank's altogether. */
public final class GroupTables {
  private final Map<String, List<Unifac.Part>> molecules;
  private final Map<List<String>, TemperatureSeries> pairs;

  private GroupTables(Builder builder) {
    molecules = Map.copyOf(builder.molecules);
    pairs = Map.copyOf(builder.pairs);
  }

  /** Starts empty tables. */
  public static Builder builder() {
    return new Builder();
  }

  List<Unifac.Part> molecule(String component) {
    List<Unifac.Part> parts = molecules.get(component);
    if (parts == null) {
      throw new IllegalArgumentException(
          "with tables of your own, '" + component + "' needs its groups too; give them");
    }
    return parts;
  }

  @Nullable TemperatureSeries lnPsi(String first, String second) {
    return pairs.get(List.of(first, second));
  }

  /** Collects subgroups first, and then what is made of them. */
  public static final class Builder {
    private final Map<String, Unifac.Part> subgroups = new LinkedHashMap<>();
    private final Map<String, List<Unifac.Part>> molecules = new HashMap<>();
    private final Map<List<String>, TemperatureSeries> pairs = new HashMap<>();

    private Builder() {}

    /** Adds a subgroup of a main group, with its volume R and area Q. */
    public Builder subgroup(String name, String main, double volume, double area) {
      subgroups.put(
          name,
          new Unifac.Part(
              main,
              Require.positive("a subgroup's R", volume),
              Require.nonNegative("a subgroup's Q", area)));
      return this;
    }

    /** Sets psi = exp(-(a/T + b + c T)) from one main group to another, with T and a in K. */
    public Builder interaction(String from, String to, double a, double b, double c) {
      if (from.equals(to)
          || !subgroups.values().stream()
              .map(Unifac.Part::main)
              .toList()
              .containsAll(List.of(from, to))) {
        throw new IllegalArgumentException("name two different main groups of these subgroups");
      }
      Require.finite("a group's parameter", a + b + c);
      pairs.put(List.of(from, to), Unifac.lnPsi(a, b, c));
      return this;
    }

    /** Sets the count of each subgroup in the component of a name. */
    public Builder molecule(String component, Map<String, Integer> counts) {
      List<Unifac.Part> parts = new ArrayList<>();
      counts.forEach(
          (name, count) -> {
            Unifac.Part one = subgroups.get(name);
            if (one == null) {
              throw new IllegalArgumentException(
                  "the tables have no subgroup '"
                      + name
                      + "'; use one of: "
                      + String.join(", ", subgroups.keySet()));
            }
            parts.add(
                new Unifac.Part(
                    one.main(),
                    Require.positive("the count of a subgroup", count) * one.volume(),
                    count * one.area()));
          });
      molecules.put(component, List.copyOf(parts));
      return this;
    }

    /** The tables. */
    public GroupTables build() {
      return new GroupTables(this);
    }
  }
}
