package org.odekit.scenarios.internal.study;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * The model as a study finds it: with the values that the earlier studies chose. For one thread.
 */
public final class StudyContext {
  /** Runs a sweep somewhere: on threads, with or without files, or on a cluster. */
  public interface Sweeper {
    SweepResult run(SweepJob job) throws IOException;
  }

  private record Setting(
      Checked model, PreparedProblem prepared, Values values, Map<Sym, String> chosen) {}

  private final Optional<Setting> setting;
  private final Nomenclature names;
  private final List<StudyPlan> plans;
  private final Sweeper sweeper;
  private @Nullable Solved solved;

  private StudyContext(
      Optional<Setting> setting, Nomenclature names, List<StudyPlan> plans, Sweeper sweeper) {
    this.names = names;
    this.setting = setting;
    this.plans = plans;
    this.sweeper = sweeper;
  }

  /** With the file's own values. */
  public static StudyContext of(
      Optional<Checked> model, Nomenclature names, List<StudyPlan> plans, Sweeper sweeper) {
    Progress.begin("preparing the equations");
    return new StudyContext(
        model.map(
            checked ->
                new Setting(
                    checked,
                    new PreparedProblem(checked.problem()),
                    Values.of(checked.problem()),
                    Map.of())),
        names,
        plans,
        sweeper);
  }

  /** With other values; a word such as "fitted" says how these parameters came by theirs. */
  public StudyContext choosing(Values values, List<Sym> parameters, String how) {
    Map<Sym, String> chosen = new HashMap<>(setting.orElseThrow().chosen());
    parameters.forEach(parameter -> chosen.put(parameter, how));
    return new StudyContext(
        Optional.of(new Setting(model(), prepared(), values, Map.copyOf(chosen))),
        names,
        plans,
        sweeper);
  }

  /** Also of a scenario that has no model. */
  public Nomenclature names() {
    return names;
  }

  public Checked model() {
    return setting.orElseThrow().model();
  }

  public Problem problem() {
    return model().problem();
  }

  public PreparedProblem prepared() {
    return setting.orElseThrow().prepared();
  }

  public Values values() {
    return setting.orElseThrow().values();
  }

  /** The solution and the answers at these values, found when first wanted. */
  public Solved solved() {
    if (solved == null) {
      solved =
          new Solved(
              model(),
              prepared(),
              setting.orElseThrow().chosen(),
              Questions.answer(prepared(), values()));
    }
    return solved;
  }

  /** The scenario's studies of one kind, earlier and later. */
  public <T> Stream<T> plans(Class<T> kind) {
    return Studies.all(plans, kind);
  }

  public Sweeper sweeper() {
    return sweeper;
  }
}
