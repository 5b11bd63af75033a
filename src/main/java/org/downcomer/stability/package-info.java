/**
 * Gibbs's tangent-plane test and Michelsen's expansion of it. Start at {@link
 * org.downcomer.stability.Stability}.
 */
package org.downcomer.stability;
