/** The model and constants that a result rests on. Start at {@code FluidFacts}. */
package org.downcomer.report.fluid;
