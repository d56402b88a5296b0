package org.odekit.scenarios.internal.report;

import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.named;
import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.scenarios.internal.report.Parts.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;

/** The answers to a scenario's questions. */
public final class AnswerBlocks {
  /** In nodes: an answer's formula is shown only while it tells more than the number does. */
  private static final int LARGEST_FORMULA = 45;

  /** In characters: a longer formula is left to the report. */
  private static final int LONGEST_IN_A_TERMINAL = 80;

  private final Solved solved;

  public AnswerBlocks(Solved solved) {
    this.solved = solved;
  }

  /** Each answer with its formula or its label. */
  public List<Block> brief(String heading) {
    List<List<Inline>> rows = new ArrayList<>();
    for (Answer answer : solved.findings().answers()) {
      String remark =
          date(answer)
              .or(
                  () ->
                      formula(answer)
                          .map(found -> "= " + Print.plain(Layout.ROUNDED.of(found)))
                          .filter(line -> line.length() <= LONGEST_IN_A_TERMINAL))
              .orElse(solved.names().label(name(answer)));
      rows.add(row(answer, text(remark.length() <= LONGEST_IN_A_TERMINAL ? remark : "")));
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(new Block.Heading(2, heading), grid(rows, "", ">", "", ""));
  }

  /** The values that the studies chose, and each answer with its question. */
  public List<Block> table(String heading) {
    List<List<Inline>> rows = new ArrayList<>();
    for (Problem.Parameter parameter : solved.problem().parameters()) {
      Sym symbol = parameter.symbol();
      ShownUnit unit = solved.problem().unit(symbol);
      if (solved.chosen().containsKey(symbol) && !solved.findings().answers().isEmpty()) {
        rows.add(
            List.of(
                named(symbol.name()),
                new Inline.Strong(Digits.of(unit.fromSi(solved.solution().values().get(symbol)))),
                unit(unit.text()),
                text(Objects.requireNonNull(solved.chosen().get(symbol)))));
      }
    }
    for (Answer answer : solved.findings().answers()) {
      Syntax asked = solved.model().statement().questions().get(name(answer));
      Inline question = asked == null ? text("") : new Inline.Formula(withIntegralSigns(asked));
      rows.add(
          row(
              answer,
              date(answer).map(day -> Parts.phrase(question, text(": " + day))).orElse(question)));
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Block.Heading(2, heading), grid(rows, "Quantity", ">Value", "Unit", "~Found as"));
  }

  public List<Block> formulas() {
    List<Syntax> formulas =
        solved.findings().answers().stream()
            .flatMap(
                answer ->
                    formula(answer)
                        .map(found -> Layout.ROUNDED.equation(answer.question().symbol(), found))
                        .stream())
            .toList();
    return formulas.isEmpty()
        ? List.of()
        : List.of(new Block.Heading(3, "The answers as formulas"), new Block.Equations(formulas));
  }

  private static String name(Answer answer) {
    return answer.question().symbol().name();
  }

  private static List<Inline> row(Answer answer, Inline remark) {
    ShownUnit unit = answer.question().unit();
    return answer.value().isPresent()
        ? List.of(
            named(name(answer)),
            new Inline.Strong(Digits.of(unit.fromSi(answer.value().getAsDouble()))),
            unit(unit.text()),
            remark)
        : List.of(named(name(answer)), text("no answer"), text(""), remark);
  }

  private static Optional<Expr> formula(Answer answer) {
    return answer
        .formula()
        .filter(found -> !(found instanceof Num) && found.size() <= LARGEST_FORMULA);
  }

  /** The date of an answer that is a point of the span, if the model's tables give dates. */
  private Optional<String> date(Answer answer) {
    Query query = answer.question().query();
    boolean isMoment =
        query.probes().stream()
            .anyMatch(
                probe ->
                    probe.kind().measure == ProbeKind.Measure.TIME
                        && probe.result().equals(query.formula()));
    double seconds = answer.value().orElse(Double.NaN);
    return solved
        .names()
        .epoch()
        .filter(epoch -> isMoment && Math.abs(seconds) < 1e12)
        .map(epoch -> Parts.date(epoch.plusMinutes(Math.round(seconds / 60))));
  }

  /** Indices are not written out here, so what holds them is left as it is. */
  private Syntax withIntegralSigns(Syntax question) {
    if (question instanceof Syntax.Indexed
        || question instanceof Syntax.Range
        || question instanceof Syntax.Repeated) {
      return question;
    }
    Syntax inner = question.map(this::withIntegralSigns);
    if (inner instanceof Apply call
        && call.name().equals(ProbeKind.INTEGRAL.word)
        && call.parts().size() % 2 == 1) {
      List<Syntax> parts = new ArrayList<>(call.parts());
      parts.add(1, new Syntax.Name(solved.problem().variable().name(), 0));
      return new Apply("integrate", parts, 0);
    }
    return inner;
  }
}
