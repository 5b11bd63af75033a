/** The study section: what is varied, and what is read off. Start at {@code StudyCase}. */
package org.downcomer.input.study;
