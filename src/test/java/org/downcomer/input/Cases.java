package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.InvalidCaseException;

/** A small case for tests to change. */
public final class Cases {
  static final String PLAIN =
      """
      fluid:
        eos: pr
        components: [propane, n-butane]
      column:
        stages: 12
        condenser: total
        pressure: 15 bar
        feeds:
          - stage: 6
            flow: 100 kmol/h
            composition: {propane: 40, n-butane: 60}
            vapor-fraction: 0.25
        specs:
          - reflux-ratio: 3
          - distillate-rate: 40 kmol/h
      """;

  private Cases() {}

  /** The plain case with each text replaced by the one after it; "\\n" starts a line. */
  static String changed(String... pairs) {
    String text = PLAIN;
    for (int k = 0; k < pairs.length; k += 2) {
      assertThat(text).contains(pairs[k]);
      text = text.replace(pairs[k], pairs[k + 1].replace("\\n", "\n"));
    }
    return text;
  }

  static CaseReader reader(String text) {
    return new CaseReader(CaseFile.parse("case.yaml", text));
  }

  public static Column column(String text) {
    return ColumnCase.read(reader(text)).column();
  }

  static InvalidCaseException refusal(String text) {
    try {
      column(text);
    } catch (InvalidCaseException refused) {
      return refused;
    }
    throw new AssertionError("this was accepted:\n" + text);
  }

  /** The figures of a column, to tell whether two files mean the same. */
  static List<Object> figures(Column column) {
    List<Object> figures =
        new ArrayList<>(
            List.of(column.fluid().eos(), column.stages(), column.condenser(), column.pressure(1)));
    column.fluid().components().forEach(component -> figures.add(component.cas()));
    column
        .feeds()
        .forEach(feed -> figures.add(Arrays.toString(feed.flows()) + feed.vaporFraction()));
    column.specs().forEach(spec -> figures.add(spec + " " + spec.value()));
    return figures;
  }
}
