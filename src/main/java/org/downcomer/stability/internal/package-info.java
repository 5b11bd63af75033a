/**
 * The search for a phase below the tangent plane. Start at {@code PhaseSearch}, which walks a
 * {@code TrialPhase} downhill from several starts.
 */
package org.downcomer.stability.internal;
