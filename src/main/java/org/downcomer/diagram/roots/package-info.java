/**
 * The roots of a cubic equation of state as Poling, Grens and Prausnitz (1981) judge them. Start at
 * {@code RootState}, then {@code RootPath}.
 */
package org.downcomer.diagram.roots;
