package org.downcomer.fluid.cubic;

/** How a cubic's a follows from those of its components. It is immutable. */
public interface MixingRule {
  /** The rule of the given components alone, in that order. */
  MixingRule subset(int[] components);

  /** A new workspace. */
  Mixer mixer(CubicModel model);
}
