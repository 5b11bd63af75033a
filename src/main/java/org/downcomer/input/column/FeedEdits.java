package org.downcomer.input.column;

import java.util.List;
import org.downcomer.column.Feed;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.YamlEdit;
import org.downcomer.input.yaml.YamlWriter;
import org.downcomer.numerics.Vectors;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;

/**
 * Writes into a file what a remedy has changed in a flowsheet's feeds: a flow, a source, a share,
 * or a new makeup.
 */
record FeedEdits(YamlEdit edit, FlowsheetCase failed, UnitSystem units) {
  private static final int DIGITS = 10;

  void write(String unit, List<Feed> after) {
    List<Feed> before = failed.flowsheet().feeds(unit);
    int added = after.size() - before.size();
    Field list = failed.place(unit).unit().get("feeds");
    if (added > 0 && list.isList()) {
      edit.prepend(list.path(), text(after.get(0), failed.flowsheet().columns().containsKey(unit)));
    }
    for (int k = 0; k < before.size() && added == 0; k++) {
      Field field = failed.place(unit).feeds().get(k);
      double factor =
          before.get(k).isFixed()
              ? Vectors.sum(after.get(k).flows()) / Vectors.sum(before.get(k).flows())
              : 1;
      if (factor != 1) {
        RemedyText.change(edit, field.isMap() ? field.get("flow") : field, flow -> factor * flow);
        for (Field flow :
            field.get("flows").isMap() ? field.get("flows").entries() : List.<Field>of()) {
          RemedyText.change(edit, flow, given -> factor * given);
        }
      }
      if (!after.get(k).source().equals(before.get(k).source())
          && (field.get("from").present() || !field.isMap())) {
        Feed.Source source = after.get(k).source().orElseThrow();
        edit.set(
            field.isMap() ? field.path() + ".from" : field.path(),
            field.isMap() ? source.toString() : source.product());
      }
      if (after.get(k).share() != before.get(k).share() && field.get("from").present()) {
        edit.set(field.path() + ".share", Figures.significant(after.get(k).share(), DIGITS));
      }
    }
  }

  private String text(Feed makeup, boolean staged) {
    int component = Vectors.indexOfLargest(failed.fluid().lump(makeup.flows()));
    return "{"
        + (staged ? "stage: " + makeup.stage() + ", " : "")
        + "flows: {"
        + YamlWriter.scalar(failed.fluid().names().get(component))
        + ": "
        + units.unit(Dimension.MOLAR_FLOW).write(Vectors.sum(makeup.flows()), DIGITS)
        + "}, temperature: "
        + units.unit(Dimension.TEMPERATURE).write(makeup.temperature().orElseThrow(), DIGITS)
        + "}";
  }
}
