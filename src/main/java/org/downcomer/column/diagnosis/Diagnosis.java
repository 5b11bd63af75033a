package org.downcomer.column.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.downcomer.column.Failure;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;

/** A failure as it is worked out: its cause, and a message whose figures have no unit yet. */
public final class Diagnosis {
  /** Text, followed by a figure if it has a measure. */
  private record Phrase(String text, Optional<Measure> measure, double value) {}

  private final Cause cause;
  private final List<Phrase> phrases = new ArrayList<>();
  private OptionalDouble figure = OptionalDouble.empty();
  private OptionalInt stage = OptionalInt.empty();
  private Optional<String> unit = Optional.empty();
  private Optional<double[]> composition = Optional.empty();

  public Diagnosis(Cause cause) {
    this.cause = cause;
  }

  public Diagnosis say(String text) {
    phrases.add(new Phrase(text, Optional.empty(), 0));
    return this;
  }

  public Diagnosis say(String text, Measure measure, double value) {
    phrases.add(new Phrase(text, Optional.of(measure), value));
    return this;
  }

  /** Adds the text, then the spec's name and value. */
  public Diagnosis say(String text, Spec spec) {
    return say(text + "the " + spec + " of ", spec.measure(), spec.value());
  }

  /** Like {@code say}, for the one figure that the cause describes. */
  public Diagnosis conclude(String text, Measure measure, double value) {
    figure = OptionalDouble.of(value);
    return say(text, measure, value);
  }

  /** Sets the figure that the cause describes, where the words do not quote it. */
  Diagnosis withFigure(double value) {
    figure = OptionalDouble.of(value);
    return this;
  }

  /** Names the stage at fault, counted from 1. */
  public Diagnosis at(int stageNumber) {
    stage = OptionalInt.of(stageNumber);
    return this;
  }

  /** Names the unit of a flowsheet that is at fault. */
  public Diagnosis in(String name) {
    unit = Optional.of(name);
    return this;
  }

  public Optional<String> unit() {
    return unit;
  }

  /** Names the azeotrope at fault, by the mole fractions of all the fluid's components. */
  Diagnosis around(double[] fractions) {
    composition = Optional.of(fractions);
    return this;
  }

  public Optional<double[]> composition() {
    return composition;
  }

  public Cause cause() {
    return cause;
  }

  /** The words, with figures in the reader's units. */
  public String message(Failure.Units units) {
    StringBuilder text = new StringBuilder();
    for (Phrase phrase : phrases) {
      text.append(phrase.text());
      if (phrase.measure().isPresent()) {
        text.append(units.write(phrase.measure().get(), phrase.value()));
      }
    }
    return text.toString();
  }

  public OptionalDouble figure() {
    return figure;
  }

  public OptionalInt stage() {
    return stage;
  }
}
