/** What a regression shows. Start at {@code FitOutcome}. */
@NullMarked
package org.downcomer.report.fit;

import org.jspecify.annotations.NullMarked;
