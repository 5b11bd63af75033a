package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.VaporPressure;
import org.downcomer.fluid.cubic.Attraction;
import org.downcomer.fluid.cubic.CubicModel;
import org.downcomer.fluid.cubic.KijMatrix;
import org.downcomer.fluid.cubic.MixingRule;
import org.downcomer.fluid.cubic.PsrkRule;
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

  /**
   * Databank components under the given names on PSRK, the predictive SRK of Holderbaum and
   * Gmehling.
   */
  public static Fluid psrk(String... names) {
    return psrk(ActivityModel.builder(LiquidModel.PSRK_UNIFAC).add(names).build());
  }

  /**
   * SRK with the components' vapor pressures, mixed by PSRK's rule from a model's excess Gibbs
   * energy.
   */
  public static Fluid psrk(ActivityModel liquid) {
    Builder builder = builder(Eos.SRK).alpha(Alpha.VAPOR_PRESSURE);
    for (LiquidData data : liquid.liquids()) {
      builder.add(data);
    }
    return builder.mixedBy(new PsrkRule(liquid));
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

  /** The activity model that PSRK's mixing rule follows; empty for any other model. */
  public Optional<ActivityModel> psrkLiquid() {
    return model instanceof CubicModel cubic && cubic.rule instanceof PsrkRule rule
        ? Optional.of(rule.liquid())
        : Optional.empty();
  }

  /**
   * The interaction parameter of two components; zero for any other model. Of one that varies, it
   * is the value in their equimolar mixture at 298.15 K.
   */
  public double kij(int first, int second) {
    if (!(model instanceof CubicModel cubic && cubic.rule instanceof KijMatrix matrix)) {
      return 0;
    }
    Kij kij = matrix.entry(first, second).kij();
    return kij != null
            && kij.isConstant()
            && kijOf(/* first= */ second, /* second= */ first).orElseThrow().isConstant()
        ? kij.value().a()
        : cubic.equimolarKij(first, second, 298.15);
  }

  /**
   * The whole form of a pair's kij; empty where E-PPR78 predicts it, and for any other model. An
   * asymmetry shows only with the solvent as the second.
   */
  public Optional<Kij> kijOf(int first, int second) {
    return model instanceof CubicModel cubic && cubic.rule instanceof KijMatrix matrix
        ? Optional.ofNullable(matrix.entry(first, second).kij())
        : Optional.empty();
  }

  /**
   * Where the model has its knowledge of a pair from. All that a model of your own knows is given.
   */
  public Origin origin(int first, int second) {
    if (model instanceof CubicModel cubic && cubic.rule instanceof KijMatrix matrix) {
      return matrix.entry(first, second).origin();
    }
    ActivityModel liquid = activity == null ? psrkLiquid().orElse(null) : activity;
    if (liquid == null || liquid.liquidModel().isEmpty()) {
      return Origin.GIVEN;
    }
    List<BinaryPair> pairs = liquid.subset(first, second).pairs();
    return pairs.isEmpty() ? Origin.MISSING : pairs.get(0).origin();
  }

  /**
   * The position of a component, by its name here or by any databank name of the same substance.
   *
   * @throws IllegalArgumentException if the fluid has no such component
   */
  public int indexOf(String name) {
    return indexOf(components, name);
  }

  static int indexOf(List<Component> components, String name) {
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
    return withKij(first, second, Kij.of(kij));
  }

  /** The same with one that may vary. */
  public Fluid withKij(String first, String second, Kij kij) {
    if (!(model instanceof CubicModel cubic && cubic.rule instanceof KijMatrix matrix)) {
      throw new IllegalStateException("only SRK and Peng-Robinson have kij");
    }
    KijMatrix changed =
        Interaction.entered(List.of(new Interaction(first, second, kij)), components, matrix);
    return new Fluid(components, cubic.with(changed), null, alpha, oneLiquid);
  }

  /** A cubic fluid of parts that each stand for one of these components, and take its kij. */
  Fluid spread(List<Component> parts, int[] owners) {
    if (!(model instanceof CubicModel cubic && cubic.rule instanceof KijMatrix matrix)
        || alpha == null) {
      throw new IllegalStateException("only SRK and Peng-Robinson have kij");
    }
    List<Attraction> attractions = new ArrayList<>();
    for (int k = 0; k < owners.length; k++) {
      boolean whole = parts.get(k).equals(components.get(owners[k]));
      attractions.add(
          whole ? cubic.attraction(owners[k]) : alpha.attraction(parts.get(k), cubic.eos, null));
    }
    KijMatrix spread =
        matrix.spread(owners, matrix.isConstant() ? null : KijSources.groupsOf(parts));
    return new Fluid(
        parts, CubicModel.of(cubic.eos, parts, attractions, spread), null, alpha, oneLiquid);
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

  /** Collects the parts of a cubic fluid. */
  public static final class Builder {
    private final Eos eos;
    private final List<Component> components = new ArrayList<>();
    private final List<Interaction> interactions = new ArrayList<>();
    private Alpha alpha;
    private final KijSources sources = new KijSources();
    private final Map<String, LiquidData> liquids = new HashMap<>();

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
      sources.databank = false;
      return this;
    }

    /**
     * Predicts each kij by E-PPR78 where that knows both components, in place of the databank's.
     */
    public Builder withPredictedKij() {
      sources.predicted = true;
      return this;
    }

    /**
     * Puts the regressed pairs before all other sources. They suit only the fluid that {@link
     * ModelSelector} builds.
     */
    Builder withFittedKij() {
      sources.fitted = true;
      return this;
    }

    /** Takes a nonpolar pair that no other source knows from PSRK. */
    Builder withKijFromPsrk() {
      sources.fromPsrk = true;
      return this;
    }

    /** Adds a component with the vapor pressure that {@link Alpha#VAPOR_PRESSURE} is to meet. */
    public Builder add(LiquidData liquid) {
      liquids.put(liquid.component().name(), liquid);
      return add(liquid.component());
    }

    /** Sets the interaction parameter of one pair. */
    public Builder kij(String first, String second, double kij) {
      return kij(first, second, Kij.of(kij));
    }

    /** The same with one that may vary. */
    public Builder kij(String first, String second, Kij kij) {
      interactions.add(new Interaction(first, second, kij));
      return this;
    }

    /** The fluid. */
    public Fluid build() {
      return mixedBy(
          Interaction.entered(interactions, components, sources.matrix(components, eos)));
    }

    private Fluid mixedBy(MixingRule rule) {
      List<Attraction> attractions = new ArrayList<>();
      for (Component component : components) {
        VaporPressure measured = null;
        if (alpha == Alpha.VAPOR_PRESSURE) {
          LiquidData liquid = liquids.get(component.name());
          measured =
              (liquid == null ? LiquidData.of(component) : liquid)
                  .measuredVaporPressure()
                  .orElse(null);
        }
        attractions.add(alpha.attraction(component, eos, measured));
      }
      return new Fluid(
          components, CubicModel.of(eos, components, attractions, rule), null, alpha, false);
    }
  }
}
