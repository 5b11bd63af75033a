package org.downcomer.report.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.downcomer.input.study.Readout;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.study.Variable;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Result;

/** A study's rows as the results of {@code run}, each led by the keys of its point. */
final class JsonRows implements RowFormat.Resumable {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final StudyCase study;
  private final List<String> outputs;
  private final String fingerprint;

  JsonRows(StudyCase study) {
    this.study = study;
    outputs = study.outputs().stream().map(Readout::name).toList();
    fingerprint = study.fingerprint();
  }

  @Override
  public String header() {
    return "";
  }

  @Override
  public String line(StudyRow row, Result result) {
    double[] point = study.points().get(row.index());
    Json json = new Json().put("point", row.index() + 1).put("fingerprint", fingerprint);
    json.put("file", study.cases().get(study.caseOf(point)).source().name());
    if (!study.methods().isEmpty()) {
      json.put("method", study.methods().get(study.methodOf(point)).name());
    }
    json.object("values");
    for (Variable variable : study.variables()) {
      if (variable.dimension() == null) {
        json.put(variable.name(), variable.text(point));
      } else {
        json.put(variable.name(), variable.si(point));
      }
    }
    return result.write(json.end().put("outputs", outputs, row.outputs())).finish();
  }

  @Override
  public String opening(long index) {
    return "{\"point\":" + (index + 1) + ",\"fingerprint\":\"" + fingerprint + '"';
  }

  @Override
  public Optional<StudyRow> read(String line) {
    Map<String, String> values = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    try (JsonParser json = FACTORY.createParser(line)) {
      json.nextToken();
      readKeys(json, "", values, warnings);
      if (json.nextToken() != null || !fingerprint.equals(values.get("fingerprint"))) {
        return Optional.empty();
      }
      return Optional.of(
          new StudyRow(
              Long.parseLong(values.getOrDefault("point", "")) - 1,
              Result.Status.valueOf(values.getOrDefault("status", "").toUpperCase(Locale.ROOT)),
              Integer.parseInt(values.getOrDefault("iterations", "0")),
              outputs.stream()
                  .mapToDouble(
                      name -> Double.parseDouble(values.getOrDefault("outputs." + name, "NaN")))
                  .toArray(),
              values.getOrDefault("failure.cause", ""),
              "",
              warnings));
    } catch (IOException | IllegalArgumentException garbled) {
      return Optional.empty();
    }
  }

  /** Collects an object's single values under dotted keys. Of lists, it keeps the warnings. */
  private static void readKeys(
      JsonParser json, String prefix, Map<String, String> values, List<String> warnings)
      throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && prefix.isEmpty()) {
        readKeys(json, key + ".", values, warnings);
      } else if (value == JsonToken.START_ARRAY && key.equals("warnings")) {
        while (json.nextToken() == JsonToken.VALUE_STRING) {
          warnings.add(json.getText());
        }
      } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        values.put(key, json.getText());
      } else {
        json.skipChildren();
      }
    }
  }
}
