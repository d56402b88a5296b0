package org.odekit.scenarios.internal.explore;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.Html;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.explore.control.ControlReader;
import org.odekit.scenarios.internal.explore.control.ParameterControl;
import org.odekit.scenarios.internal.explore.view.ChartReadout;
import org.odekit.scenarios.internal.explore.view.ChartView;
import org.odekit.scenarios.internal.explore.view.PinnedCurves;
import org.odekit.scenarios.internal.explore.view.Snapshot;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.output.Publisher;
import org.odekit.scenarios.internal.output.Report;
import org.odekit.scenarios.internal.run.FailureText;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.scenario.StudyKind;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.YamlReader;
import org.odekit.symbolic.internal.expr.Sym;

/** Runs the texts that a page sends, and keeps what makes the next one quick. */
public final class Explorer implements AutoCloseable {
  /**
   * Results that can still be zoomed, read off or pinned. Each use of a pin keeps it among them.
   */
  private static final int MOST_KEPT = 24;

  private static final Duration REHEARSAL = Duration.ofSeconds(6);
  private static final int MOST_REHEARSED = 300;

  private final OpenScenario file;
  private final LatestRun runs = new LatestRun();
  private final Map<Long, Snapshot> snapshots = new LinkedHashMap<>(MOST_KEPT, 1, true);
  private long lastId;
  private volatile @Nullable PreparedProblem prepared;
  private volatile @Nullable Run studied;

  public Explorer(OpenScenario file) {
    this.file = file;
  }

  /** Sends the text's {@code outline}, and then its {@code result}. */
  public LatestRun.Job solve(String text, boolean withStudies, ChartView view) {
    return runs.start(
        messages -> result(text, withStudies, view, messages, this::keep), this::failure);
  }

  /** Sends the {@code report} that {@code run} would write, studies and all. */
  public LatestRun.Job report(String text) {
    return runs.start(
        messages -> new JsonObject().put("report", Publisher.html(withStudies(read(text)))),
        this::failure);
  }

  /**
   * Redraws a text for nobody until a request comes, while the user is still reading the page. Java
   * compiles what it has run often, and until then a redraw takes several times as long.
   */
  public void rehearse(String text) {
    long end = System.nanoTime() + REHEARSAL.toNanos();
    runs.start(
        messages -> {
          for (int round = 0; round < MOST_REHEARSED && end - System.nanoTime() > 0; round++) {
            result(text, false, ChartView.USUAL, messages, unkept -> {}).line();
          }
          return new JsonObject();
        },
        this::failure);
  }

  /** An earlier result's charts in another view; empty if it is no longer kept. */
  public Optional<JsonObject> redraw(long id, ChartView view) {
    return snapshot(id).map(shown -> view.draw(shown, pinned(view), warning -> {}));
  }

  /** The values on an earlier result's chart near a point. */
  public Optional<JsonObject> readOff(long id, ChartView view, ChartReadout.Pointer pointer) {
    return snapshot(id)
        .map(shown -> ChartReadout.at(new PinnedCurves(shown, pinned(view)).figures(), pointer));
  }

  /** The {@code error} that a page shows; it has a line only if the fault is in the text. */
  public JsonObject failure(Throwable failure) {
    JsonObject error = new JsonObject();
    if (!(failure instanceof InputException fault)) {
      error.put("message", FailureText.of(failure));
    } else if (fault.place().file().equals(file.name()) && fault.place().line() > 0) {
      error.put("message", fault.cause()).put("hint", fault.hint());
      error.put("line", fault.place().line()).put("column", fault.place().column());
    } else {
      error.put("message", fault.place() + ": " + fault.cause()).put("hint", fault.hint());
    }
    return new JsonObject().put("error", error);
  }

  private JsonObject result(
      String text,
      boolean withStudies,
      ChartView view,
      Consumer<JsonObject> messages,
      Consumer<Snapshot> keeper) {
    Scenario scenario = read(text);
    Mapping root = YamlReader.read(file.name(), scenario.text()).asMapping("a scenario");
    List<ParameterControl> controls =
        scenario
            .model()
            .map(model -> ControlReader.read(scenario.text(), root, model))
            .orElse(List.of());
    messages.accept(
        new JsonObject()
            .put(
                "outline",
                new JsonObject()
                    .put("title", scenario.title())
                    .put("studies", StudyKind.keysIn(root))
                    .put(
                        "parameters",
                        controls.stream()
                            .map(control -> control.json(scenario.nomenclature()))
                            .toList())));

    // Regressions alone leave nothing to show without their study.
    Run run =
        withStudies || scenario.model().isEmpty()
            ? withStudies(scenario)
            : Run.withoutStudies(scenario, prepared(scenario.model().get().problem()));
    Progress.begin("drawing the charts");
    Snapshot shown = Snapshot.of(nextId(), run, controls);
    List<String> warnings = new ArrayList<>(shown.warnings());
    JsonObject drawing = view.draw(shown, pinned(view), warnings::add);
    keeper.accept(shown);
    Report.Live parts = Report.live(run);
    Nomenclature names = scenario.nomenclature();
    return new JsonObject()
        .put(
            "result",
            new JsonObject()
                .put("id", shown.id())
                .put("answers", Html.fragment(parts.answers(), names))
                .put("studies", Html.fragment(parts.studies(), names))
                .put("solution", Html.fragment(parts.solution(), names))
                .put("studied", !run.studies().isEmpty())
                .put(
                    "chosen",
                    run.solved().map(solved -> chosen(solved, controls)).orElse(List.of()))
                .put("warnings", warnings)
                .put("drawing", drawing));
  }

  private Scenario read(String text) {
    Progress.begin("reading the scenario");
    return file.read(text);
  }

  /** A slider changes only values, so the formulas and the compiled code are those of before. */
  PreparedProblem prepared(Problem problem) {
    PreparedProblem known = prepared;
    if (known == null || !known.serves(problem)) {
      Progress.begin("preparing the equations");
      known = new PreparedProblem(problem);
      prepared = known;
    }
    return known;
  }

  /** The latest is kept, so that the report does not repeat a long sweep. */
  private Run withStudies(Scenario scenario) {
    Run known = studied;
    if (known == null || !known.scenario().fingerprint().equals(scenario.fingerprint())) {
      known = Run.quietly(scenario, Runtime.getRuntime().availableProcessors());
      studied = known;
    }
    return known;
  }

  /** The values that studies found, as the fields would hold them. */
  private static List<JsonObject> chosen(Solved solved, List<ParameterControl> controls) {
    List<JsonObject> found = new ArrayList<>();
    for (ParameterControl control : controls) {
      Sym symbol = Sym.real(control.name());
      if (solved.chosen().containsKey(symbol) && control.slider().isPresent()) {
        double si = solved.solution().values().get(symbol);
        found.add(
            new JsonObject()
                .put("name", control.name())
                .put(
                    "value",
                    control.slider().get().number().valueFor(si, control.name(), solved.model())));
      }
    }
    return found;
  }

  private synchronized long nextId() {
    return ++lastId;
  }

  private synchronized void keep(Snapshot snapshot) {
    snapshots.put(snapshot.id(), snapshot);
    if (snapshots.size() > MOST_KEPT) {
      snapshots.remove(snapshots.keySet().iterator().next());
    }
  }

  private synchronized Optional<Snapshot> snapshot(long id) {
    return Optional.ofNullable(snapshots.get(id));
  }

  private List<Snapshot> pinned(ChartView view) {
    return view.pins().stream().flatMap(id -> snapshot(id).stream()).toList();
  }

  @Override
  public void close() {
    runs.close();
  }
}
