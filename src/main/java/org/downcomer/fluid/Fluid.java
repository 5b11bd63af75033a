package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.internal.HelmholtzPhase;
import org.downcomer.fluid.internal.RootAdjuster;
import org.downcomer.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * Components and the model that mixes them. A fluid is immutable and safe to share between threads.
 * Every composition array lists the components in the fluid's order.
 */
public final class Fluid {
  private final List<Component> components;

  /** Just one of these two is there. */
  private final @Nullable HelmholtzModel model;

  private final @Nullable ActivityModel activity;

  private final @Nullable Alpha alpha;
  private final boolean oneLiquid;

  private Fluid(
      List<Component> components,
      @Nullable HelmholtzModel model,
      @Nullable ActivityModel activity,
      @Nullable Alpha alpha,
      boolean oneLiquid) {
    this.components = List.copyOf(components);
    this.model = model;
    this.activity = activity;
    this.alpha = alpha;
    this.oneLiquid = oneLiquid;
    if (components.isEmpty() || (model != null && components.size() != model.size())) {
      throw new IllegalArgumentException(
          "a fluid needs at least one component, and as many as its model has");
    }
    Set<String> names = new HashSet<>();
    for (Component component : components) {
      if (!names.add(component.name())) {
        throw new IllegalArgumentException("the component '" + component + "' is listed twice");
      }
    }
  }

  /** Databank components under the given names, with the default alpha and the databank's kij. */
  public static Fluid of(Eos eos, String... names) {
    return builder(eos).add(names).build();
  }

  /** A fluid on a model of your own. The components supply names, starting values and Cp. */
  public static Fluid of(HelmholtzModel model, List<Component> components) {
    return new Fluid(components, model, null, null, false);
  }

  /** Databank components under the given names, with the databank's parameters and an ideal gas. */
  public static Fluid of(LiquidModel model, String... names) {
    return of(ActivityModel.builder(model).add(names).build());
  }

  /** A fluid on an activity model. It has no critical points, and so no envelope. */
  public static Fluid of(ActivityModel model) {
    List<Component> components = new ArrayList<>();
    for (LiquidData liquid : model.liquids()) {
      components.add(liquid.component());
    }
    return new Fluid(components, null, model, null, false);
  }

  /** Starts a fluid on a cubic equation of state. */
  public static Builder builder(Eos eos) {
    return new Builder(eos);
  }

  /** The components in order. */
  public List<Component> components() {
    return components;
  }

  /** The number of components. */
  public int size() {
    return components.size();
  }

  /**
   * The residual Helmholtz energy from which all properties derive.
   *
   * @throws IllegalArgumentException if the fluid is on an activity model
   */
  public HelmholtzModel model() {
    if (model == null) {
      throw new IllegalArgumentException(
          "this calculation needs an equation of state, and the fluid is on an activity model");
    }
    return model;
  }

  /** Empty if the fluid is on an equation of state. */
  public Optional<ActivityModel> activityModel() {
    return Optional.ofNullable(activity);
  }

  /** A copy whose liquid is held together in flashes and columns, even where it would split. */
  public Fluid withOneLiquid() {
    return new Fluid(components, model, activity, alpha, true);
  }

  /** Whether this is such a copy. */
  public boolean holdsOneLiquid() {
    return oneLiquid;
  }

  /** The cubic equation; empty for any other model. */
  public Optional<Eos> eos() {
    return model instanceof CubicModel cubic ? Optional.of(cubic.eos) : Optional.empty();
  }

  /** The alpha function; empty for any other model. */
  public Optional<Alpha> alpha() {
    return Optional.ofNullable(alpha);
  }

  /** The interaction parameter of two components; zero for any other model. */
  public double kij(int first, int second) {
    return model instanceof CubicModel cubic ? cubic.kij[first][second] : 0;
  }

  /**
   * The position of a component, by its name here or by any databank name of the same substance.
   *
   * @throws IllegalArgumentException if the fluid has no such component
   */
  public int indexOf(String name) {
    return indexOf(components, name);
  }

  private static int indexOf(List<Component> components, String name) {
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i).name().equals(name)) {
        return i;
      }
    }
    List<Component> known = Databank.matches(name);
    List<Integer> fitting = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      Component candidate = components.get(i);
      if (candidate.name().equalsIgnoreCase(name)
          || known.stream().anyMatch(match -> match.cas().equals(candidate.cas()))) {
        fitting.add(i);
      }
    }
    if (fitting.size() != 1) {
      String fault = fitting.isEmpty() ? "is not one of" : "fits several of";
      throw new IllegalArgumentException(
          "'" + name + "' " + fault + " the components " + components);
    }
    return fitting.get(0);
  }

  /** The fluid of the components at the given positions, in that order. */
  public Fluid subset(int... indices) {
    List<Component> kept = new ArrayList<>();
    for (int index : indices) {
      kept.add(components.get(index));
    }
    if (kept.equals(components)) {
      return this;
    }
    return activity == null
        ? new Fluid(kept, model().subset(indices.clone()), null, alpha, oneLiquid)
        : new Fluid(kept, null, activity.subset(indices), null, oneLiquid);
  }

  /**
   * A copy of a cubic fluid with one interaction parameter changed.
   *
   * @throws IllegalStateException for any other model
   */
  public Fluid withKij(String first, String second, double kij) {
    if (!(model instanceof CubicModel cubic) || alpha == null) {
      throw new IllegalStateException("only a cubic equation of state has kij");
    }
    double[][] changed = new double[size()][];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = cubic.kij[i].clone();
    }
    new Interaction(first, second, kij).enter(components, changed);
    return new Fluid(
        components, CubicModel.of(cubic.eos, alpha, components, changed), null, alpha, oneLiquid);
  }

  /**
   * The properties of one homogeneous phase, whether or not it is stable.
   *
   * @param temperature in K
   * @param pressure in Pa
   * @param composition amounts in any scale
   */
  public Phase phase(double temperature, double pressure, double[] composition, Root root) {
    return new Phase(
        this,
        Require.positive("the temperature", temperature),
        Require.positive("the pressure", pressure),
        Require.composition(composition, size()),
        root);
  }

  /**
   * The wanted phase after the adjustment of Poling et al. (1981): at a lower pressure for a vapor,
   * or richer in the heaviest component for a liquid, if its root fails the limits as it stands.
   * The result's pressure and composition tell where it was evaluated.
   *
   * @throws CalculationException if no such state passes the limits
   */
  public Phase adjustedPhase(
      double temperature,
      double pressure,
      double[] composition,
      PhaseKind wanted,
      CompressibilityLimits limits) {
    Root root = RootAdjuster.rootOf(wanted);
    double[] fractions = phase(temperature, pressure, composition, root).composition();
    RootAdjuster adjuster = new RootAdjuster(components, limits);
    HelmholtzPhase state = new HelmholtzPhase(model());
    adjuster.evaluate(state, wanted, temperature, pressure, fractions, Detail.FUGACITY);
    if (!state.passes(limits, wanted)) {
      throw new CalculationException(
          "no adjustment gives an acceptable root at "
              + temperature
              + " K and "
              + pressure
              + " Pa");
    }
    return new Phase(this, temperature, state.pressure(), adjuster.fractions(), root);
  }

  @Override
  public String toString() {
    return "Fluid" + components;
  }

  private record Interaction(String first, String second, double kij) {
    void enter(List<Component> components, double[][] matrix) {
      int i = indexOf(components, first);
      int j = indexOf(components, second);
      if (i == j || !(Math.abs(kij) <= 1)) {
        throw new IllegalArgumentException(
            "a kij joins two different components and lies from -1 to 1");
      }
      matrix[i][j] = kij;
      matrix[j][i] = kij;
    }
  }

  /** Collects the parts of a cubic fluid. */
  public static final class Builder {
    private final Eos eos;
    private final List<Component> components = new ArrayList<>();
    private final List<Interaction> interactions = new ArrayList<>();
    private Alpha alpha;
    private boolean databankKij = true;

    private Builder(Eos eos) {
      this.eos = eos;
      alpha = eos.defaultAlpha();
    }

    /** Replaces the equation's default alpha function. */
    public Builder alpha(Alpha function) {
      alpha = function;
      return this;
    }

    /** Adds databank components, which keep the names given here. */
    public Builder add(String... names) {
      for (String name : names) {
        add(Databank.component(name).named(name));
      }
      return this;
    }

    /** Adds a component. */
    public Builder add(Component component) {
      components.add(component);
      return this;
    }

    /** Makes every kij zero that {@link #kij} does not set. */
    public Builder withoutDatabankKij() {
      databankKij = false;
      return this;
    }

    /** Sets the interaction parameter of one pair. */
    public Builder kij(String first, String second, double kij) {
      interactions.add(new Interaction(first, second, kij));
      return this;
    }

    /** The fluid. */
    public Fluid build() {
      int size = components.size();
      double[][] kij = new double[size][size];
      for (int i = 0; databankKij && i < size; i++) {
        for (int j = 0; j < i; j++) {
          kij[i][j] = KijTable.kij(components.get(i), components.get(j), eos);
          kij[j][i] = kij[i][j];
        }
      }
      for (Interaction interaction : interactions) {
        interaction.enter(components, kij);
      }
      return new Fluid(components, CubicModel.of(eos, alpha, components, kij), null, alpha, false);
    }
  }
}
