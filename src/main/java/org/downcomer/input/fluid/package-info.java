/** The fluid section, and amounts of its components. Start at {@code FluidReader}. */
package org.downcomer.input.fluid;
