package org.downcomer.input.fluid;

import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MASS_SHARE;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.MOLE_SHARE;
import static org.downcomer.units.Dimension.NUMBER;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.downcomer.column.Basis;
import org.downcomer.column.rules.PerMole;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Quantity;

/**
 * Reads compositions and flows, by mole, mass or standard liquid volume, into moles in the fluid's
 * order.
 */
public final class Amounts {
  /** A composition may miss its sum by this share, as rounded figures do. */
  private static final double ROUNDING = 2e-3;

  private static final double UNREMARKED_ROUNDING = 1e-5;

  private static final List<String> COMPOSITIONS =
      List.of("composition", "mass-composition", "volume-composition", "amounts");

  /** The keys by which a map gives a composition. */
  public static final List<String> COMPOSITION_KEYS =
      Stream.concat(COMPOSITIONS.stream(), Stream.of("normalize")).toList();

  /** With those by which it gives a flow. */
  public static final List<String> FLOW_KEYS =
      Stream.concat(Stream.of("flow", "flows"), COMPOSITION_KEYS.stream()).toList();

  private static final List<Basis> BASES =
      List.of(Basis.MOLE, Basis.MASS, Basis.VOLUME, Basis.MOLE);
  private static final List<Dimension> SHARES =
      List.of(MOLE_SHARE, MASS_SHARE, Dimension.VOLUME_SHARE);

  /** With a lower critical temperature in K, a component is no liquid at 60 F. */
  private static final double GAS = 310;

  private static final double MOST_GAS = 0.2;

  private Amounts() {}

  /** The mole fractions under a map's {@code composition}, or its like by mass or volume. */
  public static double[] composition(Field owner, CaseFluid fluid) {
    Field field = owner.oneOf(COMPOSITIONS.toArray(new String[0]));
    Basis basis = BASES.get(COMPOSITIONS.indexOf(Node.plain(field.key())));
    double[] moles = new double[fluid.fluid().size()];
    Map<String, Field> seen = new HashMap<>();
    double sum = 0;
    boolean marked = false;
    boolean inFile = field.node().text().matches("(?i).*\\.(csv|tsv|txt|xlsx?)");
    if (inFile && field.sound()) {
      for (Map.Entry<String, Double> share :
          CompositionFile.read(field.file(), basis, fluid).entrySet()) {
        sum += share.getValue();
        enter(moles, fluid.moleOf(share.getKey()), field, share.getValue(), basis, fluid);
      }
    }
    for (Field entry : inFile ? List.<Field>of() : field.entries()) {
      double[] mole = moleOf(entry, fluid, seen);
      Quantity share = entry.quantity(NUMBER, MOLE_SHARE, MASS_SHARE, Dimension.VOLUME_SHARE);
      int marks = SHARES.indexOf(share.dimension());
      if (marks >= 0 && BASES.get(marks) != basis) {
        entry.error(
            "shares in "
                + share.unit().symbol()
                + " belong under '"
                + COMPOSITIONS.get(marks)
                + "'");
      }
      marked |= !share.unit().symbol().isEmpty();
      sum += share.si();
      enter(moles, mole, entry, share.si(), basis, fluid);
    }
    boolean anySum =
        (owner.get("normalize").present() && owner.get("normalize").flag())
            || Node.plain(field.key()).equals("amounts");
    if (field.sound() && !anySum) {
      checkSum(field, sum, marked);
    }
    return Vectors.normalized(orStandIn(field, moles));
  }

  private static void checkSum(Field field, double sum, boolean marked) {
    double miss = Math.min(Math.abs(sum - 1), marked ? 1 : Math.abs(sum / 100 - 1));
    if (miss <= UNREMARKED_ROUNDING) {
      return;
    }
    String total = marked ? Figures.significant(100 * sum, 7) + " %" : Figures.significant(sum, 7);
    if (miss > ROUNDING) {
      String wanted = marked ? "not 100 %" : "which is neither 1 nor 100";
      field.error(
          "the shares sum to "
              + total
              + ", "
              + wanted
              + "; correct them, or add 'normalize: yes' beside them");
    } else {
      field.warn("the shares sum to " + total + " and were scaled to a whole");
    }
  }

  /** The mol/s of a map with {@code flows}, or with {@code flow} and a composition. */
  public static double[] flows(Field owner, CaseFluid fluid) {
    Field field = owner.oneOf("flow", "flows");
    if (Node.plain(field.key()).equals("flows")) {
      owner.oneOf(
          Stream.concat(Stream.of("flows"), COMPOSITION_KEYS.stream()).toArray(String[]::new));
      return componentFlows(field, fluid);
    }
    Quantity flow = flow(field);
    if (flow.si() == 0) {
      field.error("this must be above zero");
    }
    if (!field.present() && !hasComposition(owner)) {
      return orStandIn(field, new double[fluid.fluid().size()]);
    }
    double[] flows = composition(owner, fluid);
    double total = flow.si() / perMole(field, flows, basis(flow), fluid);
    checkLiquid(field, flow, flows, fluid);
    for (int i = 0; i < flows.length; i++) {
      flows[i] *= total;
    }
    return orStandIn(field, flows);
  }

  private static boolean hasComposition(Field owner) {
    return COMPOSITIONS.stream().anyMatch(key -> owner.get(key).present());
  }

  private static double[] componentFlows(Field field, CaseFluid fluid) {
    double[] moles = new double[fluid.fluid().size()];
    Map<String, Field> seen = new HashMap<>();
    for (Field entry : field.entries()) {
      double[] mole = moleOf(entry, fluid, seen);
      // Nothing is nothing in any unit.
      if (!entry.node().text().equals("0") && !entry.node().text().equals("0.0")) {
        Quantity flow = flow(entry);
        enter(moles, mole, entry, flow.si(), basis(flow), fluid);
        checkLiquid(entry, flow, mole, fluid);
      }
    }
    return orStandIn(field, moles);
  }

  /**
   * A flow by volume is one of liquid, which a user with a gas or a hot solvent in mind should
   * know.
   */
  private static void checkLiquid(Field field, Quantity flow, double[] fractions, CaseFluid fluid) {
    if (basis(flow) != Basis.VOLUME) {
      return;
    }
    double gas =
        IntStream.range(0, fractions.length)
            .mapToDouble(
                i ->
                    fluid.fluid().components().get(i).criticalTemperature() < GAS
                        ? fractions[i]
                        : 0)
            .sum();
    if (gas > MOST_GAS) {
      field.error(
          "a flow by volume is one of liquid at 15.6 C, and this is largely gas; give it by mole or mass, or in Nm3/h");
    } else if (!OilBasis.isOil(fluid.fluid())) {
      field.warn("this is taken as a volume of liquid at 15.6 C");
    }
  }

  /** A flow by mole, mass or standard volume that is not negative. */
  public static Quantity flow(Field field) {
    Quantity flow = field.quantity(MOLAR_FLOW, MASS_FLOW, Dimension.STANDARD_FLOW);
    if (flow.si() < 0) {
      field.error("a flow cannot be negative");
      return new Quantity(1, flow.unit());
    }
    return flow;
  }

  public static Basis basis(Quantity quantity) {
    Dimension dimension = quantity.dimension();
    return dimension == MASS_FLOW || dimension == MASS_SHARE
        ? Basis.MASS
        : dimension == Dimension.STANDARD_FLOW ? Basis.VOLUME : Basis.MOLE;
  }

  /** A mole of what an entry's key names, in the fluid's order; nothing after an error. */
  private static double[] moleOf(Field entry, CaseFluid fluid, Map<String, Field> seen) {
    Optional<String> name = fluid.ownName(entry.key());
    if (name.isEmpty()) {
      entry.keyError(
          entry.key().contains(":") ? "put a space after the colon" : fluid.unknown(entry.key()));
      return new double[fluid.fluid().size()];
    }
    Field first = seen.putIfAbsent(name.get(), entry);
    if (first != null) {
      entry.repeats(first);
    }
    return fluid.moleOf(name.get());
  }

  private static void enter(
      double[] moles, double[] mole, Field entry, double amount, Basis basis, CaseFluid fluid) {
    if (amount < 0) {
      entry.error("a share cannot be negative");
    } else if (amount > 0 && Vectors.sum(mole) > 0) {
      Vectors.addScaled(moles, amount / perMole(entry, mole, basis, fluid), mole);
    }
  }

  private static double perMole(Field field, double[] fractions, Basis basis, CaseFluid fluid) {
    if (basis == Basis.MASS && fluid.molarMass(fractions) == 0) {
      field.error("a value by mass needs molar masses; give each new component a molar-mass");
      return 1;
    }
    return basis == Basis.MOLE ? 1 : PerMole.sum(fluid.fluid(), basis, fractions);
  }

  private static double[] orStandIn(Field field, double[] amounts) {
    double sum = Vectors.sum(amounts);
    if (field.sound() && !(sum > 1e-30 && sum < 1e40)) {
      field.error("the amounts must sum to more than 1e-30 and less than 1e40");
    }
    if (!field.sound()) {
      Arrays.fill(amounts, 1);
    }
    field.noteAmounts(amounts);
    return amounts;
  }
}
