package org.odekit.model.internal.question.watch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.response.ResponseModel;
import org.odekit.numeric.internal.ivp.limit.LimitWatcher;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Takes a gain or a phase: at once from linear equations, and else when the run has settled. Unlike
 * other watchers it allocates, as each case has matrices of its own to factor.
 */
public final class ResponseWatcher extends ProbeWatcher {
  private final ResponseModel model;
  private final ProbeKind kind;
  private final int frequency;
  private final @Nullable LimitWatcher limit;
  private int[] slots = {};
  private double @Nullable [] first;
  private double w;

  /** The frequency is the case's number of this place. */
  public ResponseWatcher(
      ResponseModel model, ProbeKind kind, int frequency, Optional<LimitWatcher.Setup> settling) {
    this.model = model;
    this.kind = kind;
    this.frequency = frequency;
    this.limit = settling.map(LimitWatcher::new).orElse(null);
  }

  @Override
  protected double begin(double[] numbers) {
    w = numbers[frequency];
    first = null;
    if (limit != null) {
      limit.reset(numbers[WatchPlan.FROM], numbers[WatchPlan.TO], numbers[WatchPlan.FROM]);
    }
    waitFor(numbers[WatchPlan.FROM]);
    return numbers[WatchPlan.TO];
  }

  @Override
  public boolean followsSteps() {
    return limit != null;
  }

  @Override
  public void afterStep(IntegrationLoop loop, double part) {
    if (limit != null && isWatching()) {
      limit.afterStep(loop, part);
    }
  }

  @Override
  protected void atInstant(IntegrationLoop loop) {
    if (first == null) {
      first = point(loop);
    }
    if (limit == null) {
      respond(first, first);
      return;
    }
    limit.afterEvents(loop);
    waitFor(limit.nextTime());
    if (loop.ending() != null) {
      finish(NONE);
    } else if (!isWatching()) {
      if (limit.verdict(Ending.complete(loop.field.time())).kind() == Tendency.Kind.SETTLES) {
        respond(first, point(loop));
      } else {
        finish(NONE);
      }
    }
  }

  private double[] point(IntegrationLoop loop) {
    List<Sym> symbols = model.symbols();
    if (slots.length == 0) {
      slots =
          symbols.stream().limit(symbols.size() - 1).mapToInt(loop.field.system::slot).toArray();
    }
    double[] point = new double[symbols.size()];
    Arrays.setAll(point, i -> i < slots.length ? loop.field.slots[slots[i]] : loop.field.time());
    return point;
  }

  private void respond(double[] start, double[] last) {
    try {
      finish(model.holdsAt(start) ? model.about(start, last).read(kind, w).value() : DOUBT);
    } catch (UndefinedException noResponse) {
      finish(NONE);
    }
  }
}
