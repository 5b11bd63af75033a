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
import org.downcomer.column.Decanter;
import org.downcomer.column.Profile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;

/** The stages of a result that {@code run --format json} wrote, as a start for another solve. */
public final class SavedResult {
  private static final int MOST_MEGABYTES = 100;
  private static final String FLOW = "flow_mol_s";
  private static final String CURE = "give a result that 'run --format json' wrote";

  /** Or a stream, whose composition is its x. */
  private record Stage(
      Map<String, String> texts,
      Map<String, Double> figures,
      Map<String, Double> x,
      Map<String, Double> y) {}

  private final String file;
  private final List<Stage> stages = new ArrayList<>();
  private final Map<String, Stage> products = new LinkedHashMap<>();
  private final List<Stage> feeds = new ArrayList<>();

  /** The columns and decanters of a flowsheet's result. */
  private final Map<String, SavedResult> units = new HashMap<>();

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
      json.nextToken();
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
    if (saved.stages.isEmpty() && saved.units.isEmpty()) {
      throw new InvalidCaseException(file, "this holds no stages; " + CURE);
    }
    return saved;
  }

  private void readResult(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (key.equals("format") && json.getValueAsDouble() > CaseReader.FORMAT) {
        throw new InvalidCaseException(file, CaseReader.newerFormat(json.getText()));
      } else if (key.equals("stages") && value == JsonToken.START_ARRAY) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          stages.add(readStage(json));
        }
      } else if ((key.equals("products") || key.equals("feeds"))
          && value == JsonToken.START_ARRAY) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          Stage stream = readStage(json);
          if (key.equals("feeds")) {
            feeds.add(stream);
          } else {
            products.put(stream.texts().getOrDefault("name", ""), stream);
          }
        }
      } else if ((key.equals("columns") || key.equals("decanters"))
          && value == JsonToken.START_OBJECT) {
        readUnits(json);
      } else {
        json.skipChildren();
      }
    }
  }

  private void readUnits(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      SavedResult unit = new SavedResult(file);
      units.put(json.currentName(), unit);
      if (json.nextToken() == JsonToken.START_OBJECT) {
        unit.readResult(json);
      } else {
        json.skipChildren();
      }
    }
  }

  private static Stage readStage(JsonParser json) throws IOException {
    Stage stage =
        new Stage(new HashMap<>(), new HashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && List.of("x", "y", "composition").contains(key)) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          String name = json.currentName();
          json.nextToken();
          (key.equals("y") ? stage.y() : stage.x()).put(name, json.getDoubleValue());
        }
      } else if (value != null && value.isNumeric()) {
        stage.figures().put(key, json.getDoubleValue());
      } else if (value == JsonToken.VALUE_STRING) {
        stage.texts().put(key, json.getText());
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
    if (stages.isEmpty() && !products.containsKey(Decanter.LIGHT)) {
      throw new InvalidCaseException(
          file,
          units.isEmpty()
              ? "this holds no stages; " + CURE
              : "this is the result of linked units, and the case is one column; "
                  + CURE
                  + " for such a case");
    }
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
      Stage light = products.get(Decanter.LIGHT);
      Stage heavy = products.getOrDefault(Decanter.HEAVY, light);
      if (stages.isEmpty() && light != null && heavy != null) {
        profile.stage(
            figure(light, "temperature_K"),
            figure(heavy, FLOW),
            figure(light, FLOW),
            fractions(heavy.x(), fluid),
            fractions(light.x(), fluid));
      }
      products.forEach(
          (name, product) -> profile.product(name, product.figures().getOrDefault(FLOW, 0.0)));
      feeds.forEach(feed -> profile.feed(feed.figures().getOrDefault(FLOW, 0.0)));
    } catch (IllegalArgumentException unusable) {
      throw new InvalidCaseException(file, "this cannot start the case: " + unusable.getMessage());
    }
    return profile.build();
  }

  /**
   * The same for those of a flowsheet's units that the result has.
   *
   * @throws InvalidCaseException if it has none of them
   */
  public Profile profile(CaseFluid fluid, List<String> names) {
    Map<String, Profile> known = new HashMap<>();
    units.forEach(
        (name, unit) -> {
          if (names.contains(name) && !unit.products.isEmpty()) {
            known.put(name, unit.profile(fluid));
          }
        });
    if (known.isEmpty()) {
      throw new InvalidCaseException(
          file, "this holds none of the units " + names + "; " + CURE + " for such a case");
    }
    return Profile.of(known);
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
