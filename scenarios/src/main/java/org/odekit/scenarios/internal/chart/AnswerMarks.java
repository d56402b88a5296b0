package org.odekit.scenarios.internal.chart;

import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.UnitTypography;

/** The answers as labelled points and levels on the curves from which they were read. */
public final class AnswerMarks {
  private static final int DIGITS = 4;

  /** Points closer than this share of the span, and of their values, are one. */
  private static final double SAME = 1e-6;

  private final Solved solved;

  public AnswerMarks(Solved solved) {
    this.solved = solved;
  }

  /** The curves and derivatives that have marks, in the order of the questions. */
  List<String> subjects() {
    Map<String, Expr> curves = solved.curves();
    return solved.findings().answers().stream()
        .flatMap(answer -> marksOf(answer).stream())
        .flatMap(
            mark ->
                curves.keySet().stream()
                    .filter(name -> mark.of().equals(curves.get(name)))
                    .findFirst()
                    .or(() -> derivative(mark.of()))
                    .stream())
        .distinct()
        .toList();
  }

  private static Optional<String> derivative(Expr formula) {
    return formula instanceof Sym symbol && symbol.order() > 0
        ? Optional.of(symbol.name())
        : Optional.empty();
  }

  /** An answer that is simply a limit is a level, at no particular time. */
  private static List<CurveMark> marksOf(Answer answer) {
    if (answer.value().isEmpty()) {
      return List.of();
    }
    Query query = answer.question().query();
    Stream<CurveMark> levels =
        query.probes().stream()
            .filter(
                probe -> probe.kind() == ProbeKind.LIMIT && probe.result().equals(query.formula()))
            .map(
                probe ->
                    new CurveMark(
                        probe.subject(), Double.POSITIVE_INFINITY, answer.value().getAsDouble()));
    return Stream.concat(
            answer.marks().stream().filter(mark -> Double.isFinite(mark.time())), levels)
        .distinct()
        .toList();
  }

  /**
   * Answers that fall on the same point share one label. An answer that is made of several
   * readings, as a difference is, belongs to none of their points, so those show their own values.
   */
  public List<Layer> on(Plotted time, Plotted what, Expr formula) {
    Map<CurveMark, List<String>> labels = new LinkedHashMap<>();
    for (Answer answer : solved.findings().answers()) {
      List<CurveMark> marks = marksOf(answer);
      boolean onePoint = marks.stream().allMatch(mark -> isSame(mark, marks.get(0)));
      if (onePoint && !restsOnItsReadingAlone(answer.question().query())) {
        continue;
      }
      for (CurveMark mark : marks) {
        if (mark.of().equals(formula)) {
          CurveMark same =
              labels.keySet().stream()
                  .filter(other -> isSame(other, mark))
                  .findFirst()
                  .orElse(mark);
          List<String> texts = labels.computeIfAbsent(same, key -> new ArrayList<>());
          if (onePoint && !texts.contains(label(answer))) {
            texts.add(label(answer));
          }
        }
      }
    }
    List<Layer> layers = new ArrayList<>();
    labels.forEach(
        (mark, texts) -> {
          String label =
              texts.isEmpty()
                  ? shown(what.unit(), mark.value()) + " at " + shown(time.unit(), mark.time())
                  : String.join("\n", texts);
          double y = what.unit().fromSi(mark.value());
          layers.add(
              Double.isFinite(mark.time())
                  ? new Layer.Mark(label, time.unit().fromSi(mark.time()), y)
                  : new Layer.Level(label, y));
        });
    return layers;
  }

  /** A cost to which one reading adds its share is no property of that reading's point. */
  private static boolean restsOnItsReadingAlone(Query query) {
    List<Sym> readings = query.probes().stream().map(Probe::result).toList();
    List<Expr> terms = query.formula().terms();
    return terms.size() == 1
        || terms.stream().anyMatch(term -> readings.contains(term) || readings.contains(neg(term)));
  }

  private boolean isSame(CurveMark one, CurveMark other) {
    double span = solved.solution().to() - solved.solution().from();
    return (one.time() == other.time() || Math.abs(one.time() - other.time()) < SAME * span)
        && one.of().equals(other.of())
        && (Math.abs(one.value() - other.value())
                <= 1e-3 * Math.abs(one.value()) + Double.MIN_NORMAL
            || Math.max(Math.abs(one.value()), Math.abs(other.value())) < SAME);
  }

  /** The answer's name and value. */
  String label(Answer answer) {
    return solved
        .names()
        .valued(
            answer.question().symbol().name(),
            shown(answer.question().unit(), answer.value().orElse(Double.NaN)));
  }

  /** An SI value as a chart's text gives it. */
  public static String shown(ShownUnit unit, double si) {
    return UnitTypography.quantity(Digits.of(unit.tidyFromSi(si), DIGITS), unit.text());
  }
}
