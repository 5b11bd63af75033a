package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;

/**
 * Classifies every pair of twenty varied components, with the databank's kij, and prints the tally.
 * The one optional argument is the equation of state, srk or pr.
 */
public final class PairTally {
  private static final List<String> COMPONENTS =
      List.of(
          "helium",
          "hydrogen",
          "nitrogen",
          "argon",
          "methane",
          "ethylene",
          "carbon dioxide",
          "ethane",
          "hydrogen sulfide",
          "propane",
          "ammonia",
          "n-butane",
          "acetone",
          "n-hexane",
          "methanol",
          "benzene",
          "n-decane",
          "water",
          "naphthalene",
          "n-eicosane");

  private PairTally() {}

  static List<Fluid> pairs(Eos eos) {
    List<Fluid> pairs = new ArrayList<>();
    for (int i = 0; i < COMPONENTS.size(); i++) {
      for (int j = i + 1; j < COMPONENTS.size(); j++) {
        pairs.add(Fluid.of(eos, COMPONENTS.get(i), COMPONENTS.get(j)));
      }
    }
    return pairs;
  }

  public static void main(String[] args) {
    Eos eos = args.length == 0 ? Eos.SRK : Eos.valueOf(args[0].toUpperCase(Locale.ROOT));
    Map<String, Integer> tally = new TreeMap<>();
    int incomplete = 0;
    for (Fluid pair : pairs(eos)) {
      BinaryDiagram diagram = BinaryDiagram.of(pair);
      tally.merge(diagram.type().map(BinaryType::name).orElse("no type"), 1, Integer::sum);
      incomplete += diagram.problems().stream().anyMatch(p -> p.startsWith("incomplete")) ? 1 : 0;
      for (String problem : diagram.problems()) {
        System.out.println(pair.components() + ": " + problem);
      }
    }
    System.out.println(tally + "; diagrams with an incomplete line: " + incomplete);
  }
}
