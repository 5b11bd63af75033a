/** A report as text, CSV or HTML. Start at {@code TextFormat}. */
package org.downcomer.report.format;
