/**
 * Global phase diagrams of a pair, after Cismondi and Michelsen (2007), and their Txy and Pxy
 * sections. Start at {@link org.downcomer.diagram.binary.BinaryDiagram}.
 */
package org.downcomer.diagram.binary;
