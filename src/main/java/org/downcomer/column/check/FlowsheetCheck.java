package org.downcomer.column.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Equation;
import org.downcomer.column.ColumnResult.FeedState;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Spec;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes from a flowsheet's result what no one column's {@link FinalCheck} sees: the decanters,
 * each link against its source, the specs, and the balances around everything.
 */
public final class FlowsheetCheck {
  /**
   * The whole balance of a component is held to its feed, or to this share of its flow round a
   * loop.
   */
  private static final double CIRCULATING = 1e-3;

  private static final double TRACE = 1e-200;

  private final FlowsheetResult result;
  private final Flowsheet flowsheet;
  private final Fluid fluid;
  private final LargestErrors largest = new LargestErrors();
  private final double[] fed;
  private final double[] left;
  private final double[] linked;
  private double heatSurplus;
  private int stages;
  private @Nullable Refusal unsound;

  /** Takes a result with every unit. */
  public FlowsheetCheck(FlowsheetResult result) {
    this.result = result;
    flowsheet = result.flowsheet();
    fluid = flowsheet.fluid();
    fed = new double[fluid.size()];
    left = new double[fluid.size()];
    linked = new double[fluid.size()];
    result.columns().forEach(this::checkColumn);
    result.decanters().forEach(this::checkDecanter);
    for (String unit : flowsheet.units()) {
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        checkFeed(unit, k);
      }
      for (Product product : result.products(unit)) {
        double flow = flowsheet.leavingShare(unit, product.name()) * product.flow();
        Vectors.addScaled(left, flow, product.composition().toArray());
        heatSurplus -= flow * product.enthalpy();
      }
    }
    for (int i = 0; i < fed.length; i++) {
      double scale =
          Math.max(fed[i], CIRCULATING * linked[i]) + FinalCheck.FLOOR * Vectors.sum(fed);
      largest.note(Equation.FLOWSHEET_COMPONENT_BALANCE, 0, name(i), (fed[i] - left[i]) / scale);
    }
    double scale =
        FinalCheck.LATENT_HEAT * (Vectors.sum(fed) + Vectors.sum(linked))
            + result.heating()
            - result.cooling();
    largest.note(Equation.FLOWSHEET_ENERGY_BALANCE, 0, "", heatSurplus / scale);
  }

  /** The largest error of each kind of equation, those of the columns included, largest first. */
  public List<Imbalance> residuals() {
    return largest.sorted();
  }

  /** Empty if the result is a solution. */
  public Optional<Refusal> refusal(double tolerance) {
    return unsound != null
        ? Optional.of(unsound)
        : Refusal.beyond(residuals(), stages, tolerance)
            .map(imbalance -> Refusal.of(imbalance, ""));
  }

  private void checkColumn(String name, ColumnResult column) {
    for (ColumnResult.Residual residual : column.residuals()) {
      largest.note(
          residual.equation(),
          residual.stage(),
          name + (residual.subject().isEmpty() ? "" : ": " + residual.subject()),
          residual.error());
    }
    for (Spec spec : flowsheet.column(name).specs()) {
      largest.note(
          Equation.SPEC,
          spec.stage(),
          name + ": " + spec,
          FinalCheck.miss(spec, result.valueOf(name, spec)));
    }
    column.stages().forEach(stage -> heatSurplus += stage.duty());
    column.pumparounds().forEach(loop -> heatSurplus += loop.duty());
    stages += column.stages().size();
  }

  private void checkFeed(String unit, int index) {
    Feed given = flowsheet.feeds(unit).get(index);
    FeedState feed = result.feeds(unit).get(index);
    double[] fractions = feed.composition().toArray();
    Vectors.addScaled(given.source().isEmpty() ? fed : linked, feed.flow(), fractions);
    if (given.source().isEmpty()) {
      heatSurplus += feed.flow() * feed.enthalpy();
      return;
    }
    Feed.Source from = given.source().get();
    Product source = result.product(from.unit(), from.product());
    double flow = given.share() * source.flow();
    double floor =
        FinalCheck.FLOOR * result.feeds(from.unit()).stream().mapToDouble(FeedState::flow).sum();
    // A heavy liquid is what is left over from a split, so its error is one of the whole liquid's.
    double whole =
        isHeavyDraw(from) ? result.column(from.unit()).stage(source.stage()).liquidFlow() : 0;
    for (int i = 0; i < fractions.length; i++) {
      double sent = flow * source.composition().get(i);
      largest.note(
          Equation.LINK,
          0,
          unit + ": " + name(i) + " from " + from,
          (feed.flow() * fractions[i] - sent) / (sent + whole * fractions[i] + floor));
    }
    double duty = result.exchangerDuty(unit, index);
    double surplus = flow * source.enthalpy() + duty - feed.flow() * feed.enthalpy();
    largest.note(
        Equation.LINK,
        0,
        unit + ": enthalpy from " + from,
        surplus / (FinalCheck.LATENT_HEAT * (flow + whole + floor)));
    heatSurplus += duty;
  }

  private boolean isHeavyDraw(Feed.Source source) {
    return flowsheet.columns().containsKey(source.unit())
        && flowsheet.column(source.unit()).sideDraws().stream()
            .anyMatch(draw -> draw.isHeavyLiquid() && draw.name().equals(source.product()));
  }

  private void checkDecanter(String name, FlowsheetResult.DecanterState drum) {
    Decanter given = flowsheet.decanter(name);
    double[] in = new double[fluid.size()];
    double[] out = new double[fluid.size()];
    double surplus = drum.duty();
    for (FeedState feed : drum.feeds()) {
      Vectors.addScaled(in, feed.flow(), feed.composition().toArray());
      surplus += feed.flow() * feed.enthalpy();
    }
    for (Product product : drum.products()) {
      Vectors.addScaled(out, product.flow(), product.composition().toArray());
      surplus -= product.flow() * product.enthalpy();
      largest.note(
          Equation.SPEC,
          0,
          name + ": temperature",
          product.temperature() / given.temperature() - 1);
    }
    for (int i = 0; i < in.length; i++) {
      largest.note(
          Equation.STAGE_COMPONENT_BALANCE,
          0,
          name + ": " + name(i),
          (in[i] - out[i]) / (out[i] + FinalCheck.FLOOR * Vectors.sum(out)));
    }
    largest.note(
        Equation.STAGE_ENERGY_BALANCE,
        0,
        name,
        surplus / (FinalCheck.LATENT_HEAT * Vectors.sum(out)));
    heatSurplus += drum.duty();
    stages++;
    checkLiquids(
        name,
        given,
        drum.products().get(0).composition().toArray(),
        drum.products().get(1).composition().toArray());
  }

  private void checkLiquids(String name, Decanter given, double[] light, double[] heavy) {
    int[] present = Vectors.positiveIndices(light);
    Fluid own = fluid.subset(present);
    double[] x = Vectors.gather(light, present);
    double[] y = Vectors.gather(heavy, present);
    Phase upper = own.phase(given.temperature(), given.pressure(), x, Root.LIQUID);
    Phase lower = own.phase(given.temperature(), given.pressure(), y, Root.LIQUID);
    for (int i = 0; i < x.length; i++) {
      if (Math.min(x[i], y[i]) > TRACE) {
        largest.note(
            Equation.EQUILIBRIUM,
            0,
            name + ": " + name(present[i]),
            Math.log(x[i] / y[i]) + upper.lnPhi(i) - lower.lnPhi(i));
      }
    }
    // The flash of an even blend gives these same two liquids back, if they are the stable ones.
    double[] blend = x.clone();
    Vectors.addScaled(blend, 1, y);
    List<FlashPhase> stable;
    try {
      stable = Flash.of(own).tp(given.temperature(), given.pressure(), blend).phases();
    } catch (CalculationException e) {
      refuse("the contents of " + name + " could not be flashed: " + e.getMessage(), "");
      return;
    }
    if (stable.get(0).kind() == PhaseKind.VAPOR) {
      refuse(
          "the liquids of " + name + " would boil",
          "; lower its temperature, or raise its pressure");
    } else if (stable.size() != 2
        || stable.stream().noneMatch(phase -> isAlike(phase.composition(), x))) {
      refuse(
          "the two liquids of " + name + " are not its stable ones", "; check the pair parameters");
    } else if (!(density(own, x, upper) < density(own, y, lower))) {
      refuse(
          String.format(
              Locale.ROOT,
              "by the model's densities, the liquid that the links take as the light one of %s is %.1f%% denser than the other",
              name,
              100 * (density(own, x, upper) / density(own, y, lower) - 1)),
          "; swap 'light' and 'heavy' in them");
    }
  }

  private static boolean isAlike(double[] first, double[] second) {
    return IntStream.range(0, first.length).allMatch(i -> Math.abs(first[i] - second[i]) < 0.01);
  }

  /** By mass; without molar masses, by mole. */
  private static double density(Fluid fluid, double[] x, Phase phase) {
    boolean known =
        fluid.components().stream().allMatch(component -> component.molarMass().isPresent());
    double mass =
        known
            ? IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] * fluid.components().get(i).molarMass().orElseThrow())
                .sum()
            : 1;
    return mass / phase.molarVolume();
  }

  private void refuse(String fault, String cure) {
    unsound = new Refusal(0, fault, OptionalDouble.empty(), cure);
  }

  private String name(int component) {
    return fluid.components().get(component).name();
  }
}
