package org.odekit.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.model.Quantity;
import org.odekit.model.Regression;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.output.Publisher;
import org.odekit.scenarios.internal.output.Report;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.fit.FitStudy;
import org.odekit.scenarios.internal.study.regression.RegressionStudy;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Spelling;

/**
 * What a {@link Study} found. Immutable, and safe to share between threads. A name that the study
 * does not have is an {@link IllegalArgumentException}.
 */
public final class Results {
  private final Run run;

  private Results(Run run) {
    this.run = run;
  }

  static Results of(Scenario scenario) {
    try {
      return new Results(Run.quietly(scenario, Runtime.getRuntime().availableProcessors()));
    } catch (UnsolvableException unsolvable) {
      throw new NoSolutionException(String.valueOf(unsolvable.getMessage()));
    }
  }

  /** A question's answer; empty if it has none, and a warning then says why. */
  public Optional<Quantity> answer(String question) {
    Answer answer = named(question, "question", answers(), each -> each.question().symbol().name());
    return quantity(answer.value().orElse(Double.NaN), answer.question().unit());
  }

  /**
   * The formula for an unknown or for a question's answer, as odekit reads formulas; empty if there
   * is no explicit one.
   */
  public Optional<String> formula(String name) {
    Map<String, Optional<Expr>> formulas = new LinkedHashMap<>();
    solved()
        .problem()
        .unknowns()
        .forEach(unknown -> formulas.put(unknown.symbol().name(), Optional.empty()));
    solved().solution().account().formulas().stream()
        .filter(Account.Formula::isExplicit)
        .forEach(each -> formulas.put(each.unknown().name(), Optional.of(each.right())));
    answers().forEach(answer -> formulas.put(answer.question().symbol().name(), answer.formula()));
    return named(name, "unknown or question", formulas.entrySet(), Map.Entry::getKey)
        .getValue()
        .map(formula -> Print.plain(Layout.DECIMAL.of(formula)));
  }

  /** An unknown's or definition's value at a point; empty outside what was solved. */
  public synchronized Optional<Quantity> value(String name, Quantity at) {
    Expr formula =
        named(name, "unknown or definition", solved().curves().entrySet(), Map.Entry::getKey)
            .getValue();
    double point =
        solved()
            .model()
            .valueFor(
                solved().problem().variable().name(), Source.labelled("point", at.toString()));
    return quantity(
        solved().solution().at(formula, new double[] {point})[0],
        solved().problem().unit(Sym.real(name)));
  }

  /** A fitted parameter's estimate. Its standard error is in {@link #toJson}. */
  public Quantity estimate(String parameter) {
    FitResult.Estimate estimate =
        named(
            parameter,
            "fitted parameter",
            run.study(FitStudy.Result.class)
                .map(study -> study.fit().estimates())
                .orElse(List.of()),
            FitResult.Estimate::name);
    return Quantity.of(estimate.value(), estimate.unit());
  }

  /**
   * A swept parameter's or an answer's value in each case, in its own unit; NaN where there is
   * none.
   *
   * @throws IllegalStateException if the sweep has over 10,000 cases, which are summarised but not
   *     kept
   */
  public double[] column(String name) {
    Optional<SweepResult> swept = run.study(SweepStudy.Result.class).map(SweepStudy.Result::sweep);
    SweepJob.Heading heading =
        named(
            name,
            "column of the sweep",
            swept.map(sweep -> sweep.job().headings()).orElse(List.of()),
            SweepJob.Heading::name);
    if (!swept.orElseThrow().isWhole()) {
      throw new IllegalStateException(
          "a sweep of over 10,000 cases is not kept; 'odekit run' writes one to sweep.csv");
    }
    return swept.orElseThrow().column(heading.name());
  }

  /** A regression, by its name. */
  public Regression regression(String name) {
    return Regression.internalOf(
        named(
                name,
                "regression",
                run.study(RegressionStudy.Result.class)
                    .map(RegressionStudy.Result::regressions)
                    .orElse(List.of()),
                each -> each.plan().name())
            .fit());
  }

  /** What a reader of these results should know. */
  public List<String> warnings() {
    return run.warnings();
  }

  /** The text of results.json. */
  public String toJson() {
    return ResultsJson.of(run);
  }

  /** Writes report.html, report.md, results.json, series.csv and the charts into a folder. */
  public synchronized void writeReport(Path folder) throws IOException {
    Publisher.write(run, folder);
  }

  /** The results in brief, as the terminal shows them. */
  @Override
  public String toString() {
    return PlainText.of(Report.brief(run));
  }

  private Solved solved() {
    return run.solved()
        .orElseThrow(() -> new IllegalArgumentException("this scenario has no model"));
  }

  private List<Answer> answers() {
    return solved().findings().answers();
  }

  private static Optional<Quantity> quantity(double inSi, ShownUnit unit) {
    return Double.isFinite(inSi)
        ? Optional.of(Quantity.of(unit.tidyFromSi(inSi), unit.text()))
        : Optional.empty();
  }

  private static <T> T named(
      String name, String kind, Collection<T> all, Function<T, String> nameOf) {
    return all.stream()
        .filter(each -> nameOf.apply(each).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no "
                        + kind
                        + " '"
                        + name
                        + "'. "
                        + Spelling.hint(name, all.stream().map(nameOf).toList())));
  }
}
