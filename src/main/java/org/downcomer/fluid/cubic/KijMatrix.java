package org.downcomer.fluid.cubic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.jspecify.annotations.Nullable;

/** The quadratic mixing rule: the kij of every pair, and where each comes from. */
public final class KijMatrix implements MixingRule {
  /**
   * One pair, with its row as the first component.
   *
   * @param kij null where E-PPR78 predicts it
   */
  public record Entry(Origin origin, @Nullable Kij kij) {
    public static final Entry ABSENT = new Entry(Origin.MISSING, Kij.of(0));
    public static final Entry PREDICTED = new Entry(Origin.GROUPS, null);
  }

  /** Null if no pair is predicted. */
  final @Nullable Ppr78 groups;

  private final Entry[][] entries;

  /** The pairs that need work: those with a kij if all are constants, else the asymmetric ones. */
  private final int[] first;

  private final int[] second;
  private final double[] constants;
  private final boolean constant;

  /** Takes over entries that were set by {@link #enter}. */
  public KijMatrix(Entry[][] entries, @Nullable Ppr78 groups) {
    this.entries = entries;
    boolean allConstant = true;
    for (Entry[] row : entries) {
      for (Entry entry : row) {
        allConstant &= entry.kij != null && entry.kij.isConstant();
      }
    }
    constant = allConstant;
    this.groups = constant ? null : groups;
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < (constant ? i : entries.length); j++) {
        Kij kij = entries[i][j].kij;
        if (kij != null && (constant ? kij.value().a() != 0 : kij.isAsymmetric())) {
          pairs.add(new int[] {i, j});
        }
      }
    }
    first = new int[pairs.size()];
    second = new int[first.length];
    constants = new double[first.length];
    for (int p = 0; p < first.length; p++) {
      first[p] = pairs.get(p)[0];
      second[p] = pairs.get(p)[1];
      constants[p] = Objects.requireNonNull(entries[first[p]][second[p]].kij).value().a();
    }
  }

  /** Entries that are all absent. */
  public static Entry[][] empty(int size) {
    Entry[][] entries = new Entry[size][size];
    for (Entry[] row : entries) {
      Arrays.fill(row, Entry.ABSENT);
    }
    return entries;
  }

  /** Sets a pair in both orders. Only the given order keeps an asymmetry. */
  public static void enter(Entry[][] entries, int first, int second, Entry entry) {
    entries[first][second] = entry;
    entries[second][first] =
        entry.kij != null && entry.kij.isAsymmetric()
            ? new Entry(entry.origin, Kij.of(entry.kij.value()))
            : entry;
  }

  public Entry entry(int row, int column) {
    return entries[row][column];
  }

  /** A copy of the entries, to be changed and handed to {@link #with}. */
  public Entry[][] entries() {
    Entry[][] copy = new Entry[entries.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = entries[i].clone();
    }
    return copy;
  }

  public KijMatrix with(Entry[][] changed) {
    return new KijMatrix(changed, groups);
  }

  @Override
  public KijMatrix subset(int[] components) {
    return spread(components, groups == null ? null : groups.subset(components));
  }

  /**
   * The matrix of components that each take the place of one of these, with groups of their own.
   */
  public KijMatrix spread(int[] owners, @Nullable Ppr78 ownGroups) {
    Entry[][] kept = new Entry[owners.length][owners.length];
    for (int i = 0; i < owners.length; i++) {
      for (int j = 0; j < owners.length; j++) {
        kept[i][j] = entries[owners[i]][owners[j]];
      }
    }
    return new KijMatrix(kept, ownGroups);
  }

  /** Whether no kij changes with temperature or composition. */
  public boolean isConstant() {
    return constant;
  }

  @Override
  public Mixer mixer(CubicModel model) {
    return constant
        ? new SparseMixer(model, first, second, constants)
        : new DenseMixer(model, this, first, second);
  }
}
