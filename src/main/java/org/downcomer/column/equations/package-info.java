/**
 * A network of stages as unknowns, residuals and Jacobian. It knows nothing of columns, starts or
 * messages. Start at {@code StageNetwork}, then {@code MeshEquations}.
 */
package org.downcomer.column.equations;
