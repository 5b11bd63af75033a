/**
 * The tangent-plane distance around a mixture, as Michelsen (1984) maps it in his Fig. 1. Start at
 * {@code TangentPlane}, then {@code Valley} and {@code ContourMap}.
 */
package org.downcomer.diagram.tangent;
