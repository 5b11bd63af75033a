package org.downcomer.input.yaml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Jackson's streaming YAML parser, which also tells what Jackson's tokens leave out: the anchor of
 * a scalar, and whether it was quoted. Every scalar stays text, whatever its look or tag.
 */
final class PlacedYamlParser extends YAMLParser {
  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1L;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      LoaderOptions options = new LoaderOptions();
      // SourceText has already bounded the size.
      options.setCodePointLimit(Integer.MAX_VALUE);
      return new PlacedYamlParser(context, _parserFeatures, options, reader);
    }
  }

  private @Nullable Event event;

  private PlacedYamlParser(IOContext context, int features, LoaderOptions options, Reader reader) {
    super(context, features, 0, options, null, reader);
  }

  static PlacedYamlParser of(String text) throws IOException {
    return (PlacedYamlParser) new Factory().createParser(new StringReader(text));
  }

  /** The event behind the current token, or the one that was refused. */
  Event event() {
    return Objects.requireNonNull(event);
  }

  /** Jackson refuses an alias as a key, so it is shown a blank key in its place. */
  @Override
  protected Event getEvent() throws IOException {
    Event next = super.getEvent();
    event = next;
    if (next instanceof AliasEvent
        && getParsingContext().inObject()
        && currentToken() != JsonToken.FIELD_NAME) {
      return new ScalarEvent(
          null,
          null,
          new ImplicitTuple(true, false),
          "",
          next.getStartMark(),
          next.getEndMark(),
          DumperOptions.ScalarStyle.PLAIN);
    }
    return next;
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return JsonToken.VALUE_STRING;
  }
}
