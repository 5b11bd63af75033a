/**
 * The algorithms of the flash. Start at {@code IsothermalFlash} for given T and P, and at {@code
 * Saturation} for a given vapor fraction.
 */
package org.downcomer.flash.internal;
