package org.odekit.scenarios;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.odekit.model.DomainModel;
import org.odekit.model.Quantity;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.check.Checker;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.run.ChartRules;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.fit.FitStudy;
import org.odekit.scenarios.internal.study.regression.RegressionPlan;
import org.odekit.scenarios.internal.study.regression.RegressionStudy;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * What to find out about a model: questions, a sweep, regressions and a fit. Immutable: each method
 * returns a changed copy. Formulas are written as in scenario files.
 *
 * <pre>{@code
 * Results results = Study.of(tank).ask("settle", "when(Q = 25.5 lb) in min").run();
 * }</pre>
 */
public final class Study {
  private record Swept(Source name, Function<Checked, Factor> factor) {}

  private record Measurements(List<String> estimate, Function<Checked, FitPlan> plan) {}

  private final String title;
  private final Draft draft;
  private final List<Swept> swept;
  private final List<Draft.Entry> regressions;
  private final Optional<Measurements> fit;

  private Study(
      String title,
      Draft draft,
      List<Swept> swept,
      List<Draft.Entry> regressions,
      Optional<Measurements> fit) {
    this.title = title;
    this.draft = draft;
    this.swept = swept;
    this.regressions = regressions;
    this.fit = fit;
  }

  /** A study that so far only solves the model. */
  public static Study of(DomainModel model) {
    Draft draft = model.model().internalDraft();
    return new Study(
        draft.predefined == null ? "Study" : draft.predefined.text(),
        draft,
        List.of(),
        List.of(),
        Optional.empty());
  }

  /**
   * Runs a scenario file, writing nothing.
   *
   * @throws IllegalArgumentException if the file is at fault; the message gives the line and column
   * @throws NoSolutionException if no solution can be given
   */
  public static Results runFile(Path scenario) {
    Scenario read = ScenarioSource.of(scenario).read(Overrides.NONE);
    ChartRules.check(read);
    return Results.of(read);
  }

  /** Sets the title of the report and of its first chart. */
  public Study title(String text) {
    return new Study(text, draft, swept, regressions, fit);
  }

  /** Adds a question, such as {@code "limit(Q) in lb"}. Later ones may use its name. */
  public Study ask(String name, String question) {
    Draft more = draft.copy();
    more.questions.add(entry(name, question));
    return new Study(title, more, swept, regressions, fit);
  }

  /** Sweeps a parameter over these values. Several sweeps are crossed; the last varies fastest. */
  public Study sweep(String parameter, List<Quantity> values) {
    List<Quantity> kept = List.copyOf(values);
    return sweep(
        parameter,
        kept.size(),
        model ->
            new Factor.Listed(
                Sym.real(parameter),
                kept.stream().mapToDouble(value -> inSi(model, parameter, value)).toArray(),
                false));
  }

  /** Sweeps a parameter over evenly spaced values, both ends included. */
  public Study sweep(String parameter, Quantity from, Quantity to, int points) {
    return sweep(
        parameter,
        points,
        model ->
            Factor.Range.of(
                Sym.real(parameter),
                inSi(model, parameter, from),
                inSi(model, parameter, to),
                points,
                false));
  }

  private Study sweep(String parameter, int levels, Function<Checked, Factor> factor) {
    Source name = Source.labelled("sweep", parameter);
    if (levels < 1 || swept.stream().anyMatch(earlier -> earlier.name().equals(name))) {
      throw name.fault("a parameter is swept once, over at least one value", "");
    }
    return new Study(title, draft, plus(swept, new Swept(name, factor)), regressions, fit);
  }

  /**
   * Adds a regression over the sweep's parameters and answers, such as {@code "ln(settle) ~
   * ln(inflow)"}.
   */
  public Study regress(String name, String formula) {
    return new Study(title, draft, swept, plus(regressions, entry(name, formula)), fit);
  }

  /**
   * Estimates parameters from measurements of one unknown or definition, starting from the model's
   * values. The questions then use the estimates. A value of NaN is a missing measurement.
   */
  public Study fit(
      List<String> estimate,
      String measured,
      double[] times,
      String timeUnit,
      double[] values,
      String valueUnit) {
    if (estimate.isEmpty() || times.length != values.length) {
      throw new IllegalArgumentException(
          "a fit needs parameters to estimate, and one value for each time");
    }
    List<String> names = List.copyOf(estimate);
    double[] keptTimes = times.clone();
    double[] keptValues = values.clone();
    Source place = Source.labelled("fit", measured);
    return new Study(
        title,
        draft,
        swept,
        regressions,
        Optional.of(
            new Measurements(
                names,
                model -> {
                  ShownUnit time =
                      model.unitFor(
                          model.problem().variable().name(), Source.labelled("unit", timeUnit));
                  Expr formula = model.formula(place);
                  ShownUnit unit = model.unitFor(measured, Source.labelled("unit", valueUnit));
                  FitPlan.Series series =
                      new FitPlan.Series(
                          measured,
                          formula,
                          DoubleStream.of(keptValues).map(unit::toSi).toArray(),
                          unit);
                  return new FitPlan(
                      place,
                      names.stream().map(Sym::real).toList(),
                      DoubleStream.of(keptTimes).map(time::toSi).toArray(),
                      List.of(series));
                })));
  }

  /**
   * Checks and solves the model and does all that was asked, on every core, writing nothing.
   *
   * @throws IllegalArgumentException if a formula, unit or value is at fault
   * @throws NoSolutionException if no solution can be given
   */
  public Results run() {
    Stream<Source> estimated =
        fit.stream()
            .flatMap(each -> each.estimate().stream())
            .map(name -> Source.labelled("fit", name));
    Checked model =
        Checker.check(draft)
            .varying(Stream.concat(swept.stream().map(Swept::name), estimated).toList());
    Optional<SweepPlan> plan =
        swept.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new SweepPlan(swept.stream().map(each -> each.factor().apply(model)).toList()));
    List<RegressionPlan> plans =
        regressions.stream()
            .map(
                each ->
                    RegressionPlan.overSweep(
                        each.name().text(),
                        each.value(),
                        Optional.empty(),
                        SweepJob.headings(
                            plan.orElseThrow(
                                () ->
                                    each.value()
                                        .fault(
                                            "there is no sweep to regress over",
                                            "For other data, use Regression.of.")),
                            model.problem())))
            .toList();
    List<StudyPlan> studies = new ArrayList<>();
    fit.ifPresent(each -> studies.add(new FitStudy(each.plan().apply(model))));
    plan.ifPresent(each -> studies.add(new SweepStudy(each)));
    studies.add(new RegressionStudy(plans));
    return Results.of(
        new Scenario(
            title,
            List.of(),
            model.nomenclature(),
            "",
            List.of(),
            Map.of(),
            Optional.of(model),
            Scenario.USUAL_POINTS,
            List.copyOf(studies),
            Optional.empty(),
            model.warnings()));
  }

  private static double inSi(Checked model, String parameter, Quantity value) {
    return model.valueFor(parameter, Source.labelled(parameter, value.toString()));
  }

  private static Draft.Entry entry(String name, String formula) {
    return new Draft.Entry(Source.labelled("name", name), Source.labelled(name, formula));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
