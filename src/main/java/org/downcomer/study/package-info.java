/**
 * Many columns at once: sweeps, convergence studies and design. Start at {@link
 * org.downcomer.study.Sweep} or {@link org.downcomer.study.Design}.
 */
package org.downcomer.study;
