package org.downcomer.petroleum.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.internal.StandardLiquid;
import org.downcomer.fluid.internal.Water;

/**
 * A fluid's components as a refinery's laboratory sees them: by standard liquid volume and boiling
 * point, and without water.
 */
public final class OilBasis {
  /** In m3/mol; 0 for water. */
  public final double[] volumes;

  /** In K. */
  public final double[] boilingPoints;

  /** The positions of all but water, by rising boiling point. */
  public final int[] order;

  final Fluid fluid;

  public OilBasis(Fluid fluid) {
    this.fluid = fluid;
    List<Component> components = fluid.components();
    volumes =
        components.stream()
            .mapToDouble(component -> Water.is(component) ? 0 : standardVolume(component))
            .toArray();
    boilingPoints =
        components.stream()
            .mapToDouble(
                component ->
                    component
                        .boilingPoint()
                        .orElseGet(() -> LiquidData.of(component).normalBoilingPoint()))
            .toArray();
    order =
        IntStream.range(0, volumes.length)
            .filter(i -> volumes[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> boilingPoints[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  /** Of the liquid at 60 F, in m3/mol. A gas counts as its liquid just below the critical point. */
  public static double standardVolume(Component component) {
    OptionalDouble own = StandardLiquid.volumeOf(component);
    return own.isPresent()
        ? own.getAsDouble()
        : LiquidData.of(component).liquidVolume(StandardLiquid.TEMPERATURE);
  }

  /** Whether any component is a petroleum fraction. */
  public static boolean isOil(Fluid fluid) {
    for (Component component : fluid.components()) {
      if (component.boilingPoint().isPresent()) {
        return true;
      }
    }
    return false;
  }
}
