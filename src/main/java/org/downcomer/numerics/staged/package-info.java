/**
 * The linear algebra of stages: a block-tridiagonal matrix with a border. Start at {@code
 * StageBlock} for the structure, then {@code BorderedSystem}.
 */
package org.downcomer.numerics.staged;
