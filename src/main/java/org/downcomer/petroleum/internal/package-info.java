/**
 * The published correlations, and the tests of an oil with their derivatives. Start at {@code
 * OilBasis}.
 */
@NullMarked
package org.downcomer.petroleum.internal;

import org.jspecify.annotations.NullMarked;
