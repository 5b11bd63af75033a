package org.downcomer.input.fluid;

import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;

/**
 * The model that a {@code fluid} section names, or leaves open.
 *
 * @param eos of both phases, or else of the vapor if that is cubic
 * @param liquid empty for an equation of state
 * @param automatic whether the components are to decide
 */
record ModelChoice(Eos eos, Optional<LiquidModel> liquid, boolean cubicVapor, boolean automatic) {
  /**
   * With a lower critical temperature in K, a component is too much of a gas for a vapor pressure.
   */
  private static final double LEAST_CRITICAL_TEMPERATURE = 420;

  static ModelChoice read(Field fluid) {
    Field named =
        fluid.get("model").present() || fluid.get("eos").present()
            ? fluid.oneOf("model", "eos")
            : fluid.get("model");
    String word =
        !named.present()
            ? "auto"
            : Node.plain(named.key()).equals("eos")
                ? named.word("srk", "pr", "soave-redlich-kwong", "peng-robinson")
                : named.word(
                    "auto",
                    "srk",
                    "pr",
                    "ideal",
                    "nrtl",
                    "uniquac",
                    "wilson",
                    "unifac",
                    "dortmund");
    for (LiquidModel model : LiquidModel.values()) {
      if (Node.plain(model.name()).equals(word)) {
        return activity(fluid, model);
      }
    }
    for (String key : ActivityReader.KEYS) {
      if (fluid.get(key).present() && named.sound()) {
        fluid.get(key).keyError("this belongs to an activity model; name one, as in 'model: nrtl'");
      }
    }
    boolean open =
        word.equals("auto") && !fluid.get("alpha").present() && !fluid.get("kij").present();
    return new ModelChoice(word.startsWith("p") ? Eos.PR : Eos.SRK, Optional.empty(), false, open);
  }

  private static ModelChoice activity(Field fluid, LiquidModel model) {
    String vapor =
        fluid.get("vapor").present()
            ? fluid.get("vapor").word("ideal-gas", "srk", "pr")
            : "ideal-gas";
    boolean cubic = !vapor.equals("ideal-gas");
    for (String key : cubic ? List.<String>of() : List.of("alpha", "kij")) {
      if (fluid.get(key).present()) {
        fluid
            .get(key)
            .keyError("this belongs to an equation of state; remove it, or add 'vapor: srk'");
      }
    }
    return new ModelChoice(vapor.equals("pr") ? Eos.PR : Eos.SRK, Optional.of(model), cubic, false);
  }

  /** Whether these are liquids, one of them polar, that modified UNIFAC knows in every pair. */
  static boolean suitsGroups(List<Component> components) {
    boolean polar = false;
    for (Component component : components) {
      polar |= component.isPolar();
      if (component.criticalTemperature() < LEAST_CRITICAL_TEMPERATURE) {
        return false;
      }
    }
    if (!polar) {
      return false;
    }
    ActivityModel.Builder builder = ActivityModel.builder(LiquidModel.DORTMUND);
    for (Component component : components) {
      LiquidData liquid = LiquidData.of(component);
      if (!liquid.hasGroups(LiquidModel.DORTMUND)) {
        return false;
      }
      builder.add(liquid);
    }
    return builder.build().pairs().stream()
        .noneMatch(pair -> pair.origin() == BinaryPair.Origin.MISSING);
  }
}
