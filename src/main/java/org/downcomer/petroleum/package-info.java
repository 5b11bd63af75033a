/**
 * Petroleum fractions: their estimated constants, assays and their cuts, and the laboratory tests
 * of a product. Start at {@link org.downcomer.petroleum.Assay}.
 */
@NullMarked
package org.downcomer.petroleum;

import org.jspecify.annotations.NullMarked;
