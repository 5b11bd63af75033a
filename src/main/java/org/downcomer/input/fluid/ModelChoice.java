package org.downcomer.input.fluid;

import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;

/**
 * The model that a {@code fluid} section names, or leaves open.
 *
 * @param eos of both phases, or else of the vapor if that is cubic
 * @param liquid empty for SRK and Peng-Robinson
 */
record ModelChoice(Kind kind, Eos eos, Optional<LiquidModel> liquid) {
  private static final List<String> CUBIC_KEYS = List.of("alpha", "kij");

  enum Kind {
    /** The section says nothing: automatic if a component is polar, else SRK. */
    UNNAMED,
    AUTOMATIC,
    CUBIC,
    PSRK,
    IDEAL_VAPOR,
    CUBIC_VAPOR
  }

  static ModelChoice read(Field fluid) {
    Field named =
        fluid.get("model").present() || fluid.get("eos").present()
            ? fluid.oneOf("model", "eos")
            : fluid.get("model");
    String word =
        !named.present()
            ? ""
            : Node.plain(named.key()).equals("eos")
                ? named.word("srk", "pr", "soave-redlich-kwong", "peng-robinson")
                : named.word(
                    "srk",
                    "auto",
                    "pr",
                    "psrk",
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
    String pin =
        "'model: auto' chooses this itself; to change its choice, paste the block that 'check --fluid' prints and edit that";
    boolean automatic = word.equals("auto");
    if (named.sound()) {
      refuse(
          fluid,
          ActivityReader.KEYS,
          automatic ? pin : "this belongs to an activity model; name one, as in 'model: nrtl'");
    }
    if (automatic || word.equals("psrk")) {
      refuse(
          fluid,
          CUBIC_KEYS,
          automatic ? pin : "PSRK predicts this itself; remove it, or use model srk or pr");
      return new ModelChoice(
          automatic ? Kind.AUTOMATIC : Kind.PSRK,
          Eos.SRK,
          automatic ? Optional.empty() : Optional.of(LiquidModel.PSRK_UNIFAC));
    }
    boolean open = word.isEmpty() && !fluid.get("alpha").present() && !fluid.get("kij").present();
    return new ModelChoice(
        open ? Kind.UNNAMED : Kind.CUBIC,
        word.startsWith("p") ? Eos.PR : Eos.SRK,
        Optional.empty());
  }

  private static ModelChoice activity(Field fluid, LiquidModel model) {
    String vapor =
        fluid.get("vapor").present()
            ? fluid.get("vapor").word("ideal-gas", "srk", "pr")
            : "ideal-gas";
    boolean ideal = vapor.equals("ideal-gas");
    if (ideal) {
      refuse(
          fluid,
          CUBIC_KEYS,
          "this belongs to an equation of state; remove it, or add 'vapor: srk'");
    }
    return new ModelChoice(
        ideal ? Kind.IDEAL_VAPOR : Kind.CUBIC_VAPOR,
        vapor.equals("pr") ? Eos.PR : Eos.SRK,
        Optional.of(model));
  }

  private static void refuse(Field fluid, List<String> keys, String message) {
    for (String key : keys) {
      if (fluid.get(key).present()) {
        fluid.get(key).keyError(message);
      }
    }
  }
}
