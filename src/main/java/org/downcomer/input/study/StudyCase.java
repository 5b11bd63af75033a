package org.downcomer.input.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.downcomer.column.Column;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.SolverOptions;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.Fingerprint;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.study.Case;
import org.downcomer.study.Points;
import org.downcomer.study.Sweep;
import org.downcomer.units.Quantity;
import org.downcomer.units.UnitSystem;

/**
 * A study as its file gives it. A point's first value picks its case and the second its method.
 *
 * @param cases the file itself, or those under {@code cases} with its solver settings
 * @param methods none unless this is a convergence study
 * @param units those of the first valid point
 */
public record StudyCase(
    CaseFile file,
    List<CaseFile> cases,
    List<Method> methods,
    List<Variable> variables,
    Points points,
    boolean warm,
    boolean expectsFailures,
    List<Readout> outputs,
    UnitSystem units) {

  /** A name for some keys of the {@code solver} section. */
  public record Method(String name, Node settings) {}

  /** The case of one point, with the reading that it came from. */
  public record Point(CaseReader in, RunCase given) implements Case {
    @Override
    public Column column() {
      return ((ColumnCase) given).column();
    }

    @Override
    public Optional<Flowsheet> flowsheet() {
      return given instanceof FlowsheetCase linked
          ? Optional.of(linked.flowsheet())
          : Optional.empty();
    }

    @Override
    public SolverOptions options() {
      return given.options();
    }
  }

  /**
   * Reads the {@code study} section and finishes the reading.
   *
   * @throws InvalidCaseException if the section is wrong, or no point of it is a valid case
   */
  public static StudyCase read(CaseReader in) {
    return new StudyReader(in).read();
  }

  /** The whole study, on all cores. */
  public Sweep<Point> sweep() {
    return Sweep.over(points, this::at).withWarmStart(warm);
  }

  /** Whether a row must name its case. */
  public boolean hasSeveralCases() {
    return cases.size() > 1;
  }

  /** The position among {@link #cases} of a point's. */
  public int caseOf(double[] point) {
    return (int) point[0];
  }

  /** The position among {@link #methods} of a point's; 0 if there are none. */
  public int methodOf(double[] point) {
    return (int) point[1];
  }

  /** Tells this study from any other, whatever the comments and layout of its files. */
  public String fingerprint() {
    List<Node> trees = new ArrayList<>(List.of(file.root()));
    cases.forEach(each -> trees.add(each.root()));
    return Fingerprint.of(trees);
  }

  StudyCase in(UnitSystem own) {
    return new StudyCase(
        file, cases, methods, variables, points, warm, expectsFailures, outputs, own);
  }

  /** Reads the case of a point, or throws an {@link InvalidCaseException}. */
  Point at(double[] point) {
    CaseFile base = cases.get(caseOf(point));
    CaseFile changed =
        methods.isEmpty() ? base : withSolver(base, methods.get(methodOf(point)).settings());
    Set<String> compositions = new LinkedHashSet<>();
    for (Variable variable : variables) {
      try {
        changed = changed.with(variable.path(), fitted(variable.value().apply(point)));
      } catch (IllegalArgumentException nowhere) {
        throw new InvalidCaseException(
            base.source().name(), variable.path() + ": " + nowhere.getMessage());
      }
      String path = variable.path().toString();
      String owner = path.substring(0, Math.max(0, path.lastIndexOf('.')));
      if (Node.plain(owner).endsWith("composition")) {
        compositions.add(owner);
      }
    }
    for (String composition : compositions) {
      changed = withSumKept(new NodePath(composition), base, changed);
    }
    CaseReader in = new CaseReader(changed);
    RunCase given = RunCase.read(in);
    if (given.isFedBack()) {
      in.section("study")
          .warn("a study leaves out the feedback from the internals; to include it, run each case");
    }
    return new Point(in, given);
  }

  private Node fitted(Node value) {
    return RunCase.isIn(file) ? value : unplaced(value);
  }

  /** For use in another file, where an error must not point at this file's line. */
  private static Node unplaced(Node node) {
    return new Node(
        node.kind(),
        node.text(),
        node.children().stream().map(StudyCase::unplaced).toList(),
        node.keys().stream().map(key -> Node.Key.of(key.written(), 0, 0)).toList(),
        0,
        0);
  }

  /** The case with some keys of its {@code solver} section replaced. */
  static CaseFile withSolver(CaseFile file, Node settings) {
    Node own = file.root().get("solver");
    if (own != null && own.kind() != Node.Kind.MAP && !own.isEmpty()) {
      return file;
    }
    CaseFile changed = file;
    for (int k = 0; k < settings.keys().size(); k++) {
      NodePath path = new NodePath("solver." + settings.keys().get(k).plain());
      changed = changed.with(path, unplaced(settings.children().get(k)));
    }
    return changed;
  }

  /** Scales the shares of a composition that were not varied, so that it keeps its sum. */
  @SuppressWarnings("ReferenceEquality") // A share that was not varied is the same object.
  private static CaseFile withSumKept(NodePath path, CaseFile base, CaseFile changed) {
    Node before = path.find(base.root());
    Node after = path.find(changed.root());
    if (before == null || after == null) {
      return changed;
    }
    try {
      double room = before.children().stream().mapToDouble(n -> share(n).si()).sum();
      double others = 0;
      List<Integer> kept = new ArrayList<>();
      for (int k = 0; k < after.children().size(); k++) {
        Node entry = after.children().get(k);
        if (k < before.children().size() && entry == before.children().get(k)) {
          kept.add(k);
          others += share(entry).si();
        } else {
          room -= share(entry).si();
        }
      }
      for (int k : others > 0 ? kept : List.<Integer>of()) {
        Node entry = after.children().get(k);
        Quantity old = share(entry);
        Quantity scaled = new Quantity(old.number() * Math.max(0, room) / others, old.unit());
        after = after.withChild(k, Node.scalar(scaled.toString(), entry.line(), entry.column()));
      }
      return changed.with(path, after);
    } catch (IllegalArgumentException noNumber) {
      // The reader will say which share is wrong.
      return changed;
    }
  }

  private static Quantity share(Node entry) {
    return Quantity.parse(entry.text());
  }
}
