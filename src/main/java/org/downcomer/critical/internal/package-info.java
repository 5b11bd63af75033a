/**
 * The conditions of criticality, and the walks that find where they hold. Start at {@code
 * Criteria}, then {@code SpinodalWalk}.
 */
package org.downcomer.critical.internal;
