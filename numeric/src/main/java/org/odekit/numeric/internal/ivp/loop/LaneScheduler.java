package org.odekit.numeric.internal.ivp.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.step.GeneratedStep;

/**
 * Integrates many cases at once, for one thread. Each lane runs its own {@link IntegrationLoop},
 * and queues for the generated step that it wants next; the longest queue is then stepped in vector
 * instructions. So a lane that meets an event, or turns stiff, steps aside and rejoins. A case's
 * answers depend on that case alone.
 */
public final class LaneScheduler {
  private static final int MOST_LANES = 256;

  /** Long programs get fewer lanes, so that their columns stay in the cache. */
  private static final int NUMBERS_IN_THE_CACHE = 100_000;

  /** For fewer cases than this, starting the vector loops costs more than they save. */
  private static final int FEWEST_TOGETHER = 12;

  /** A short sweep does not repay compiling the vector loops, so this much work comes first. */
  private static final long OPERATIONS_BEFORE_COLUMNS = 1_000_000;

  /** One place for a case in progress. */
  public interface Lane {
    IntegrationLoop loop();

    /** Begins a case; false if it needs no integrating. */
    boolean begin(int index);

    /** Hands over the answers of the case that has ended. */
    void collect();
  }

  private final Supplier<Lane> lanes;
  private final Deque<Lane> idle = new ArrayDeque<>();
  private final List<LaneQueue> queues = new ArrayList<>();
  private final BiConsumer<Lane, @Nullable GeneratedStep> leaving = this::enqueue;
  private final int width;
  private long operationsAlone = OPERATIONS_BEFORE_COLUMNS;
  private int active;

  public LaneScheduler(Supplier<Lane> lanes) {
    this.lanes = lanes;
    Lane first = lanes.get();
    idle.push(first);
    int numbers = 4 * first.loop().field.layout.length;
    width = Math.max(FEWEST_TOGETHER, Math.min(MOST_LANES, NUMBERS_IN_THE_CACHE / numbers));
  }

  /** Integrates the cases numbered below a count. */
  public void run(int count) {
    int next = 0;
    while (next < count || active > 0) {
      while (next < count && active < (operationsAlone > 0 ? 1 : width)) {
        Lane lane = idle.isEmpty() ? lanes.get() : idle.pop();
        if (lane.begin(next++)) {
          active++;
          enqueue(lane, lane.loop().proceed());
        } else {
          idle.push(lane);
        }
      }
      if (active > 0) {
        stepLongestQueue();
      }
    }
  }

  private void stepLongestQueue() {
    LaneQueue queue = queues.get(0);
    for (int k = 1; k < queues.size(); k++) {
      queue = queues.get(k).count() > queue.count() ? queues.get(k) : queue;
    }
    if (queue.count() >= FEWEST_TOGETHER) {
      queue.advance(leaving);
    } else {
      finishAlone(queue.remove(), queue.step);
    }
  }

  /** Unless its first steps bring the work to where lanes are taken together. */
  private void finishAlone(Lane lane, GeneratedStep first) {
    IntegrationLoop loop = lane.loop();
    boolean early = operationsAlone > 0;
    GeneratedStep step = first;
    while (step != null && (operationsAlone > 0 || !early)) {
      operationsAlone -= step.program().size();
      step.take(loop.field, loop.result);
      step = loop.resume();
    }
    enqueue(lane, step);
  }

  private void enqueue(Lane lane, @Nullable GeneratedStep step) {
    if (step == null) {
      lane.collect();
      idle.push(lane);
      active--;
      return;
    }
    for (int k = 0; k < queues.size(); k++) {
      if (queues.get(k).step == step) {
        queues.get(k).add(lane);
        return;
      }
    }
    queues.add(new LaneQueue(step, lane.loop(), width));
    enqueue(lane, step);
  }
}
