/** Typed reading of a tree, which collects every error and goes on. Start at {@code Field}. */
package org.downcomer.input.field;
