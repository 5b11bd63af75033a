/**
 * Azeotropes and residue-curve maps, which show what distillation can and cannot separate. Start at
 * {@link org.downcomer.diagram.azeotrope.Azeotropes}.
 */
package org.downcomer.diagram.azeotrope;
