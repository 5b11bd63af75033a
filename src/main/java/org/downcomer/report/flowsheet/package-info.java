/** What {@code run} shows of linked units. Start at {@code FlowsheetOutcome}. */
@NullMarked
package org.downcomer.report.flowsheet;

import org.jspecify.annotations.NullMarked;
