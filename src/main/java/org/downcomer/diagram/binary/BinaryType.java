package org.downcomer.diagram.binary;

/** The classes of Scott and van Konynenburg, by the critical lines that a binary has. */
public enum BinaryType {
  /** Line A joins the two pure critical points. */
  I,
  /** Line A, and a liquid-liquid line B from high pressure to an upper end point. */
  II,
  /** Line C from one pure critical point to high pressure, and D from the other to an end point. */
  III,
  /** Lines D and E from the pure critical points to an upper and a lower end point, and line B. */
  IV,
  /** Lines D and E alone. */
  V
}
