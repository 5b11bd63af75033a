package org.downcomer.column;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.fluid.PhaseKind;

/**
 * The immutable outcome of a solve, in SI units. A converged result has passed the final check. A
 * failed one holds its cause and the last profile, which is empty if no iteration began.
 */
public sealed interface ColumnResult permits Results.Whole {
  /** The column that was solved. */
  Column column();

  /** Whether every balance, equilibrium and spec holds. */
  default boolean converged() {
    return failure().isEmpty();
  }

  /** Empty if the column converged. */
  Optional<Failure> failure();

  /** What an engineer should know before trusting the result. */
  List<String> warnings();

  /** The state of each feed at its own pressure, in the column's order. */
  List<FeedState> feeds();

  /** From the top down. */
  List<Stage> stages();

  /** The stage of a given number, counted from 1. */
  default Stage stage(int number) {
    return stages().get(number - 1);
  }

  /** The distillate, the bottoms, any vapor distillate, then the side draws. */
  List<Product> products();

  /**
   * The product of a given name.
   *
   * @throws IllegalArgumentException if there is none
   */
  default Product product(String name) {
    for (Product product : products()) {
      if (product.name().equals(name)) {
        return product;
      }
    }
    throw new IllegalArgumentException("the result has no product '" + name + "'");
  }

  /** In the column's order. */
  List<PumparoundState> pumparounds();

  /**
   * What the quantity of a spec comes to in this result, whatever the spec's own value.
   *
   * @throws IllegalArgumentException if the result lacks the product or component that it names
   */
  default double valueOf(Spec spec) {
    return SpecValues.of(spec, this);
  }

  /** Every Newton step, restarts and continuation included. */
  int iterations();

  /** The attempts in the order made. */
  List<Attempt> route();

  /** The largest relative residual after each Newton step; the first entry is the estimate's. */
  List<Double> residualHistory();

  /** Each use of an adjusted root. None of them enters a converged result. */
  List<Adjustment> adjustments();

  /** The final check's largest error for each kind of equation, largest first. */
  List<Residual> residuals();

  /** The stages as a start for another solve; empty if there are none. */
  Optional<Profile> profile();

  /**
   * The exact derivatives of the result by each spec's value, in the specs' order. Each call
   * computes them from the converged Jacobian.
   *
   * @throws IllegalStateException if the column did not converge
   */
  List<Sensitivity> sensitivities();

  /** The components between which the column cuts; empty unless it converged and separates some. */
  Optional<KeyPair> keyPair();

  /** A feed at its own pressure. */
  sealed interface FeedState permits Results.FeedValues {
    /** Counted from 1 at the top. */
    int stage();

    /** In K. */
    double temperature();

    /** In Pa. */
    double pressure();

    /** By mole. */
    double vaporFraction();

    /** In J/mol. */
    double enthalpy();

    /** In mol/s. */
    double flow();

    /** Of the whole feed. */
    Composition composition();
  }

  /** One stage. Its flows exclude side draws, pumparounds and a liquid distillate. */
  sealed interface Stage permits Results.StageValues {
    /** Counted from 1 at the top. */
    int number();

    /** In K. */
    double temperature();

    /** In Pa. */
    double pressure();

    /** In mol/s. The last stage's liquid is the bottoms. */
    double liquidFlow();

    /** In mol/s; zero for a total condenser. */
    double vaporFlow();

    /** The heat added, in W. */
    double duty();

    /** The liquid; of two, both together. Under a heavy-liquid draw, the one that stays. */
    Composition x();

    /** The two liquids that run on together, the lighter first; none if the stage has one. */
    List<Liquid> liquids();

    /** The vapor; for a total condenser, the first bubble. */
    Composition y();

    /**
     * ln of the vapor's volume over covolume, less the liquid's: zero at a critical point. On an
     * activity model, which has none, it is about ln of the ratio of the volumes.
     */
    double criticalDistance();
  }

  /** One of a stage's two liquids. */
  sealed interface Liquid permits Results.LiquidValues {
    /** Its share of the stage's liquid, by mole. */
    double fraction();

    /** Its mole fractions. */
    Composition x();
  }

  /** A stream that leaves the column. */
  sealed interface Product permits Results.ProductValues {
    /** As specs name it. */
    String name();

    /** The stage that it leaves. */
    int stage();

    /** Liquid or vapor. */
    PhaseKind phase();

    /** In mol/s. */
    double flow();

    /** In K. */
    double temperature();

    /** In Pa. */
    double pressure();

    /** Its mole fractions. */
    Composition composition();

    /** In J/mol, from zero for each ideal gas at 298.15 K. */
    double enthalpy();
  }

  /** A pumparound as it runs. */
  sealed interface PumparoundState permits Results.PumparoundValues {
    /** The stage that the liquid leaves. */
    int from();

    /** The stage that it returns to. */
    int to();

    /** In mol/s. */
    double flow();

    /** The heat added, in W. */
    double duty();

    /** In K. */
    double returnTemperature();
  }

  /** One leg of the route to the result. */
  sealed interface Attempt permits Results.AttemptValues {
    /** What was tried. */
    Method method();

    /** Its Newton steps. */
    int iterations();

    /** Whether it reached its own goal. */
    boolean succeeded();
  }

  /** A way to make progress. Later releases may add methods. */
  enum Method {
    /** Newton's method from a given profile. */
    WARM_START,
    /** Newton's method from the estimate, on the column as given. */
    DIRECT,
    /** The column solved on flow specs in place of its own, perhaps at easier conditions. */
    FLOW_SPECS,
    /** The column solved on its own specs at a lower pressure. */
    LOW_PRESSURE,
    /** The specs walked from a solved column's values to the wanted ones. */
    SPEC_CONTINUATION,
    /** A column at a lower pressure walked up. */
    PRESSURE_CONTINUATION,
    /** A column with inefficient stages walked to its own efficiency. */
    EFFICIENCY_CONTINUATION,
    /** A column with fewer stages, doubled until it has them all. */
    STAGE_CONTINUATION,
    /** Further solves that look for the reason why there is no solution. */
    DIAGNOSIS,
    /** A column with other feeds, walked to its own. */
    FEED_CONTINUATION,
    /** Linked units started up in implicit steps of time, on their flow specs. */
    TIME_STEPS
  }

  /** One use of an artificial state: a lower pressure for a vapor, a heavier liquid. */
  sealed interface Adjustment permits Results.AdjustmentValues {
    /** The phase whose root failed its limits. */
    PhaseKind phase();

    /** Counted from 1 at the top. */
    int stage();

    /** The Newton step that led to the state; 0 for the estimate. */
    int iteration();
  }

  /** The largest error of one kind of equation. */
  sealed interface Residual permits Results.ResidualValues {
    /** The kind of equation. */
    Equation equation();

    /** The stage; 0 for an equation of the whole column. */
    int stage();

    /** The component or spec concerned; empty text if none is. */
    String subject();

    /** The magnitude of the relative error. */
    double error();
  }

  /** The kinds of equation that the final check recomputes. Later releases may add kinds. */
  enum Equation {
    STAGE_COMPONENT_BALANCE,
    STAGE_ENERGY_BALANCE,
    COLUMN_COMPONENT_BALANCE,
    COLUMN_ENERGY_BALANCE,
    EQUILIBRIUM,
    SUMMATION,
    SPEC,
    LINK,
    FLOWSHEET_COMPONENT_BALANCE,
    FLOWSHEET_ENERGY_BALANCE
  }
}
