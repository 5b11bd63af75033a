/**
 * Numbers with units, as people write and read them. Start at {@code Quantity} for reading and
 * {@code UnitSystem} for writing.
 */
package org.downcomer.units;
