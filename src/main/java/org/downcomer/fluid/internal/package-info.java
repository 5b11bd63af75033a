/**
 * What the solvers ask of a fluid, as workspaces that do not allocate. Start at {@code
 * PhaseProperties}: every kind of model stands behind it.
 */
package org.downcomer.fluid.internal;
