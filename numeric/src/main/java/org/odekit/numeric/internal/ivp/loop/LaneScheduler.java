package org.odekit.numeric.internal.ivp.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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

  /** The lanes that wait for one step, with their slots in columns. */
  private final class Queue {
    private final GeneratedStep step;
    private final int[] slotsRead;
    private final double[][] read;
    private final double[][] in;
    private final double[][] out;
    private Lane[] waiting = new Lane[width];
    private Lane[] stepping = new Lane[width];
    private int count;

    Queue(GeneratedStep step, int slots) {
      this.step = step;
      slotsRead = step.program().inputsRead();
      read = new double[slotsRead.length][width];
      in = new double[slots][];
      for (int k = 0; k < read.length; k++) {
        in[slotsRead[k]] = read[k];
      }
      out = new double[step.program().outputCount()][width];
    }

    void add(Lane lane, double[] slots) {
      int place = count++;
      waiting[place] = lane;
      for (int k = 0; k < read.length; k++) {
        read[k][place] = slots[slotsRead[k]];
      }
    }
  }

  private final Supplier<Lane> lanes;
  private final Deque<Lane> idle = new ArrayDeque<>();
  private final List<Queue> queues = new ArrayList<>();
  private final int width;
  private long operationsAlone;
  private int active;

  public LaneScheduler(Supplier<Lane> lanes) {
    this(lanes, OPERATIONS_BEFORE_COLUMNS);
  }

  /** Does so much work one case at a time before it takes any together. */
  public LaneScheduler(Supplier<Lane> lanes, long operationsAlone) {
    this.lanes = lanes;
    this.operationsAlone = operationsAlone;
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
    Queue queue = queues.get(0);
    for (Queue other : queues) {
      queue = other.count > queue.count ? other : queue;
    }
    Lane[] stepping = queue.waiting;
    int count = queue.count;
    queue.waiting = queue.stepping;
    queue.stepping = stepping;
    queue.count = 0;
    if (count >= FEWEST_TOGETHER) {
      queue.step.columns().evaluate(queue.in, queue.out, count);
      resumeAll(queue, stepping, count);
    } else {
      for (int i = 0; i < count; i++) {
        finishAlone(stepping[i], queue.step);
      }
    }
  }

  private void resumeAll(Queue queue, Lane[] stepping, int count) {
    boolean dense = queue.step.isDense();
    for (int i = 0; i < count; i++) {
      IntegrationLoop loop = stepping[i].loop();
      loop.result.readColumns(queue.out, i, dense);
      GeneratedStep next = loop.resume();
      if (next == queue.step) {
        queue.add(stepping[i], loop.field.slots);
      } else {
        enqueue(stepping[i], next);
      }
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
    double[] slots = lane.loop().field.slots;
    for (Queue queue : queues) {
      if (queue.step == step) {
        queue.add(lane, slots);
        return;
      }
    }
    queues.add(new Queue(step, slots.length));
    enqueue(lane, step);
  }
}
