package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.internal.SubstanceNames;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.numerics.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A fluid and the names under {@code fluid.components}. A name stands for one of the fluid's
 * components, or for all the pseudo-components of a distribution. An assay's cuts have names of
 * their own, and its name stands for their mixture.
 */
public final class CaseFluid {
  private final ContinuousFluid views;
  private final List<String> names = new ArrayList<>();
  private final List<String> plainNames = new ArrayList<>();

  /** Names that already have an error. Their right spelling elsewhere draws no second one. */
  private final List<String> refused;

  /** Why the model was chosen automatically, and the choice among equations of state alone. */
  record Choice(String reason, Supplier<CaseFluid> onEquationOfState) {}

  /** Null if the case names its model. */
  private final @Nullable Choice choice;

  private final ModelDoubts doubts;
  private final Node section;
  private final Oils oils;

  CaseFluid(
      ContinuousFluid views,
      List<String> refused,
      @Nullable Choice choice,
      Node section,
      Oils oils) {
    this.oils = oils;
    this.section = section;
    this.choice = choice;
    doubts = new ModelDoubts(views, choice != null);
    this.refused = List.copyOf(refused);
    this.views = views;
    for (Component component : views.lumped().components()) {
      names.add(component.name());
      plainNames.add(Node.plain(component.name()));
    }
  }

  /** The fluid to calculate on: each distribution is split into its pseudo-components. */
  public Fluid fluid() {
    return views.discrete();
  }

  /** Why the model was chosen; empty if the case names it. */
  public Optional<String> reasonOfChoice() {
    return choice == null ? Optional.empty() : Optional.of(choice.reason());
  }

  /** This fluid on an equation of state; empty if the case names an activity model. */
  public Optional<CaseFluid> onEquationOfState() {
    return fluid().activityModel().isEmpty()
        ? Optional.of(this)
        : choice == null ? Optional.empty() : Optional.of(choice.onEquationOfState().get());
  }

  /** The fluid with its distributions as such. */
  public ContinuousFluid continuous() {
    return views;
  }

  /** The names as the case wrote them. Results are keyed by these. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The {@code fluid} section that this was read from. */
  public Node section() {
    return section;
  }

  public Oils oils() {
    return oils;
  }

  public ModelDoubts doubts() {
    return doubts;
  }

  /** Amounts in the order of {@link #fluid}, summed into the order of {@link #names}. */
  public double[] lump(double[] amounts) {
    return views.lump(amounts);
  }

  /** Moles in the order of {@link #names}, spread over the components of {@link #fluid}. */
  public double[] spread(double[] moles) {
    return views.expand(moles);
  }

  /** The molar mass in kg/mol of amounts in the fluid's order; 0 if a component lacks its own. */
  public double molarMass(double[] amounts) {
    double mass = 0;
    double moles = 0;
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] > 0) {
        if (fluid().components().get(i).molarMass().isEmpty()) {
          return 0;
        }
        mass += amounts[i] * fluid().components().get(i).molarMass().getAsDouble();
        moles += amounts[i];
      }
    }
    return moles > 0 ? mass / moles : 0;
  }

  /** The case's own spelling of a component or an assay; empty if it has none of that name. */
  public Optional<String> ownName(String name) {
    Optional<String> assay = oils.named(name);
    int position = assay.isPresent() ? -1 : find(name);
    return position < 0 ? assay : Optional.of(names.get(position));
  }

  /**
   * A mole of a component, a distribution or an assay, in the order of {@link #fluid}. It takes an
   * {@link #ownName}.
   */
  public double[] moleOf(String name) {
    double[] moles = new double[names.size()];
    Map<String, Double> cuts = oils.moleFractions(name);
    for (int i = 0; i < moles.length; i++) {
      moles[i] =
          cuts.isEmpty()
              ? (names.get(i).equals(name) ? 1 : 0)
              : cuts.getOrDefault(names.get(i), 0.0);
    }
    return spread(moles);
  }

  /**
   * The positions among {@link #names} of a component, or of the cuts of an assay without its light
   * ends; none after an error.
   */
  public List<Integer> positions(Field field) {
    if (oils.named(field.text()).isPresent()) {
      return oils.cutNames().stream()
          .map(names::indexOf)
          .filter(position -> position >= 0)
          .toList();
    }
    int position = position(field);
    return position < 0 ? List.of() : List.of(position);
  }

  /** The position among {@link #names} of the name in a field; -1 after an error. */
  public int position(Field field) {
    String name = field.text();
    int position = field.sound() ? find(name) : -1;
    if (position < 0) {
      field.error(unknown(name));
    }
    return position;
  }

  /**
   * The fluid's names of the components that a field lists, a distribution or an assay being all of
   * its.
   */
  public List<String> group(Field field) {
    List<String> group = new ArrayList<>();
    for (Field item : field.someItems("[propane, n-butane], or one name")) {
      List<String> parts = new ArrayList<>();
      for (int position : positions(item)) {
        parts.addAll(componentsOf(position));
      }
      if (!parts.isEmpty() && group.contains(parts.get(0))) {
        item.error("'" + item.text() + "' is listed twice; keep one");
      } else {
        group.addAll(parts);
      }
    }
    return group;
  }

  public List<String> componentsOf(int position) {
    List<String> parts = new ArrayList<>();
    for (int index : views.members(position)) {
      parts.add(fluid().components().get(index).name());
    }
    return parts;
  }

  /** By the name itself, by another spelling of it, or by a databank name; -1 if none fits. */
  public int find(String name) {
    int exact = names.indexOf(name);
    if (exact >= 0) {
      return exact;
    }
    String plain = Node.plain(name);
    int alike = plainNames.indexOf(plain);
    if (alike >= 0) {
      return alike == plainNames.lastIndexOf(plain) ? alike : -1;
    }
    try {
      return views.lumped().indexOf(name);
    } catch (IllegalArgumentException unknown) {
      return names.indexOf(Spelling.nearest(name, refused).orElse(""));
    }
  }

  public String unknown(String name) {
    if (oils.named(name).isPresent()) {
      return "'"
          + name
          + "' is an assay, and one component is needed here; 'downcomer assay' lists its cuts";
    }
    List<String> known = new ArrayList<>(names);
    if (!Node.plain(name).startsWith("cut")) {
      known.removeAll(oils.cutNames());
    }
    known.addAll(oils.names());
    Optional<String> near =
        Databank.matches(name).isEmpty() ? SubstanceNames.mended(name, known) : Optional.empty();
    near = near.isPresent() ? near : Spelling.nearest(name, oils.names());
    return "'"
        + name
        + "' is not one of fluid.components; "
        + (near.isPresent()
            ? "did you mean '" + near.get() + "'?"
            : "add it there, or use one of: " + String.join(", ", known));
  }
}
