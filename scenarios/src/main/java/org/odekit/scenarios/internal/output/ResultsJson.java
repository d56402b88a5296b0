package org.odekit.scenarios.internal.output;

import java.util.Optional;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Account;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** results.json. Its field names are a promise: add, but never rename or remove. */
public final class ResultsJson {
  private ResultsJson() {}

  public static String of(Run run) {
    return tree(run).indented();
  }

  public static JsonObject tree(Run run) {
    JsonObject root =
        new JsonObject()
            .put("format", Scenario.FORMAT)
            .put("title", run.scenario().title())
            .put("warnings", run.warnings());
    run.solved()
        .ifPresent(
            solved -> {
              root.put("solution", solution(solved.solution().account()));
              JsonObject answers = new JsonObject();
              solved
                  .findings()
                  .answers()
                  .forEach(
                      answer -> answers.put(answer.question().symbol().name(), answer(answer)));
              root.putUnlessEmpty("answers", answers);
            });
    run.studies().forEach(study -> study.addTo(root));
    return root;
  }

  /**
   * What {@code --json} prints when there are no results; the place is left out if it has no line.
   */
  public static String error(String message, Optional<Place> place) {
    JsonObject error = new JsonObject().put("message", message);
    place
        .filter(known -> known.line() > 0)
        .ifPresent(
            known ->
                error
                    .put("file", known.file())
                    .put("line", known.line())
                    .put("column", known.column()));
    return new JsonObject().put("format", Scenario.FORMAT).put("error", error).indented();
  }

  private static JsonObject solution(Account account) {
    JsonObject solution =
        new JsonObject()
            .put("kind", account.isClosedForm() ? "closed-form" : "numeric")
            .put("method", account.method());
    if (!account.isClosedForm()) {
      return solution
          .putIfPresent("reason", account.reason())
          .putIfPresent("steps", account.work().map(Account.Work::steps));
    }
    JsonObject plain = new JsonObject();
    JsonObject latex = new JsonObject();
    for (Account.Formula formula : account.formulas()) {
      Syntax shown =
          formula.isExplicit()
              ? Layout.DECIMAL.of(formula.right())
              : Layout.DECIMAL.equation(formula.left(), formula.right());
      plain.put(formula.unknown().name(), Print.plain(shown));
      latex.put(formula.unknown().name(), Print.latex(shown));
    }
    return solution
        .put("formulas", plain)
        .put("latex", latex)
        .put("conditions", account.conditions().stream().map(ResultsJson::plain).toList());
  }

  private static String plain(Expr formula) {
    return Print.plain(Layout.DECIMAL.of(formula));
  }

  private static JsonObject answer(Answer answer) {
    ShownUnit unit = answer.question().unit();
    return new JsonObject()
        .put("value", unit.tidyFromSi(answer.value().orElse(Double.NaN)))
        .put("unit", unit.text())
        .putIfPresent("formula", answer.formula().map(ResultsJson::plain))
        .putIfPresent("note", answer.note());
  }
}
