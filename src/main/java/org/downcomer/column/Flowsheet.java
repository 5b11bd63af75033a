package org.downcomer.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.column.rules.FlowsheetRules;
import org.downcomer.column.rules.SolvingOrder;
import org.downcomer.fluid.Fluid;

/**
 * Immutable, validated columns and decanters on one fluid, joined by feeds {@link Feed#from from}
 * each other's products. What no feed takes leaves as a product.
 */
public final class Flowsheet {
  /** The most columns and decanters together. */
  public static final int MAX_UNITS = 50;

  private final Fluid fluid;
  private final Map<String, Column> columns;
  private final Map<String, Decanter> decanters;

  /** Unchecked, for the parts of one that is valid. */
  Flowsheet(Fluid fluid, Map<String, Column> columns, Map<String, Decanter> decanters) {
    this.fluid = fluid;
    this.columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    this.decanters = Collections.unmodifiableMap(new LinkedHashMap<>(decanters));
  }

  /** Starts a flowsheet without units. */
  public static Builder builder(Fluid fluid) {
    return new Builder(fluid);
  }

  /** A builder that holds this flowsheet, to make one like it. */
  public Builder toBuilder() {
    Builder builder = new Builder(fluid);
    builder.columns.putAll(columns);
    builder.decanters.putAll(decanters);
    return builder;
  }

  /** The components and their model. */
  public Fluid fluid() {
    return fluid;
  }

  /** By name, in the order given. */
  public Map<String, Column> columns() {
    return columns;
  }

  /** By name, in the order given. */
  public Map<String, Decanter> decanters() {
    return decanters;
  }

  /** The names of the columns, then those of the decanters. */
  public List<String> units() {
    List<String> names = new ArrayList<>(columns.keySet());
    names.addAll(decanters.keySet());
    return List.copyOf(names);
  }

  /** The units in the order in which they are solved. Those of one list are one Newton system. */
  public List<List<String>> blocks() {
    return new SolvingOrder(this).blocks.stream().map(List::copyOf).toList();
  }

  /**
   * The column of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Column column(String name) {
    return named(columns, "column", name);
  }

  /**
   * The decanter of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Decanter decanter(String name) {
    return named(decanters, "decanter", name);
  }

  static <T> T named(Map<String, T> units, String kind, String name) {
    T unit = units.get(name);
    if (unit == null) {
      throw new IllegalArgumentException(
          "there is no " + kind + " '" + name + "' among " + units.keySet());
    }
    return unit;
  }

  /** The feeds of a column or decanter. */
  public List<Feed> feeds(String unit) {
    return decanters.containsKey(unit) ? decanter(unit).feeds() : column(unit).feeds();
  }

  /** The names of the products of a column or decanter. */
  public List<String> products(String unit) {
    return decanters.containsKey(unit)
        ? List.of(Decanter.LIGHT, Decanter.HEAVY)
        : column(unit).products();
  }

  /** The pressure in Pa of a stage of a column, or that of a decanter. */
  public double pressure(String unit, int stage) {
    return decanters.containsKey(unit) ? decanter(unit).pressure() : column(unit).pressure(stage);
  }

  /** The share of a product that no feed takes, and so leaves the flowsheet. */
  public double leavingShare(String unit, String product) {
    double left = 1;
    for (String other : units()) {
      for (Feed feed : feeds(other)) {
        Feed.Source source = feed.source().orElse(null);
        left -=
            source != null && source.unit().equals(unit) && source.product().equals(product)
                ? feed.share()
                : 0;
      }
    }
    // Shares such as 0.7, 0.2 and 0.1 leave a rounding error.
    return Math.abs(left) <= 1e-12 ? 0 : left;
  }

  /** Collects the units. {@link #build} checks how they fit together. */
  public static final class Builder {
    private final Fluid fluid;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, Decanter> decanters = new LinkedHashMap<>();

    private Builder(Fluid fluid) {
      this.fluid = fluid;
    }

    /**
     * Adds a column as a {@link Column.Builder#part part}, or replaces the one of that name.
     *
     * @throws InvalidColumnException with every fault within the column
     */
    public Builder column(String name, Column.Builder column) {
      columns.put(name, column.part(true).build());
      return this;
    }

    /** Adds a decanter, or replaces the one of that name. */
    public Builder decanter(String name, Decanter decanter) {
      decanters.put(name, decanter);
      return this;
    }

    /**
     * The flowsheet.
     *
     * @throws InvalidColumnException with every fault in how the units fit together. Each place
     *     begins with a unit, as in {@code columns.main.feeds[1].from}, or is {@code columns}
     */
    public Flowsheet build() {
      Flowsheet flowsheet = new Flowsheet(fluid, columns, decanters);
      List<InvalidColumnException.Fault> faults = FlowsheetRules.faults(flowsheet);
      if (!faults.isEmpty()) {
        throw new InvalidColumnException(faults);
      }
      return flowsheet;
    }
  }
}
