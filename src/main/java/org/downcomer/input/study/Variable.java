package org.downcomer.input.study;

import java.util.function.Function;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A value of the case that a study varies.
 *
 * @param name the title of its column
 * @param dimension null unless all its values are figures of one dimension
 * @param widest the length of its longest value that is text
 * @param value the case's value at a point of the study
 */
public record Variable(
    String name,
    NodePath path,
    @Nullable Dimension dimension,
    int widest,
    boolean random,
    boolean logarithmic,
    Function<double[], Node> value) {

  /** The value as the case gets it. */
  public String text(double[] point) {
    return value.apply(point).toString();
  }

  /** The value in SI, of a variable that has a dimension. */
  public double si(double[] point) {
    return dimension == null ? 0 : Quantity.parse(text(point), dimension).si();
  }
}
