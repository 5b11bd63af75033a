/** The result of the binary command. Start at {@code BinaryOutcome}. */
package org.downcomer.report.binary;
