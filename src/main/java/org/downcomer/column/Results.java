package org.downcomer.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.SpecDerivatives;
import org.downcomer.column.solver.Solution;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.PhaseKind;

/** The records behind {@link ColumnResult}, hidden so that a later release can add to them. */
final class Results {
  private Results() {}

  record Whole(
      Column column,
      Solution solution,
      Optional<Failure> failure,
      List<String> warnings,
      List<ColumnResult.FeedState> feeds,
      List<ColumnResult.Stage> stages,
      List<ColumnResult.Product> products,
      List<ColumnResult.PumparoundState> pumparounds,
      int iterations,
      List<ColumnResult.Attempt> route,
      List<Double> residualHistory,
      List<ColumnResult.Adjustment> adjustments,
      List<ColumnResult.Residual> residuals)
      implements ColumnResult {

    @Override
    public Optional<Profile> profile() {
      if (stages.isEmpty()) {
        return Optional.empty();
      }
      List<String> names = new ArrayList<>();
      for (Component component : column.fluid().components()) {
        names.add(component.name());
      }
      Profile.Builder profile = Profile.builder(names);
      for (Stage stage : stages) {
        profile.stage(
            stage.temperature(),
            stage.liquidFlow(),
            stage.vaporFlow(),
            stage.x().toArray(),
            stage.y().toArray());
      }
      for (Product product : products) {
        profile.product(product.name(), product.flow());
      }
      for (FeedState feed : feeds) {
        profile.feed(feed.flow());
      }
      return Optional.of(profile.build());
    }

    @Override
    public List<Sensitivity> sensitivities() {
      return Sensitivity.all(
          this,
          solution.layout(),
          SpecDerivatives.of(solution.layout(), solution.feeds(), solved(), hasTwoLiquids()));
    }

    @Override
    public Optional<KeyPair> keyPair() {
      return converged() ? KeyPair.of(this) : Optional.empty();
    }

    int mainFeedStage() {
      return solution.layout().mainFeedStage() + 1;
    }

    /** Takes two positions in the column's fluid. */
    Sensitivity byVolatility(int light, int heavy) {
      int[] fed = solution.layout().present;
      return Sensitivity.of(
          null,
          this,
          solution.layout(),
          SpecDerivatives.byVolatility(
              solution.layout(),
              solution.feeds(),
              solved(),
              hasTwoLiquids(),
              Arrays.binarySearch(fed, light),
              Arrays.binarySearch(fed, heavy)));
    }

    private State solved() {
      State state = solution.state();
      if (state == null || !converged()) {
        throw new IllegalStateException("only a converged column has sensitivities");
      }
      return state;
    }

    private boolean hasTwoLiquids() {
      boolean twoLiquids = !solution.layout().network.heavyDraws.isEmpty();
      for (Stage stage : stages) {
        twoLiquids |= !stage.liquids().isEmpty();
      }
      return twoLiquids;
    }
  }

  record FeedValues(
      int stage,
      double temperature,
      double pressure,
      double vaporFraction,
      double enthalpy,
      double flow,
      Composition composition)
      implements ColumnResult.FeedState {}

  record StageValues(
      int number,
      double temperature,
      double pressure,
      double liquidFlow,
      double vaporFlow,
      double duty,
      Composition x,
      List<ColumnResult.Liquid> liquids,
      Composition y,
      double criticalDistance)
      implements ColumnResult.Stage {}

  record LiquidValues(double fraction, Composition x) implements ColumnResult.Liquid {}

  record ProductValues(
      String name,
      int stage,
      PhaseKind phase,
      double flow,
      double temperature,
      double pressure,
      Composition composition,
      double enthalpy)
      implements ColumnResult.Product {}

  record PumparoundValues(int from, int to, double flow, double duty, double returnTemperature)
      implements ColumnResult.PumparoundState {}

  record AttemptValues(ColumnResult.Method method, int iterations, boolean succeeded)
      implements ColumnResult.Attempt {}

  record AdjustmentValues(PhaseKind phase, int stage, int iteration)
      implements ColumnResult.Adjustment {}

  record ResidualValues(ColumnResult.Equation equation, int stage, String subject, double error)
      implements ColumnResult.Residual {}
}
