/** The fit section, and its files of measurements. Start at {@code FitCase}. */
@NullMarked
package org.downcomer.input.fit;

import org.jspecify.annotations.NullMarked;
