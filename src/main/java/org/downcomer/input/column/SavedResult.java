package org.downcomer.input.column;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.column.Profile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;

/** The stages of a result that {@code run --format json} wrote, as a start for another solve. */
public final class SavedResult {
  private static final int MOST_MEGABYTES = 100;
  private static final String CURE = "give a result that 'run --format json' wrote";

  private record Stage(Map<String, Double> figures, Map<String, Double> x, Map<String, Double> y) {}

  private final String file;
  private final List<Stage> stages = new ArrayList<>();

  private SavedResult(String file) {
    this.file = file;
  }

  /**
   * Reads a file that holds one result. Keys that this release does not know are skipped.
   *
   * @throws InvalidCaseException if it holds no stages, or is of a newer format
   */
  public static SavedResult read(String file) {
    SavedResult saved = new SavedResult(file);
    String text = SourceText.read(file, MOST_MEGABYTES).text();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      saved.readResult(json);
      if (json.nextToken() != null) {
        throw new InvalidCaseException(
            file, "this holds several results; keep the one to start from");
      }
    } catch (JsonProcessingException malformed) {
      String line =
          malformed.getLocation() == null ? "" : " at line " + malformed.getLocation().getLineNr();
      throw new InvalidCaseException(file, "this is not a JSON result" + line + "; " + CURE);
    } catch (IOException unreadable) {
      throw new InvalidCaseException(file, "cannot read the file: " + unreadable.getMessage());
    }
    if (saved.stages.isEmpty()) {
      throw new InvalidCaseException(file, "this holds no stages; " + CURE);
    }
    return saved;
  }

  private void readResult(JsonParser json) throws IOException {
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (key.equals("format") && json.getValueAsDouble() > CaseReader.FORMAT) {
        throw new InvalidCaseException(file, CaseReader.newerFormat(json.getText()));
      } else if (key.equals("stages") && value == JsonToken.START_ARRAY) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          stages.add(readStage(json));
        }
      } else {
        json.skipChildren();
      }
    }
  }

  private static Stage readStage(JsonParser json) throws IOException {
    Stage stage = new Stage(new HashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && (key.equals("x") || key.equals("y"))) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String name = json.currentName();
          json.nextToken();
          (key.equals("x") ? stage.x() : stage.y()).put(name, json.getDoubleValue());
        }
      } else if (value != null && value.isNumeric()) {
        stage.figures().put(key, json.getDoubleValue());
      } else {
        json.skipChildren();
      }
    }
    return stage;
  }

  /**
   * The stages on a case's components.
   *
   * @throws InvalidCaseException if a stage lacks a figure, or shares no component with the case
   */
  public Profile profile(CaseFluid fluid) {
    List<String> components = new ArrayList<>();
    for (int position = 0; position < fluid.names().size(); position++) {
      components.addAll(fluid.componentsOf(position));
    }
    Profile.Builder profile = Profile.builder(components);
    try {
      for (Stage stage : stages) {
        profile.stage(
            figure(stage, "temperature_K"),
            figure(stage, "liquid_mol_s"),
            figure(stage, "vapor_mol_s"),
            fractions(stage.x(), fluid),
            fractions(stage.y(), fluid));
      }
    } catch (IllegalArgumentException unusable) {
      throw new InvalidCaseException(file, "this cannot start the case: " + unusable.getMessage());
    }
    return profile.build();
  }

  private static double figure(Stage stage, String key) {
    Double figure = stage.figures().get(key);
    if (figure == null) {
      throw new IllegalArgumentException("a stage has no " + key + "; " + CURE);
    }
    return figure;
  }

  private static double[] fractions(Map<String, Double> saved, CaseFluid fluid) {
    double[] fractions = new double[fluid.names().size()];
    boolean shared = false;
    for (Map.Entry<String, Double> entry : saved.entrySet()) {
      int position = fluid.find(entry.getKey());
      if (position >= 0) {
        fractions[position] += entry.getValue();
        shared = true;
      }
    }
    if (!shared) {
      throw new IllegalArgumentException("it has none of the components " + fluid.names());
    }
    return fluid.spread(fractions);
  }
}
