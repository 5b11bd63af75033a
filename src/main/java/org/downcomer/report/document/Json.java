package org.downcomer.report.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.downcomer.input.yaml.Node;

/** Writes one JSON object on one line, in ASCII. A number that is not finite becomes null. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private enum Token {
    KEY,
    TEXT,
    RAW,
    OBJECT,
    ARRAY,
    END
  }

  private final StringWriter text = new StringWriter();
  private final JsonGenerator generator;

  /** Opens the outermost object. */
  public Json() {
    try {
      generator = FACTORY.createGenerator(text).setHighestNonEscapedChar(127);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    object();
  }

  /** Closes the outermost object and gives the line, without a line end. */
  public String finish() {
    end();
    return text.toString();
  }

  public Json put(String key, String value) {
    return write(Token.KEY, key).add(value);
  }

  public Json put(String key, double value) {
    return write(Token.KEY, key).add(value);
  }

  public Json put(String key, long value) {
    return write(Token.KEY, key).write(Token.RAW, Long.toString(value));
  }

  public Json put(String key, boolean value) {
    return write(Token.KEY, key).write(Token.RAW, Boolean.toString(value));
  }

  /** A constant as the case file would spell it: DRY_STAGE is "dry-stage". */
  public Json put(String key, Enum<?> value) {
    return put(key, Node.plain(value.name()));
  }

  /** An array of texts. */
  public Json put(String key, List<String> values) {
    array(key);
    for (String value : values) {
      add(value);
    }
    return end();
  }

  /** An array of numbers. */
  public Json put(String key, double[] values) {
    array(key);
    for (double value : values) {
      add(value);
    }
    return end();
  }

  /** A map from names to numbers, such as a composition. */
  public Json put(String key, List<String> names, double[] values) {
    object(key);
    for (int k = 0; k < values.length; k++) {
      put(names.get(k), values[k]);
    }
    return end();
  }

  public Json putNull(String key) {
    return write(Token.KEY, key).write(Token.RAW, "null");
  }

  /** Adds to an array. */
  public Json add(String value) {
    return write(Token.TEXT, value);
  }

  /** Adds to an array. */
  public Json add(double value) {
    return write(Token.RAW, Double.isFinite(value) ? Double.toString(value) : "null");
  }

  /** Opens an object under a key. */
  public Json object(String key) {
    return write(Token.KEY, key).object();
  }

  /** Opens an object within an array. */
  public Json object() {
    return write(Token.OBJECT, "");
  }

  /** Opens an array under a key. */
  public Json array(String key) {
    return write(Token.KEY, key).array();
  }

  /** Opens an array within an array. */
  public Json array() {
    return write(Token.ARRAY, "");
  }

  /** Closes the object or array that was opened last. */
  public Json end() {
    return write(Token.END, "");
  }

  private Json write(Token token, String value) {
    try {
      switch (token) {
        case KEY -> generator.writeFieldName(value);
        case TEXT -> generator.writeString(value);
        case RAW -> generator.writeRawValue(value);
        case OBJECT -> generator.writeStartObject();
        case ARRAY -> generator.writeStartArray();
        case END -> close();
      }
      return this;
    } catch (IOException misuse) {
      throw new IllegalStateException(misuse);
    }
  }

  private void close() throws IOException {
    if (generator.getOutputContext().inArray()) {
      generator.writeEndArray();
    } else {
      generator.writeEndObject();
    }
    if (generator.getOutputContext().inRoot()) {
      generator.close();
    }
  }
}
