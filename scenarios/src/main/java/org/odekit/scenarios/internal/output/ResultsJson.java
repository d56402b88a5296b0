package org.odekit.scenarios.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.solution.Account;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.run.Regressed;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.Solved;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** results.json. Its field names are a promise: add, but never rename or remove. */
public final class ResultsJson {
  private ResultsJson() {}

  /** An object's fields, in the order in which they are put. */
  private static final class Fields {
    final Map<String, Object> byName = new LinkedHashMap<>();

    Fields put(String name, Object value) {
      byName.put(name, value);
      return this;
    }

    Fields putIfPresent(String name, Optional<?> value) {
      value.ifPresent(present -> put(name, present));
      return this;
    }
  }

  public static String of(Run run) {
    Fields root =
        new Fields()
            .put("format", Scenario.FORMAT)
            .put("title", run.scenario().title())
            .put("warnings", run.warnings());
    run.solved()
        .ifPresent(
            solved -> {
              root.put("solution", solution(solved.solution().account()));
              Fields answers = new Fields();
              solved
                  .findings()
                  .answers()
                  .forEach(
                      answer -> answers.put(answer.question().symbol().name(), answer(answer)));
              root.putIfPresent(
                  "answers", Optional.of(answers).filter(all -> !all.byName.isEmpty()));
            });
    root.putIfPresent("sweep", run.sweep().map(ResultsJson::sweep));
    Fields regressions = new Fields();
    run.regressions()
        .forEach(regressed -> regressions.put(regressed.plan().name(), regression(regressed)));
    root.putIfPresent("regressions", Optional.of(regressions).filter(all -> !all.byName.isEmpty()));
    root.putIfPresent("fit", run.solved().flatMap(Solved::fit).map(ResultsJson::fit));
    return text(root);
  }

  /**
   * What {@code --json} prints when there are no results; the place is left out if it has no line.
   */
  public static String error(String message, Optional<Place> place) {
    Fields error = new Fields().put("message", message);
    place
        .filter(known -> known.line() > 0)
        .ifPresent(
            known ->
                error
                    .put("file", known.file())
                    .put("line", known.line())
                    .put("column", known.column()));
    return text(new Fields().put("format", Scenario.FORMAT).put("error", error));
  }

  private static Fields solution(Account account) {
    Fields solution =
        new Fields()
            .put("kind", account.isClosedForm() ? "closed-form" : "numeric")
            .put("method", account.method());
    if (!account.isClosedForm()) {
      return solution
          .putIfPresent("reason", account.reason())
          .putIfPresent("steps", account.work().map(Account.Work::steps));
    }
    Fields plain = new Fields();
    Fields latex = new Fields();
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

  private static Fields answer(Answer answer) {
    ShownUnit unit = answer.question().unit();
    return new Fields()
        .put("value", unit.tidyFromSi(answer.value().orElse(Double.NaN)))
        .put("unit", unit.text())
        .putIfPresent("formula", answer.formula().map(ResultsJson::plain))
        .putIfPresent("note", answer.note());
  }

  private static Fields sweep(SweepResult sweep) {
    Fields summary = new Fields();
    for (SweepResult.Summary each : sweep.summaries()) {
      summary.put(
          each.name(),
          new Fields()
              .put("unit", each.unit())
              .put("count", each.count())
              .put("min", each.min())
              .put("max", each.max())
              .put("mean", each.mean())
              .put("sd", each.sd())
              .put("p05", each.p05())
              .put("p50", each.p50())
              .put("p95", each.p95()));
    }
    return new Fields()
        .put("cases", sweep.cases())
        .put("failed", sweep.failed())
        .put("summary", summary);
  }

  private static Fields regression(Regressed regressed) {
    LinearFit fit = regressed.fit();
    List<Fields> coefficients =
        fit.terms().stream()
            .map(
                term ->
                    new Fields()
                        .put("term", term.name())
                        .put("estimate", term.estimate())
                        .put("std_error", term.stdError())
                        .put("t", term.t())
                        .put("p", term.p())
                        .put("low", term.low())
                        .put("high", term.high()))
            .toList();
    List<Fields> predictions =
        regressed.forecasts().stream()
            .map(
                each ->
                    new Fields()
                        .put("value", each.value())
                        .put("low", each.low())
                        .put("high", each.high()))
            .toList();
    return new Fields()
        .put("coefficients", coefficients)
        .put("r_squared", fit.rSquared())
        .put("adjusted_r_squared", fit.adjustedRSquared())
        .put("residual_sd", fit.residualSd())
        .put("f", fit.f())
        .put("predictions", predictions);
  }

  private static Fields fit(FitResult fit) {
    Fields parameters = new Fields();
    fit.estimates()
        .forEach(
            each ->
                parameters.put(
                    each.name(),
                    new Fields()
                        .put("estimate", each.value())
                        .put("std_error", each.stdError())
                        .put("unit", each.unit())));
    return new Fields()
        .put("parameters", parameters)
        .put("rss", fit.rss())
        .put("correlations", fit.correlations());
  }

  private static String text(Fields root) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("")
              .withObjectEmptySeparator("");
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, root);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Fields fields) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : fields.byName.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }
}
