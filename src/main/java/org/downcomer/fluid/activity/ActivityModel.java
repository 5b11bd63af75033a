package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A liquid of activity coefficients over pure liquids, under a vapor of its own model. It is
 * immutable, and {@link Fluid#of(ActivityModel)} makes a fluid of it.
 *
 * <p>A component's fugacity in the liquid is x gamma Psat, times the fugacity coefficient of its
 * saturated vapor, and under a cubic vapor times a Poynting factor. A Henry gas has its constant in
 * place of those.
 */
public final class ActivityModel {
  private static final double ROOM_TEMPERATURE = 298.15;

  private final @Nullable LiquidModel liquidModel;
  private final List<LiquidData> liquids;
  private final ExcessGibbsModel excessGibbs;
  private final List<BinaryPair> pairs;
  private final List<Optional<TemperatureSeries>> henry;
  private final Settings settings;

  private record Settings(
      @Nullable Fluid vapor,
      boolean dimerizes,
      boolean excessEnthalpy,
      boolean poynting,
      boolean vaporDeparture) {}

  private ActivityModel(
      @Nullable LiquidModel liquidModel,
      List<LiquidData> liquids,
      ExcessGibbsModel excessGibbs,
      List<BinaryPair> pairs,
      List<Optional<TemperatureSeries>> henry,
      Settings settings) {
    this.liquidModel = liquidModel;
    this.liquids = List.copyOf(liquids);
    this.excessGibbs = excessGibbs;
    this.pairs = List.copyOf(pairs);
    this.henry = List.copyOf(henry);
    this.settings = settings;
  }

  /** Starts a model with an ideal-gas vapor, an excess enthalpy, and the databank's parameters. */
  public static Builder builder(LiquidModel model) {
    return new Builder(model, null);
  }

  /**
   * Starts a model on an excess Gibbs energy of your own, of all components but the Henry gases.
   */
  public static Builder builder(ExcessGibbsModel own) {
    return new Builder(null, own);
  }

  /** Empty for an excess Gibbs energy of your own. */
  public Optional<LiquidModel> liquidModel() {
    return Optional.ofNullable(liquidModel);
  }

  /** The components in order, each with its figures. */
  public List<LiquidData> liquids() {
    return liquids;
  }

  /** Of all components. A Henry gas's activity coefficient refers to {@link #henryConstant}. */
  public ExcessGibbsModel excessGibbs() {
    return excessGibbs;
  }

  /** Every pair that the model needs to know of, with its origin. */
  public List<BinaryPair> pairs() {
    return pairs;
  }

  /**
   * ln(H/Pa) of a gas in the solvent that dissolves it least at 25 C; empty for any other
   * component.
   */
  public Optional<TemperatureSeries> henryConstant(int component) {
    return henry.get(component);
  }

  /** The cubic fluid that describes the vapor; empty for an ideal gas. */
  public Optional<Fluid> vapor() {
    return Optional.ofNullable(settings.vapor);
  }

  /** Whether the components that can form dimers in the vapor do so. */
  public boolean dimerizes() {
    return settings.dimerizes;
  }

  /** Whether the liquid's enthalpy includes the heat of mixing. */
  public boolean hasExcessEnthalpy() {
    return settings.excessEnthalpy;
  }

  /** Whether the liquid's fugacities have a Poynting factor. */
  public boolean hasPoyntingFactor() {
    return settings.poynting;
  }

  /**
   * Whether a cubic vapor's departure from the ideal gas counts in the enthalpies, as well as in
   * the fugacities.
   */
  public boolean hasEnthalpyDeparture() {
    return settings.vaporDeparture;
  }

  /** The activity coefficients at a temperature in K, for amounts in any scale. */
  public double[] activityCoefficients(double temperature, double[] composition) {
    ExcessTerms terms = new ExcessTerms(liquids.size());
    excessGibbs
        .evaluator()
        .evaluate(
            Require.positive("the temperature", temperature),
            Require.composition(composition, liquids.size()),
            Detail.FUGACITY,
            terms);
    return Arrays.stream(terms.lnGamma).map(Math::exp).toArray();
  }

  /** What is estimated, missing or doubtful in the model, at any state. */
  public List<String> warnings() {
    return ActivityWarnings.of(this);
  }

  /**
   * What is used outside its range at a temperature in K, a pressure in Pa and both phases'
   * fractions.
   */
  public List<String> warningsAt(
      double temperature, double pressure, double[] liquid, double[] vapor) {
    return ActivityWarnings.at(
        this,
        temperature,
        pressure,
        Require.composition(liquid, liquids.size()),
        Require.composition(vapor, liquids.size()));
  }

  /** The model of the components at the given positions, in that order. */
  public ActivityModel subset(int... indices) {
    List<LiquidData> kept = new ArrayList<>();
    List<Optional<TemperatureSeries>> keptHenry = new ArrayList<>();
    Set<Component> components = new HashSet<>();
    for (int index : indices) {
      kept.add(liquids.get(index));
      keptHenry.add(henry.get(index));
      components.add(liquids.get(index).component());
    }
    List<BinaryPair> keptPairs = new ArrayList<>();
    for (BinaryPair pair : pairs) {
      if (components.contains(pair.first()) && components.contains(pair.second())) {
        keptPairs.add(pair);
      }
    }
    Fluid vapor = settings.vapor == null ? null : settings.vapor.subset(indices);
    return new ActivityModel(
        liquidModel,
        kept,
        excessGibbs.subset(indices.clone()),
        keptPairs,
        keptHenry,
        new Settings(
            vapor,
            settings.dimerizes,
            settings.excessEnthalpy,
            settings.poynting,
            settings.vaporDeparture));
  }

  /** Collects the parts of a model. Components are named as they were added. */
  public static final class Builder {
    private final @Nullable LiquidModel kind;
    private final @Nullable ExcessGibbsModel own;
    private final List<LiquidData> liquids = new ArrayList<>();
    private final Map<List<String>, PairParameters> given = new HashMap<>();
    private final Map<List<String>, TemperatureSeries> henry = new HashMap<>();
    private @Nullable Fluid vapor;
    private boolean dimerizes;
    private boolean excessEnthalpy = true;
    private boolean fitted;
    private Optional<Boolean> poynting = Optional.empty();
    private boolean vaporDeparture = true;
    private @Nullable GroupTables tables;

    private Builder(@Nullable LiquidModel kind, @Nullable ExcessGibbsModel own) {
      this.kind = kind;
      this.own = own;
    }

    /** Adds databank components, which keep the names given here. */
    public Builder add(String... names) {
      for (String name : names) {
        add(LiquidData.of(Databank.component(name).named(name)));
      }
      return this;
    }

    /** Adds a component. */
    public Builder add(LiquidData liquid) {
      liquids.add(liquid);
      return this;
    }

    /** Replaces the databank's parameters of two components that were added. */
    public Builder pair(String first, String second, PairParameters parameters) {
      if (kind == null || !kind.hasPairParameters()) {
        throw new IllegalArgumentException("only NRTL, UNIQUAC and Wilson take pair parameters");
      }
      given.put(twoOfThese(first, second), parameters);
      given.put(List.of(second, first), parameters.reversed());
      return this;
    }

    /** Makes a component a gas that follows Henry's law, with ln(H/Pa) in one solvent: f = H x. */
    public Builder henry(String gas, String solvent, TemperatureSeries lnConstant) {
      henry.put(twoOfThese(gas, solvent), lnConstant);
      return this;
    }

    private List<String> twoOfThese(String first, String second) {
      if (first.equals(second) || !names().containsAll(List.of(first, second))) {
        throw new IllegalArgumentException(
            "name two different components of " + names() + ", not " + first + " and " + second);
      }
      return List.of(first, second);
    }

    private List<String> names() {
      List<String> names = new ArrayList<>();
      for (LiquidData liquid : liquids) {
        names.add(liquid.component().name());
      }
      return names;
    }

    /**
     * Describes the vapor by a cubic fluid of the same components, and adds the Poynting factor.
     */
    public Builder vapor(Fluid cubic) {
      vapor = cubic;
      return this;
    }

    /**
     * Lets carboxylic acids, and other components with constants for it, form dimers in the vapor.
     */
    public Builder dimerization(boolean on) {
      dimerizes = on;
      return this;
    }

    /**
     * Takes the NRTL parameters that were regressed for this databank where there are any. Any
     * other pair then comes from modified UNIFAC, and only failing that from DECHEMA's table.
     */
    public Builder withFittedPairs() {
      fitted = true;
      return this;
    }

    /** Includes or leaves out the Poynting factor, which otherwise comes with a cubic vapor. */
    public Builder poyntingFactor(boolean on) {
      poynting = Optional.of(on);
      return this;
    }

    /** Includes or leaves out a cubic vapor's departure from the ideal gas's enthalpy. */
    public Builder enthalpyDeparture(boolean on) {
      vaporDeparture = on;
      return this;
    }

    /** Takes tables of your own for UNIFAC or modified UNIFAC. */
    public Builder groupTables(GroupTables replacing) {
      if (kind == null || !kind.hasGroups()) {
        throw new IllegalArgumentException("only the UNIFAC models take group tables");
      }
      tables = replacing;
      return this;
    }

    /** Includes or leaves out the heat of mixing. */
    public Builder excessEnthalpy(boolean on) {
      excessEnthalpy = on;
      return this;
    }

    /**
     * The model. A pair without parameters is estimated from modified UNIFAC.
     *
     * @throws IllegalArgumentException if a component lacks what the model needs of it
     */
    public ActivityModel build() {
      List<String> names = names();
      List<Optional<TemperatureSeries>> standards = new ArrayList<>();
      List<LiquidData> solvents = new ArrayList<>();
      double[] isSolvent = new double[names.size()];
      for (int i = 0; i < isSolvent.length; i++) {
        standards.add(leastSoluble(names.get(i)));
        if (standards.get(i).isEmpty()) {
          solvents.add(liquids.get(i));
          isSolvent[i] = 1;
        }
      }
      List<BinaryPair> pairs = new ArrayList<>();
      ExcessGibbsModel model = own;
      if (model == null) {
        SolventMixture mixture =
            new SolventMixture(Objects.requireNonNull(kind), solvents, given, fitted, tables);
        model = mixture.model;
        pairs.addAll(mixture.pairs);
      }
      requireFit(model, solvents.size());
      if (!henry.isEmpty()) {
        model =
            new DissolvedGases(
                model, Vectors.positiveIndices(isSolvent), affinities(standards, pairs));
      }
      return new ActivityModel(
          kind,
          liquids,
          model,
          pairs,
          standards,
          new Settings(
              vapor, dimerizes, excessEnthalpy, poynting.orElse(vapor != null), vaporDeparture));
    }

    private void requireFit(ExcessGibbsModel model, int solvents) {
      if (solvents == 0 || model.size() != solvents) {
        throw new IllegalArgumentException(
            "a liquid needs a component that is no gas, and as many as its model has");
      }
      for (int i = 0; vapor != null && i < liquids.size(); i++) {
        if (vapor.eos().isEmpty()
            || vapor.size() != liquids.size()
            || !vapor.components().get(i).name().equals(liquids.get(i).component().name())) {
          throw new IllegalArgumentException("the vapor must be a cubic fluid of " + names());
        }
      }
    }

    private Optional<TemperatureSeries> leastSoluble(String gas) {
      TemperatureSeries largest = null;
      for (LiquidData solvent : liquids) {
        TemperatureSeries constant = henry.get(List.of(gas, solvent.component().name()));
        if (constant != null
            && (largest == null || constant.at(ROOM_TEMPERATURE) > largest.at(ROOM_TEMPERATURE))) {
          largest = constant;
        }
      }
      return Optional.ofNullable(largest);
    }

    /** Also lists each pair of a gas and a solvent. */
    private TemperatureSeries[][] affinities(
        List<Optional<TemperatureSeries>> standards, List<BinaryPair> pairs) {
      TemperatureSeries[][] affinities = new TemperatureSeries[liquids.size()][liquids.size()];
      for (int i = 0; i < liquids.size(); i++) {
        Arrays.fill(affinities[i], TemperatureSeries.ZERO);
        for (int s = 0; standards.get(i).isPresent() && s < liquids.size(); s++) {
          Component gas = liquids.get(i).component();
          Component solvent = liquids.get(s).component();
          TemperatureSeries constant = henry.get(List.of(gas.name(), solvent.name()));
          if (standards.get(s).isEmpty()) {
            affinities[i][s] =
                constant == null ? TemperatureSeries.ZERO : constant.minus(standards.get(i).get());
            pairs.add(
                new BinaryPair(
                    gas,
                    solvent,
                    constant == null ? BinaryPair.Origin.MISSING : BinaryPair.Origin.HENRY,
                    null));
          } else if (constant != null) {
            throw new IllegalArgumentException(
                "'"
                    + solvent
                    + "' cannot be both a Henry gas and a solvent; drop one of its constants");
          }
        }
      }
      return affinities;
    }
  }
}
