package org.downcomer.input.fluid;

import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MASS_SHARE;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.MOLE_SHARE;
import static org.downcomer.units.Dimension.NUMBER;

import java.util.Arrays;
import org.downcomer.column.Basis;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.numerics.Vectors;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Quantity;

/** Reads compositions and flows, by mole or by mass, into moles in the fluid's order. */
public final class Amounts {
  /** A composition may miss its sum by this share, as rounded figures do. */
  private static final double ROUNDING = 2e-3;

  private static final double UNREMARKED_ROUNDING = 1e-5;

  private Amounts() {}

  /** The mole fractions under a map's {@code composition} or {@code mass-composition}. */
  public static double[] composition(Field owner, CaseFluid fluid) {
    Field field = owner.oneOf("composition", "mass-composition");
    boolean byMass = Node.plain(field.key()).equals("mass-composition");
    double[] moles = new double[fluid.names().size()];
    Field[] seen = new Field[moles.length];
    double sum = 0;
    boolean marked = false;
    for (Field entry : field.entries()) {
      int position = position(entry, fluid, seen);
      Quantity share = entry.quantity(NUMBER, MOLE_SHARE, MASS_SHARE);
      if (share.dimension() == (byMass ? MOLE_SHARE : MASS_SHARE)) {
        String key = byMass ? "composition" : "mass-composition";
        entry.error("shares in " + share.unit().symbol() + " belong under '" + key + "'");
      }
      marked |= !share.unit().symbol().isEmpty();
      sum += share.si();
      enter(moles, position, entry, share.si(), byMass, fluid);
    }
    if (field.sound()) {
      checkSum(field, sum, marked);
    }
    return Vectors.normalized(orStandIn(field, fluid.spread(moles)));
  }

  private static void checkSum(Field field, double sum, boolean marked) {
    double miss = Math.min(Math.abs(sum - 1), marked ? 1 : Math.abs(sum / 100 - 1));
    if (miss <= UNREMARKED_ROUNDING) {
      return;
    }
    String total = marked ? Figures.significant(100 * sum, 7) + " %" : Figures.significant(sum, 7);
    if (miss > ROUNDING) {
      String wanted = marked ? "not 100 %" : "which is neither 1 nor 100";
      field.error("the shares sum to " + total + ", " + wanted + "; correct them");
    } else {
      field.warn("the shares sum to " + total + " and were scaled to a whole");
    }
  }

  /** The mol/s of a map with {@code flows}, or with {@code flow} and a composition. */
  public static double[] flows(Field owner, CaseFluid fluid) {
    Field field = owner.oneOf("flow", "flows");
    if (Node.plain(field.key()).equals("flows")) {
      owner.oneOf("flows", "composition", "mass-composition");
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
    double total = flow.si() / (basis(flow) == Basis.MASS ? molarMass(field, flows, fluid) : 1);
    for (int i = 0; i < flows.length; i++) {
      flows[i] *= total;
    }
    return orStandIn(field, flows);
  }

  private static boolean hasComposition(Field owner) {
    return owner.get("composition").present() || owner.get("mass-composition").present();
  }

  private static double[] componentFlows(Field field, CaseFluid fluid) {
    double[] moles = new double[fluid.names().size()];
    Field[] seen = new Field[moles.length];
    for (Field entry : field.entries()) {
      int position = position(entry, fluid, seen);
      // Nothing is nothing in any unit.
      if (!entry.node().text().equals("0") && !entry.node().text().equals("0.0")) {
        Quantity flow = flow(entry);
        enter(moles, position, entry, flow.si(), basis(flow) == Basis.MASS, fluid);
      }
    }
    return orStandIn(field, fluid.spread(moles));
  }

  /** A flow by mole or by mass that is not negative. */
  public static Quantity flow(Field field) {
    Quantity flow = field.quantity(MOLAR_FLOW, MASS_FLOW);
    if (flow.si() < 0) {
      field.error("a flow cannot be negative");
      return new Quantity(1, flow.unit());
    }
    return flow;
  }

  public static Basis basis(Quantity quantity) {
    Dimension dimension = quantity.dimension();
    return dimension == MASS_FLOW || dimension == MASS_SHARE ? Basis.MASS : Basis.MOLE;
  }

  private static int position(Field entry, CaseFluid fluid, Field[] seen) {
    int position = fluid.find(entry.key());
    if (position < 0) {
      boolean joined = entry.key().contains(":");
      entry.keyError(joined ? "put a space after the colon" : fluid.unknown(entry.key()));
    } else if (seen[position] != null) {
      entry.repeats(seen[position]);
    } else {
      seen[position] = entry;
    }
    return position;
  }

  private static void enter(
      double[] moles, int position, Field entry, double amount, boolean byMass, CaseFluid fluid) {
    if (amount < 0) {
      entry.error("a share cannot be negative");
    } else if (position >= 0 && amount > 0) {
      moles[position] = amount;
      if (byMass) {
        double[] alone = new double[moles.length];
        alone[position] = 1;
        moles[position] /= molarMass(entry, fluid.spread(alone), fluid);
      }
    }
  }

  private static double molarMass(Field field, double[] amounts, CaseFluid fluid) {
    double mass = fluid.molarMass(amounts);
    if (mass == 0) {
      field.error("a value by mass needs molar masses; give each new component a molar-mass");
    }
    return mass == 0 ? 1 : mass;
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
