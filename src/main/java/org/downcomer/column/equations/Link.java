package org.downcomer.column.equations;

import java.util.OptionalDouble;

/**
 * A stream that leaves one stage and enters another that is not its neighbor, as a pumparound does.
 *
 * @param target the stage that it enters, counted from 0
 * @param duty the heat in W that it takes up on the way
 * @param liquidTemperature in K, if an exchanger brings it to that as a liquid; the duty is then 0
 */
public record Link(Stream source, int target, double duty, OptionalDouble liquidTemperature) {}
