package org.odekit.scenarios;

import static org.odekit.model.internal.edit.KeyEdits.NONE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.DataTable;
import org.odekit.model.DomainModel;
import org.odekit.model.Model;
import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.library.EditedScenario;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.ScenarioReader;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.scenarios.internal.sweep.SweepRunner;
import org.odekit.symbolic.internal.syntax.Spelling;

/**
 * A model and what to find out about it: all that a scenario file can say. Immutable: each method
 * returns a changed copy, in which a name or section that was given before has its later meaning.
 * Formulas are written as in scenario files.
 *
 * <pre>{@code
 * Results results = Study.of(tank).ask("settle", "when(Q = 25.5 lb) in min").run();
 * }</pre>
 *
 * <p>A study is checked as a whole when it is used. A fault is then an {@link
 * IllegalArgumentException} that names the key, quotes the text and gives the likely fix, and a
 * sound model that cannot be solved is a {@link NoSolutionException}.
 */
public final class Study {
  private static final int MOST_THREADS = 1024;

  /** Which way to solve. */
  public enum Method {
    /** By a closed form if there is one, else numerically. */
    AUTO,
    /** By a closed form, or not at all. */
    EXACT,
    /** Numerically. */
    NUMERIC
  }

  final EditedScenario scenario;
  private final int threads;

  private Study(EditedScenario scenario, int threads) {
    this.scenario = scenario;
    this.threads = threads;
  }

  private Study(EditedScenario scenario) {
    this(scenario, Runtime.getRuntime().availableProcessors());
  }

  /** A study that so far only solves the model. */
  public static Study of(DomainModel model) {
    KeyEdits keys = model.model().internalDraft();
    return new Study(EditedScenario.blank(keys.text("model").orElse("Study")).with(keys));
  }

  /** A study for regressions over tables, which need no model. */
  public static Study withoutModel() {
    return of(Model.of());
  }

  /**
   * The study that a scenario file states, to change or to run.
   *
   * @throws IllegalArgumentException if the file cannot be read as YAML
   */
  public static Study load(Path scenario) {
    return new Study(translating(() -> EditedScenario.load(scenario)));
  }

  /**
   * Runs a scenario file, writing nothing.
   *
   * @throws IllegalArgumentException if the file is at fault; the message gives the line and column
   * @throws NoSolutionException if no solution can be given
   */
  public static Results runFile(Path scenario) {
    return load(scenario).run();
  }

  /**
   * Changes the model, as in {@code change(model -> model.parameter("k", "2 /h"))}. The function is
   * given an empty model, and what it adds to that is added to this study's.
   */
  public Study change(UnaryOperator<Model> additions) {
    return with(additions.apply(Model.of()).internalDraft());
  }

  /** Sets the title of the report and of its first chart. */
  public Study title(String text) {
    return with(text.isBlank() ? NONE.remove("title") : NONE.set("title", text));
  }

  /** Sets the paragraphs of plain text that the report shows under its title. */
  public Study notes(String... paragraphs) {
    return with(NONE.set("notes", List.of(paragraphs)));
  }

  /** Gives a name the label that reports and charts show. */
  public Study describe(String name, String label) {
    return with(NONE.set("describe", name, label));
  }

  /** Gives a name a symbol, such as {@code c_in}, and a label unless that is empty. */
  public Study describe(String name, String symbol, String label) {
    KeyEdits keys = NONE.set("symbol", symbol);
    return with(NONE.set("describe", name, label.isEmpty() ? keys : keys.set("label", label)));
  }

  /** Chooses how to solve. */
  public Study method(Method method) {
    return with(NONE.set("solver", "method", method));
  }

  /** Sets the integrator's relative tolerance, from 1e-15 to 0.1. */
  public Study relativeTolerance(double rtol) {
    return with(NONE.set("solver", "rtol", rtol));
  }

  /** Sets the integrator's absolute tolerance, in SI units. */
  public Study absoluteTolerance(double atol) {
    return with(NONE.set("solver", "atol", atol));
  }

  /** Sets the number of rows in series.csv. */
  public Study seriesPoints(int rows) {
    return with(NONE.set("span", "points", rows));
  }

  /** Runs a sweep on so many threads, in place of one for each core. The results are the same. */
  public Study threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MOST_THREADS + ", not " + count);
    }
    return new Study(scenario, count);
  }

  /** Adds a question, such as {@code "limit(Q) in lb"}. Later ones may use its name. */
  public Study ask(String name, String question) {
    return with(NONE.set("questions", name, question));
  }

  /** Adds to the sweep, so that a loaded file can be given another seed or one more parameter. */
  public Study sweep(SweepSpec sweep) {
    return with(sweep.keys.under("sweep"));
  }

  /** Sweeps a parameter over these values. Several sweeps are crossed; the last varies fastest. */
  public Study sweep(String parameter, List<Quantity> values) {
    return sweep(SweepSpec.empty().values(parameter, values));
  }

  /** Sweeps a parameter over evenly spaced values, both ends included. */
  public Study sweep(String parameter, Quantity from, Quantity to, int points) {
    return sweep(SweepSpec.empty().range(parameter, from, to, points));
  }

  /** Leaves out a section by its key in a file, such as {@code "sweep"} or {@code "conditions"}. */
  public Study without(String section) {
    if (!ScenarioReader.keys().contains(section)) {
      throw new IllegalArgumentException(
          "there is no section '"
              + section
              + "'. "
              + Spelling.hint(section, ScenarioReader.keys()));
    }
    return with(NONE.remove(section));
  }

  /** Adds a regression. */
  public Study regress(String name, RegressionSpec regression) {
    return with(NONE.set("regress", name, regression.keys));
  }

  /**
   * Adds a regression over the sweep's parameters and answers, such as {@code "ln(settle) ~
   * ln(inflow)"}.
   */
  public Study regress(String name, String formula) {
    return regress(name, RegressionSpec.overSweep(formula));
  }

  /** Estimates parameters first. The rest of the study then uses the estimates. */
  public Study fit(FitSpec fit) {
    return with(NONE.set("fit", fit.keys));
  }

  /**
   * Estimates parameters from measurements of one unknown or definition, starting from the model's
   * values. The questions then use the estimates. A value of NaN is a missing measurement, and the
   * times must lie within the span.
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
    // A table's column cannot be a derivative, so that becomes a definition.
    String column = measured.replace("'", "_prime");
    DataTable data =
        DataTable.empty().column("time", timeUnit, times).column(column, valueUnit, values);
    return (column.equals(measured) ? this : change(model -> model.define(column, measured)))
        .fit(FitSpec.of(data, estimate.toArray(String[]::new)));
  }

  /** Seeks an optimum, after any fit. The rest of the study then uses its values. */
  public Study optimize(OptimumSpec optimum) {
    return with(NONE.set("optimize", optimum.keys));
  }

  /** Seeks the steady states. */
  public Study steadyStates(SteadySpec search) {
    return with(NONE.set("steady_states", search.keys));
  }

  /** Draws just these charts, in place of those that the run would pick. */
  public Study charts(ChartSpec... charts) {
    return with(NONE.set("charts", Stream.of(charts).map(chart -> chart.keys).toList()));
  }

  /**
   * Checks and solves the model and does all that was asked, writing nothing.
   *
   * @throws IllegalArgumentException if a formula, unit or value is at fault
   * @throws NoSolutionException if no solution can be given
   */
  public Results run() {
    return runWith(job -> SweepRunner.run(job, threads));
  }

  /**
   * As {@link #run()}, and hands over every row of the sweep, in order and on the calling thread.
   * An exception from the consumer ends the run.
   */
  public Results run(Consumer<SweepRow> rows) {
    return runWith(job -> SweepRunner.stream(job, threads, SweepRow.maker(job), rows));
  }

  /** Starts {@link #run()} on a thread of its own, to be watched or cancelled. */
  public RunningStudy start() {
    return RunningStudy.start(this::run);
  }

  /** Starts {@link #run(Consumer)} on a thread of its own, which then calls the consumer. */
  public RunningStudy start(Consumer<SweepRow> rows) {
    return RunningStudy.start(() -> run(rows));
  }

  /**
   * The model as a function, for a loop of your own. Other parameters have the study's values,
   * after any fit and optimum.
   *
   * @param parameters what the function takes, each with its unit, as in {@code "k in 1/h"}; a
   *     plain number has none
   * @param answers the questions that it answers, written in the same way
   */
  public CompiledModel compile(List<String> parameters, List<String> answers) {
    return translating(() -> new CompiledModel(scenario, parameters, answers));
  }

  /**
   * The model's equations for Hipparchus's integrators, after any fit and optimum.
   *
   * @throws IllegalArgumentException if the model has what that interface cannot hold: events,
   *     delays, algebraic equations without a formula, or conditions at several points
   */
  public FirstOrderOde ode() {
    return translating(() -> new FirstOrderOde(scenario.model(List.of())));
  }

  /**
   * The model linearised about the steady state that it settles to, after any fit and optimum.
   *
   * @param output an unknown or a definition
   * @param input a parameter
   * @throws NoSolutionException if it does not settle, or if four matrices cannot hold its
   *     response, as with dead time
   */
  public StateSpace stateSpace(String output, String input) {
    return translating(() -> new StateSpace(scenario, output, input));
  }

  private Study with(KeyEdits keys) {
    return new Study(scenario.with(keys), threads);
  }

  private Results runWith(Function<SweepJob, SweepResult> sweeper) {
    return translating(() -> new Results(Run.quietly(scenario.read(), sweeper)));
  }

  /** A program sees only an exception's message, so that gets the line and the hint too. */
  static IllegalArgumentException inFull(InputException fault) {
    return new IllegalArgumentException(fault.display(), fault);
  }

  /** Does work, and throws its failures as the exceptions that the API promises. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException fault) {
      throw inFull(fault);
    } catch (UnsolvableException unsolvable) {
      throw new NoSolutionException(String.valueOf(unsolvable.getMessage()));
    }
  }
}
