/** The phase envelope of one composition. Start at {@link org.downcomer.diagram.Envelope}. */
package org.downcomer.diagram;
