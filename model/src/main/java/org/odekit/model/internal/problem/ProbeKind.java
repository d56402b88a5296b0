package org.odekit.model.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of reading that a question can take, with how each is written and what it measures. */
public enum ProbeKind {
  /** {@code Q(45 min)}. */
  VALUE("", Subject.FORMULA, false, Measure.SUBJECT),
  WHEN("when", Subject.CONDITION, false, Measure.TIME),
  LAST("last", Subject.CONDITION, false, Measure.TIME),
  COUNT("count", Subject.CONDITION, false, Measure.NUMBER),
  LIMIT("limit", Subject.FORMULA, false, Measure.SUBJECT),
  MAX("max", Subject.FORMULA, true, Measure.SUBJECT),
  MIN("min", Subject.FORMULA, true, Measure.SUBJECT),
  ARGMAX("argmax", Subject.FORMULA, true, Measure.TIME),
  ARGMIN("argmin", Subject.FORMULA, true, Measure.TIME),
  MEAN("mean", Subject.FORMULA, true, Measure.SUBJECT),
  INTEGRAL("integral", Subject.FORMULA, true, Measure.AREA),
  FIND("find", Subject.PARAMETER, true, Measure.SUBJECT),
  SENSITIVITY("sensitivity", Subject.ANSWER, false, Measure.SLOPE),
  GAIN("gain", Subject.OUTPUT, false, Measure.SLOPE),
  PHASE("phase", Subject.OUTPUT, false, Measure.NUMBER),
  EIGENVALUE("eigenvalue", Subject.PARAMETER, false, Measure.SUBJECT);

  /** What the first argument is. */
  public enum Subject {
    FORMULA,
    CONDITION,
    ANSWER,
    /** A formula whose response to an input, at an angular frequency, is asked for. */
    OUTPUT,
    PARAMETER
  }

  /**
   * The dimension of the result: the subject's, the variable's, their product, the subject's over
   * the second argument's, or none.
   */
  public enum Measure {
    SUBJECT,
    TIME,
    AREA,
    SLOPE,
    NUMBER
  }

  public final String word;
  public final Subject subject;

  /** Whether two ends may follow the other arguments. */
  public final boolean takesRange;

  public final Measure measure;

  ProbeKind(String word, Subject subject, boolean takesRange, Measure measure) {
    this.word = word;
    this.subject = subject;
    this.takesRange = takesRange;
    this.measure = measure;
  }

  /** The names by which questions are called. */
  public static List<String> words() {
    return Stream.of(values()).map(kind -> kind.word).filter(word -> !word.isEmpty()).toList();
  }

  public static Optional<ProbeKind> named(String word) {
    return Stream.of(values()).filter(kind -> kind.word.equals(word)).findFirst();
  }
}
