/**
 * A study's rows as they come, and its page at the end. Start at {@code RowFormat} and {@code
 * StudyPage}.
 */
package org.downcomer.report.study;
