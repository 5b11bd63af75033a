/** The cubic equations of state and their mixing rules. Start at {@code CubicModel}. */
@NullMarked
package org.downcomer.fluid.cubic;

import org.jspecify.annotations.NullMarked;
