/** The results of the commands on one mixture. Start at {@code FlashOutcome}. */
package org.downcomer.report.mixture;
