package org.downcomer.column;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Attempt;
import org.downcomer.column.ColumnResult.FeedState;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.ColumnResult.Residual;
import org.downcomer.column.rules.SpecValues;

/**
 * The immutable outcome of solving a flowsheet, in SI units. A converged result has passed the
 * final check of every unit, every link and the whole balance. A failed one holds its cause, and
 * the units up to those at fault.
 */
public sealed interface FlowsheetResult permits FlowsheetResults.Whole {
  /** The flowsheet that was solved. */
  Flowsheet flowsheet();

  /** Whether every balance, equilibrium and spec holds. */
  default boolean converged() {
    return failure().isEmpty();
  }

  /** Empty if the flowsheet converged. */
  Optional<Failure> failure();

  /**
   * What an engineer should know before trusting the result. Each begins with the name of its unit.
   */
  List<String> warnings();

  /**
   * By name, in the flowsheet's order. Each is the result of a column that stands alone, on the
   * feeds that it came to have.
   */
  Map<String, ColumnResult> columns();

  /** By name, in the flowsheet's order. */
  Map<String, DecanterState> decanters();

  /**
   * The column of a name.
   *
   * @throws IllegalArgumentException if the result has none
   */
  default ColumnResult column(String name) {
    return Flowsheet.named(columns(), "column", name);
  }

  /**
   * The decanter of a name.
   *
   * @throws IllegalArgumentException if the result has none
   */
  default DecanterState decanter(String name) {
    return Flowsheet.named(decanters(), "decanter", name);
  }

  /** The feeds of a column or decanter, after any exchanger. */
  default List<FeedState> feeds(String unit) {
    return decanters().containsKey(unit) ? decanter(unit).feeds() : column(unit).feeds();
  }

  /** The products of a column or decanter, whether they leave the flowsheet or not. */
  default List<Product> products(String unit) {
    return decanters().containsKey(unit) ? decanter(unit).products() : column(unit).products();
  }

  /**
   * A product of a column or decanter.
   *
   * @throws IllegalArgumentException if the result has none
   */
  default Product product(String unit, String name) {
    for (Product product : products(unit)) {
      if (product.name().equals(name)) {
        return product;
      }
    }
    throw new IllegalArgumentException("'" + unit + "' has no product '" + name + "'");
  }

  /**
   * The heat in W that an exchanger adds to a unit's feed, counted from 0; 0 if the feed passes
   * none.
   */
  double exchangerDuty(String unit, int feed);

  /**
   * All the heat in W that has to be supplied. What a condenser gives to a reboiler is not counted.
   */
  double heating();

  /** All the heat in W that has to be removed, as a negative figure and on the same terms. */
  double cooling();

  /** What the quantity of a spec of the named column comes to, whatever the spec's own value. */
  default double valueOf(String column, Spec spec) {
    ColumnResult result = column(column);
    if (spec.lighter().isPresent() && !spec.otherUnit().isEmpty()) {
      return SpecValues.gap(spec, result, column(spec.otherUnit()));
    }
    return spec.kind() == Spec.Kind.SHARED_DUTY
        ? -result.stage(result.stages().size()).duty() / column(spec.heatSource()).stage(1).duty()
        : result.valueOf(spec);
  }

  /** Every Newton step of every unit. */
  int iterations();

  /** The attempts in the order made. */
  List<Attempt> route();

  /**
   * The final check's largest error for each kind of equation, largest first. Each subject begins
   * with its unit, if it has one.
   */
  List<Residual> residuals();

  /** The units as a start for another solve. */
  Profile profile();

  /**
   * The exact derivatives of every unit by each spec's value, in the order of the columns and their
   * specs. A reboiler that takes a condenser's heat has no value to change, and is left out.
   *
   * @throws IllegalStateException if the flowsheet did not converge
   * @throws org.downcomer.fluid.CalculationException if the specs do not fix it
   */
  List<Slopes> sensitivities();

  /** A decanter as it runs. */
  sealed interface DecanterState permits FlowsheetResults.DecanterValues {
    /** In the decanter's order. */
    List<FeedState> feeds();

    /** The light liquid, then the heavy one. */
    List<Product> products();

    /** The heat added, in W. */
    double duty();
  }

  /** How a flowsheet answers a change of one spec while the others hold. */
  sealed interface Slopes permits FlowsheetResults.SlopeValues {
    /** The column whose spec changes. */
    String column();

    /** The spec that changes. */
    Spec spec();

    /** The derivatives of each column and decanter, by name. */
    Map<String, Sensitivity> units();
  }
}
