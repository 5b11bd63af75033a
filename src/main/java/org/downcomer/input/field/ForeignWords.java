package org.downcomer.input.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What other simulators call our keys, and how to say it here. */
final class ForeignWords {
  /** A key of ours, and what to do with the value. */
  record Answer(String key, String advice) {}

  private static final Map<String, List<Answer>> ANSWERS = new HashMap<>();

  static {
    add(
        "stages",
        "write 'stages', and count the condenser and the reboiler too",
        "trays",
        "plates",
        "number-of-trays",
        "number-of-stages",
        "nstage");
    add(
        "stage",
        "write 'stage', counted from the top with the condenser as 1",
        "tray",
        "plate",
        "location",
        "feed-stage",
        "feed-tray");
    add(
        "murphree",
        "write 'murphree' for the trays' vapor efficiency; an overall one goes under 'internals'",
        "efficiency",
        "tray-efficiency",
        "stage-efficiency");
    add(
        "vapor-fraction",
        "write 'vapor-fraction', which is 1 - q; for a subcooled or superheated feed give its 'temperature'",
        "q",
        "quality",
        "vfrac",
        "vf");
    add(
        "pressure",
        "write it under 'pressure', as {top: 10 bar, drop-per-stage: 7 mbar}, or with 'drop' for the whole column",
        "pressure-drop",
        "dp");
    add("feeds", "write 'feeds'", "feed", "inlets");
    add("specs", "write 'specs'", "specifications", "design-specs");
    add(
        "side-draws",
        "write 'side-draws'",
        "side-streams",
        "sidestreams",
        "draws",
        "side-products");
    add(
        "model",
        "write 'model'",
        "property-package",
        "property-method",
        "thermo",
        "thermodynamics");
    add("components", "write 'components'", "compounds");
    add("reflux-ratio", "write 'reflux-ratio', or 'reflux-rate' for a flow", "reflux", "rr");
    add("distillate-rate", "write 'distillate-rate'", "overhead-rate", "overhead", "top-rate");
    add("mole-fraction", "write 'mole-fraction' or 'mass-fraction'", "purity", "mole-purity");
    add("composition", "write 'composition'", "mole-fractions", "z");
    add("mass-composition", "write 'mass-composition'", "mass-fractions");
    add("amounts", "write 'amounts', as plain numbers of moles", "flows", "moles");
    add("boiling-point", "write 'boiling-point'", "nbp", "tb");
    add("specific-gravity", "write 'specific-gravity'", "sg");
    add("molar-mass", "write 'molar-mass'", "mw", "molecular-weight");
    add("curve", "write 'curve'", "type");
  }

  private ForeignWords() {}

  private static void add(String key, String advice, String... words) {
    for (String word : words) {
      ANSWERS.computeIfAbsent(word, absent -> new ArrayList<>()).add(new Answer(key, advice));
    }
  }

  /** Empty unless one of the keys that are known at that place answers to the word. */
  static Optional<Answer> answer(String word, List<String> known) {
    return ANSWERS.getOrDefault(word, List.of()).stream()
        .filter(answer -> known.contains(answer.key))
        .findFirst();
  }
}
