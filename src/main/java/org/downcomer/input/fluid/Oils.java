package org.downcomer.input.fluid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.fluid.Component;
import org.downcomer.input.yaml.Node;
import org.downcomer.petroleum.Assay;
import org.downcomer.petroleum.Correlation;
import org.downcomer.petroleum.Cuts;
import org.jspecify.annotations.Nullable;

/**
 * The assays of a case, and the cuts that they share.
 *
 * @param cuts null if there is no assay, or after an error
 */
public record Oils(
    List<String> names, List<Assay> assays, @Nullable Cuts cuts, Correlation correlation) {
  /** The case's spelling of an assay's name. */
  Optional<String> named(String name) {
    for (String own : names) {
      if (Node.plain(own).equals(Node.plain(name))) {
        return Optional.of(own);
      }
    }
    return Optional.empty();
  }

  /** The light ends, and then the cuts. After an error, two fractions stand in for them. */
  public List<Component> components() {
    return cuts != null
        ? cuts.components()
        : names.isEmpty()
            ? List.of()
            : List.of(
                correlation.fraction("cut 177C", 450, 0.8),
                correlation.fraction("cut 277C", 550, 0.85));
  }

  /** Without the light ends. */
  List<String> cutNames() {
    return components().stream()
        .skip(cuts == null ? 0 : cuts.lightEnds())
        .map(Component::name)
        .toList();
  }

  /** By the names of its components; none if the name is not that of an assay. */
  Map<String, Double> moleFractions(String name) {
    Map<String, Double> byName = new HashMap<>();
    if (names.contains(name)) {
      double[] fractions =
          cuts == null ? new double[] {0.5, 0.5} : cuts.moleFractions(names.indexOf(name));
      List<Component> all = components();
      for (int i = 0; i < fractions.length; i++) {
        byName.put(all.get(i).name(), fractions[i]);
      }
    }
    return byName;
  }
}
