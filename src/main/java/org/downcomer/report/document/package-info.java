/**
 * What is shown of a case, in no format yet. Start at {@code Outcome}, which each command's result
 * implements, then {@code Report}.
 */
package org.downcomer.report.document;
