/** Regression of a pair's parameters from measurements. Start at {@code PairFit}. */
@NullMarked
package org.downcomer.fit;

import org.jspecify.annotations.NullMarked;
