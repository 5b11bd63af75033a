package org.downcomer.column.random;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.SolverOptions;

/**
 * Seeded columns that have a solution. Each is drawn on flow specs and solved, walked toward its
 * critical pressure if that is its family, and then restated by other specs.
 */
public final class RandomColumns {
  /**
   * A column, and why each earlier draw for it was thrown away.
   *
   * @param witness the solution from which the specs were read
   */
  public record Sample(
      Family family, Column column, ColumnResult witness, List<ColumnResult> discarded) {}

  private static final int MAX_DRAWS = 100;
  private static final int MAX_PRESSURE_STEPS = 200;

  private RandomColumns() {}

  /** A seed's first draw as it is: on ratio specs, and perhaps without a solution. */
  public static Column drawn(long seed) {
    return new Recipes(new Dice(seed)).draw(familyOf(seed));
  }

  static Family familyOf(long seed) {
    return Family.NONPOLAR.get(Math.floorMod(seed, Family.NONPOLAR.size()));
  }

  /** Consecutive seeds go round the nonpolar families. */
  public static Sample sample(long seed) {
    return sample(familyOf(seed), seed);
  }

  /** Consecutive seeds go round the polar families. */
  public static Sample polar(long seed) {
    return sample(Family.POLAR.get(Math.floorMod(seed, Family.POLAR.size())), seed);
  }

  static Sample sample(Family family, long seed) {
    Dice dice = new Dice(seed);
    List<ColumnResult> discarded = new ArrayList<>();
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      ColumnResult solved = ColumnSolver.solve(new Recipes(dice).draw(family));
      if (solved.converged()) {
        ColumnResult witness = family == Family.NEAR_CRITICAL ? nearCritical(solved, dice) : solved;
        Column column = new Restatement(dice, witness, family).column();
        return new Sample(family, column, witness, discarded);
      }
      discarded.add(solved);
    }
    throw new IllegalStateException("no " + family + " column solved for seed " + seed);
  }

  /** The column within 0.2% to 8% of the highest pressure that warm starts reach. */
  private static ColumnResult nearCritical(ColumnResult start, Dice dice) {
    ColumnResult highest = start;
    double step = 0.2;
    for (int k = 0; k < MAX_PRESSURE_STEPS && step > 0.001; k++) {
      ColumnResult next = atPressure(highest, 1 + step);
      if (next.converged()) {
        highest = next;
      } else {
        step /= 2;
      }
    }
    ColumnResult backed = atPressure(highest, 1 - dice.scale(0.002, 0.08));
    return backed.converged() ? backed : highest;
  }

  private static ColumnResult atPressure(ColumnResult from, double factor) {
    Column column = from.column();
    double top = factor * column.pressure(1);
    double bottom = factor * column.pressure(column.stages());
    // Without continuation, so that the family does not move with the routes that it measures.
    SolverOptions warm =
        SolverOptions.defaults()
            .withStart(from.profile().orElseThrow())
            .withMaxIterations(12)
            .withContinuation(false);
    return ColumnSolver.solve(column.toBuilder().pressure(top, bottom).build(), warm);
  }
}
