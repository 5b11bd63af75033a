/** The sections of the commands that work on a mixture or a pair. Start at {@code Mixture}. */
package org.downcomer.input.mixture;
