package org.odekit.numeric.internal.ivp.loop;

import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.history.History;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.VectorField;

/** Decides whether the step in the result stands, and tells the controller. */
final class StepJudge {
  /** What becomes of a step. */
  enum Outcome {
    ACCEPTED,
    REJECTED,
    /** It is to be taken again from the same slots. */
    RETAKEN
  }

  private final VectorField field;
  private final StepResult result;
  private final StepController controller;
  private final ErrorScale scale;
  private final StepGuard guard;
  private final StepSource source;
  private final @Nullable History history;
  private final @Nullable ConstraintKeeper keeper;

  StepJudge(
      IntegrationLoop loop,
      StepController controller,
      ErrorScale scale,
      StepGuard guard,
      StepSource source,
      @Nullable History history,
      @Nullable ConstraintKeeper keeper) {
    this.field = loop.field;
    this.result = loop.result;
    this.controller = controller;
    this.scale = scale;
    this.guard = guard;
    this.source = source;
    this.history = history;
    this.keeper = keeper;
  }

  /** Whether a step that passes its own verdicts needs nothing else done to it. */
  boolean letsPass() {
    return history == null
        && keeper == null
        && controller.keepsMethod()
        && scale.isSteady()
        && (!controller.isStiff() || guard.conservesNothing());
  }

  /** The step began so long after the start of a run of this span, and may arrive at a pause. */
  Outcome judge(double elapsed, double span, boolean arrives) {
    double[] values = result.values();
    double leeway = values[StepResult.LEEWAY];
    double size = field.slots[field.layout.stepSize];
    boolean plain = leeway > 1 && values[result.plainness] > 0;
    if (!plain && !(leeway > 1 && guard.isDefined())) {
      if (!controller.isTrying()) {
        scale.afterFailure(result, elapsed);
      }
      return reject(size, leeway > 1 ? Double.NaN : leeway);
    }
    // A pulse narrower than this cannot be told from a jump.
    boolean hurried = values[result.haste] > 1 && size > 1e-30 * span + 1e-11 * elapsed;
    if (hurried && !result.isDense()) {
      source.requireDense(true);
      return Outcome.RETAKEN;
    }
    if ((hurried && !guard.resolvesPulses()) || (!plain && !guard.settleZeros(source.steps()))) {
      return reject(size, leeway);
    }
    History.Verdict verdict = history == null ? History.Verdict.KEEP : history.judge();
    if (verdict != History.Verdict.KEEP) {
      return verdict == History.Verdict.RETAKE ? Outcome.RETAKEN : reject(size, leeway);
    }
    if (keeper != null && !keeper.project()) {
      return reject(size, leeway);
    }
    if (controller.isStiff()) {
      guard.conserve();
    }
    controller.accept(size, leeway, arrives);
    return Outcome.ACCEPTED;
  }

  private Outcome reject(double size, double leeway) {
    controller.reject(size, leeway);
    return Outcome.REJECTED;
  }
}
