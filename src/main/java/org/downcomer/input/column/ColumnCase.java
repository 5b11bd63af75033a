package org.downcomer.input.column;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.SolverOptions;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.sizing.Internals;

/**
 * The {@code fluid}, {@code column} and {@code solver} sections of a case.
 *
 * @param feedNames empty text for a feed that has none
 */
public record ColumnCase(
    CaseFluid fluid,
    Column column,
    SolverOptions options,
    List<String> feedNames,
    Internals internals)
    implements RunCase {
  /** With any feedback from its internals. */
  public ColumnResult solve(SolverOptions chosen) {
    return internals.solve(column, chosen);
  }

  /**
   * Reads a file.
   *
   * @throws InvalidCaseException with all that is wrong in it
   */
  public static ColumnCase read(Path file) {
    return read(new CaseReader(CaseFile.read(file)));
  }

  /** Reads the three sections and finishes the reading, so read any other section first. */
  public static ColumnCase read(CaseReader in) {
    CaseFluid fluid = in.fluid();
    SolverOptions options = SolverReader.read(in.section("solver"));
    ColumnReader reader = new ColumnReader(in.section("column").keys(ColumnReader.KEYS), fluid);
    Column column = reader.read();
    in.finish();
    List<String> feedNames = new ArrayList<>();
    for (Field feed : reader.feedFields) {
      feedNames.add(FeedReader.name(feed));
    }
    return new ColumnCase(
        fluid, Objects.requireNonNull(column), options, feedNames, reader.internals);
  }

  @Override
  public boolean isFedBack() {
    return internals.isFedBack();
  }
}
