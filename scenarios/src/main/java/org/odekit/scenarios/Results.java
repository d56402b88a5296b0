package org.odekit.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.odekit.model.Quantity;
import org.odekit.model.Regression;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Account;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.Plotted;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.draw.StandaloneCharts;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.library.ResultFields;
import org.odekit.scenarios.internal.output.Publisher;
import org.odekit.scenarios.internal.output.Report;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.regression.Regressed;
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

  /** Those of results.json, made when first wanted. */
  private @Nullable ResultFields fields;

  private @Nullable List<Figure> figures;

  Results(Run run) {
    this.run = run;
  }

  /** The report's title. */
  public String title() {
    return run.scenario().title();
  }

  /** How the model was solved; empty if there is no model. */
  public Optional<SolutionOutcome> solution() {
    return fields().object("solution").map(SolutionOutcome::of);
  }

  /** What became of each question, in the order asked. */
  public Map<String, QuestionOutcome> questions() {
    return fields().objects("answers", QuestionOutcome::of);
  }

  /** What the fit found, if there is one. */
  public Optional<FitOutcome> fit() {
    return fields().object("fit").map(FitOutcome::of);
  }

  /** The optimum, if one was sought. */
  public Optional<OptimumOutcome> optimum() {
    return fields().object("optimum").map(OptimumOutcome::of);
  }

  /** The steady states, if they were sought. */
  public Optional<SteadyOutcome> steadyStates() {
    return fields().object("steady_states").map(SteadyOutcome::of);
  }

  /** What the sweep found, if there is one. */
  public Optional<SweepOutcome> sweep() {
    return fields().object("sweep").map(SweepOutcome::of);
  }

  /** The transfer functions behind the questions' gains and phases. */
  public List<ResponseOutcome> responses() {
    UnaryOperator<String> unitOf =
        state -> Plotted.of(state, solved().model(), ChartRequest.AxisRequest.NONE).own().text();
    return fields().list("frequency_responses", each -> ResponseOutcome.of(each, unitOf));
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

  /** A fitted parameter's estimate. Its standard error is in {@link #fit}. */
  public Quantity estimate(String parameter) {
    Map<String, FitOutcome.Estimate> all = fit().map(FitOutcome::parameters).orElse(Map.of());
    return named(parameter, "fitted parameter", all.entrySet(), Map.Entry::getKey)
        .getValue()
        .value();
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
          "a sweep of over 10,000 cases is not kept; Study.run(rows) hands over every row");
    }
    return swept.orElseThrow().column(heading.name());
  }

  /** A regression, by its name. */
  public Regression regression(String name) {
    return Regression.internalOf(regressed(name).fit());
  }

  /** The predictions that a regression was asked for, in their order. */
  public List<Regression.Prediction> predictions(String regression) {
    return regressed(regression).forecasts().stream()
        .map(
            each ->
                new Regression.Prediction(
                    each.value(), each.low(), each.high(), !each.outside().isEmpty()))
        .toList();
  }

  /** The names of the regressions. */
  public List<String> regressionNames() {
    return regressions().stream().map(each -> each.plan().name()).toList();
  }

  /** The names of the report's charts, which are also those of their files. */
  public List<String> chartNames() {
    return figures().stream().map(Figure::name).toList();
  }

  /**
   * A chart to restyle, as a fresh XChart chart for each of its panels.
   *
   * @param kind {@code HeatMapChart} for a map, {@code CategoryChart} for bars, and {@code XYChart}
   *     for the rest; {@code Object} takes any
   * @throws IllegalArgumentException if the chart is of another kind, which the message names
   */
  public <C> List<C> chart(String name, Class<C> kind) {
    List<?> panels = StandaloneCharts.of(named(name, "chart", figures(), Figure::name));
    for (Object panel : panels) {
      if (!kind.isInstance(panel)) {
        throw new IllegalArgumentException(
            "ask for the chart '" + name + "' as " + panel.getClass().getSimpleName() + ".class");
      }
    }
    return panels.stream().map(kind::cast).toList();
  }

  /** What a reader of these results should know. */
  public List<String> warnings() {
    return run.warnings();
  }

  /** The text of results.json. */
  public String toJson() {
    return fields().json().indented();
  }

  /** Writes report.html, report.md, results.json, series.csv and the charts into a folder. */
  public synchronized void writeReport(Path folder) throws IOException {
    try {
      Publisher.write(run, folder);
    } catch (InputException fault) {
      throw Study.inFull(fault);
    }
  }

  /** The results in brief, as the terminal shows them. */
  @Override
  public String toString() {
    return PlainText.of(Report.brief(run));
  }

  private synchronized ResultFields fields() {
    if (fields == null) {
      fields = new ResultFields(ResultsJson.tree(run));
    }
    return fields;
  }

  /** One that cannot be drawn is left out, and the report says why. */
  private synchronized List<Figure> figures() {
    if (figures == null) {
      figures = Study.translating(() -> Charts.of(run, warning -> {}));
    }
    return figures;
  }

  private List<Regressed> regressions() {
    return run.study(RegressionStudy.Result.class)
        .map(RegressionStudy.Result::regressions)
        .orElse(List.of());
  }

  private Regressed regressed(String name) {
    return named(name, "regression", regressions(), each -> each.plan().name());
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
        .orElseThrow(() -> missing(name, kind, all.stream().map(nameOf).toList()));
  }

  static IllegalArgumentException missing(String name, String kind, List<String> known) {
    return new IllegalArgumentException(
        "there is no " + kind + " '" + name + "'. " + Spelling.hint(name, known));
  }
}
