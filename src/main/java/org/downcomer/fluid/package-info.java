/**
 * Components, the databank and the models that mix them. Start at {@link
 * org.downcomer.fluid.Fluid}.
 */
package org.downcomer.fluid;
