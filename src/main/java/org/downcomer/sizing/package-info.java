/**
 * Physical properties, and the diameter, height and hydraulics of a solved column. Start at {@link
 * org.downcomer.sizing.Sizing}.
 */
@NullMarked
package org.downcomer.sizing;

import org.jspecify.annotations.NullMarked;
