package org.downcomer.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.InvalidColumnException;
import org.downcomer.column.Reboiler;
import org.downcomer.fluid.CalculationException;

/** The immutable sizes and hydraulics of a converged column's sections. */
public final class Sizing {
  /**
   * The room above the top tray and for the sump, in m, after Douglas's Conceptual Design of
   * Chemical Processes (1988).
   */
  public static final double ENDS = 3;

  /** As a share of the bottom pressure; it moves a boiling point by about 3 K. */
  private static final double NOTICEABLE_DROP = 0.1;

  private final List<SizedSection> sections;
  private final List<String> warnings;

  private Sizing(List<SizedSection> sections, List<String> warnings) {
    this.sections = sections;
    this.warnings = warnings;
  }

  /**
   * Sizes the sections that have no diameter, and rates all.
   *
   * @throws IllegalArgumentException if the column did not converge, or lacks a molar mass, or the
   *     sections have {@link #faults}
   * @throws CalculationException if a stage's liquid is no denser than its vapor
   */
  public static Sizing of(ColumnResult result, List<Section> sections) {
    List<InvalidColumnException.Fault> faults = faults(result.column(), sections);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(faults.get(0).place() + ": " + faults.get(0).message());
    }
    List<StageLoad> loads = result.converged() ? StageLoad.allOf(result) : List.of();
    if (loads.isEmpty() || sections.isEmpty()) {
      throw new IllegalArgumentException(
          "sizing needs a section, a converged column, and a molar-mass for each new component");
    }
    List<SizedSection> sized = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Section section :
        sections.stream().sorted(Comparator.comparingInt(Section::from)).toList()) {
      List<StageLoad> own = loads.subList(section.from() - 1, section.to());
      for (StageLoad load : own) {
        if (!(load.liquid().density() > load.vapor().density())) {
          throw new CalculationException(
              "the liquid of stage "
                  + load.stage()
                  + " is no denser than its vapor, so it cannot be sized; lower the pressure");
        }
      }
      sized.add(new SizedSection(section, result, own));
      warnings.addAll(SectionWarnings.of(sized.get(sized.size() - 1), result));
    }
    Column column = result.column();
    double overlooked =
        sized.stream()
                .mapToDouble(
                    each ->
                        each.pressureDrop()
                            - (column.pressure(Math.min(column.stages(), each.section().to() + 1))
                                - column.pressure(each.section().from())))
                .sum()
            / column.pressure(column.stages());
    if (overlooked > NOTICEABLE_DROP) {
      warnings.add(
          "the pressure drop of the internals would make the bottom pressure "
              + Math.round(100 * overlooked)
              + "% higher than the column was solved at; raise its bottom pressure, or add 'feedback: [pressure-drop]' to a column's case");
    }
    return new Sizing(List.copyOf(sized), List.copyOf(warnings));
  }

  /** A column's first stage that is no condenser. */
  public static int firstTray(Column column) {
    return column.condenser() == Condenser.NONE ? 1 : 2;
  }

  /** Its last that is no reboiler. */
  public static int lastTray(Column column) {
    return column.stages() - (column.reboiler() == Reboiler.NONE ? 0 : 1);
  }

  /**
   * Why sections do not fit a column, each at a place such as {@code internals[1].from}; none if
   * they do.
   */
  public static List<InvalidColumnException.Fault> faults(Column column, List<Section> sections) {
    List<InvalidColumnException.Fault> faults = new ArrayList<>();
    for (int k = 0; k < sections.size(); k++) {
      Section section = sections.get(k);
      String place = "internals[" + k + "].";
      if (section.from() < firstTray(column) || section.to() > lastTray(column)) {
        faults.add(
            new InvalidColumnException.Fault(
                place + (section.from() < firstTray(column) ? "from" : "to"),
                "a condenser or a reboiler holds no internals; keep within stages "
                    + firstTray(column)
                    + " to "
                    + lastTray(column)));
      } else if (sections.subList(0, k).stream()
          .anyMatch(other -> other.from() <= section.to() && section.from() <= other.to())) {
        faults.add(
            new InvalidColumnException.Fault(
                place + "from", "this overlaps an earlier section; give each stage to one"));
      } else if (section.packing().isEmpty()
          && (section.isByOConnell() || section.efficiency().isPresent())
          && IntStream.rangeClosed(section.from(), section.to())
              .anyMatch(stage -> column.efficiency(stage) < 1)) {
        faults.add(
            new InvalidColumnException.Fault(
                place + "efficiency",
                "with 'murphree' these stages are real trays already; remove one of the two"));
      }
    }
    return faults;
  }

  /** The same with more warnings. */
  Sizing warning(List<String> more) {
    return new Sizing(
        sections, Stream.concat(warnings.stream(), more.stream()).distinct().toList());
  }

  /** From the top down. */
  public List<SizedSection> sections() {
    return sections;
  }

  /** The largest, in m. */
  public double diameter() {
    return sections.stream().mapToDouble(SizedSection::diameter).max().orElseThrow();
  }

  /** Of all sections and the {@link #ENDS}, in m. */
  public double height() {
    return ENDS + sections.stream().mapToDouble(SizedSection::height).sum();
  }

  /** Over all sections, in Pa. */
  public double pressureDrop() {
    return sections.stream().mapToDouble(SizedSection::pressureDrop).sum();
  }

  /** Where a section would not work, and where a correlation is outside its range. */
  public List<String> warnings() {
    return warnings;
  }
}
