/**
 * Phase equilibrium of a mixture under any two conditions. Start at {@link
 * org.downcomer.flash.Flash}.
 */
package org.downcomer.flash;
