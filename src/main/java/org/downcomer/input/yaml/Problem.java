package org.downcomer.input.yaml;

/**
 * One thing that is wrong in a file.
 *
 * @param line from 1; 0 if the whole file is meant
 * @param column from 1
 * @param key the path of the value; empty if none is meant
 * @param message the cause and the cure
 */
public record Problem(int line, int column, String key, String message)
    implements Comparable<Problem> {
  @Override
  public int compareTo(Problem other) {
    return line != other.line ? line - other.line : column - other.column;
  }
}
