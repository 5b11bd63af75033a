/** Columns that work, near one that does not. Start at {@link org.downcomer.remedy.Remedies}. */
@NullMarked
package org.downcomer.remedy;

import org.jspecify.annotations.NullMarked;
