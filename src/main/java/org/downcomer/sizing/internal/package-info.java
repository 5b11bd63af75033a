/** The published correlations of properties, trays and packings. Start at {@code TrayDeck}. */
@NullMarked
package org.downcomer.sizing.internal;

import org.jspecify.annotations.NullMarked;
