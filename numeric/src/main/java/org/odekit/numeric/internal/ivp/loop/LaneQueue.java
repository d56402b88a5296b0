package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.step.GeneratedStep;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.SlotLayout;

/**
 * The lanes that want one generated step, with their slots in columns. After a step in which
 * nothing happens a lane cruises: its states move from column to column, and its loop only chooses
 * the next size. Any other lane steps aside into its loop, and rejoins this queue or another.
 */
final class LaneQueue {
  final GeneratedStep step;

  private final SlotLayout layout;
  private final StepResult shape;
  private final int[] slotsRead;

  /** Those of them that change at an input's knot. */
  private final int[] clockSlots;

  private final double[][] read;
  private final double[][] in;
  private final double[][] out;

  /** Each state's largest size while its lane has been cruising. */
  private final double[][] peaks;

  private final LaneScheduler.Lane[] lanes;
  private final IntegrationLoop[] loops;

  /** Whether a lane's states are in the columns alone. */
  private final boolean[] cruising;

  private final int[] aside;
  private int count;

  LaneQueue(GeneratedStep step, IntegrationLoop model, int width) {
    this.step = step;
    layout = model.field.layout;
    shape = model.result;
    slotsRead =
        Stream.of(
                Arrays.stream(step.program().inputsRead()),
                IntStream.of(SlotLayout.OFFSET),
                IntStream.range(layout.rates, layout.floors))
            .flatMapToInt(slots -> slots)
            .sorted()
            .distinct()
            .toArray();
    clockSlots =
        Arrays.stream(slotsRead)
            .filter(
                slot -> slot == SlotLayout.ORIGIN || (slot >= layout.levels && slot < layout.modes))
            .toArray();
    read = new double[slotsRead.length][width];
    in = new double[layout.length][];
    for (int k = 0; k < read.length; k++) {
      in[slotsRead[k]] = read[k];
    }
    out = step.program().outputColumns(width);
    peaks = new double[layout.size][width];
    lanes = new LaneScheduler.Lane[width];
    loops = new IntegrationLoop[width];
    cruising = new boolean[width];
    aside = new int[width];
  }

  int count() {
    return count;
  }

  void add(LaneScheduler.Lane lane) {
    lanes[count] = lane;
    loops[count] = lane.loop();
    cruising[count] = false;
    gather(count++);
  }

  /** Takes the last lane out, with its states back in its own slots. */
  LaneScheduler.Lane remove() {
    bringBack(--count);
    return lanes[count];
  }

  private void gather(int place) {
    double[] slots = loops[place].field.slots;
    for (int k = 0; k < read.length; k++) {
      read[k][place] = slots[slotsRead[k]];
    }
  }

  private void bringBack(int place) {
    if (cruising[place]) {
      cruising[place] = false;
      double[] slots = loops[place].field.slots;
      double[] own = loops[place].peaks();
      for (int i = 0; i < peaks.length; i++) {
        slots[SlotLayout.STATES + i] = in[SlotLayout.STATES + i][place];
        slots[layout.rates + i] = in[layout.rates + i][place];
        own[i] = peaks[i][place] > own[i] ? peaks[i][place] : own[i];
      }
    }
  }

  /** Steps every lane, and hands over those that then want another step, or none. */
  void advance(BiConsumer<LaneScheduler.Lane, @Nullable GeneratedStep> leaving) {
    step.columns().evaluate(in, out, count);
    int asideCount = cruise();
    for (int i = 0; i < peaks.length && asideCount < count; i++) {
      System.arraycopy(out[StepResult.STATES + i], 0, in[SlotLayout.STATES + i], 0, count);
      System.arraycopy(out[shape.rates + i], 0, in[layout.rates + i], 0, count);
      raise(peaks[i], in[SlotLayout.STATES + i], count);
    }
    // From the last, so that the lane which fills a gap has had its turn.
    for (int k = asideCount - 1; k >= 0; k--) {
      int place = aside[k];
      GeneratedStep next = resume(place);
      if (next != step) {
        leaving.accept(lanes[place], next);
        fillGap(place);
      }
    }
  }

  /** Lists the lanes that must step aside, and gives their number. */
  private int cruise() {
    double[] leeways = out[StepResult.LEEWAY];
    double[] hastes = out[shape.haste];
    double[] plain = out[shape.plainness];
    double[] clear = out[shape.clearance];
    double[] offsets = in[SlotLayout.OFFSET];
    double[] sizes = in[layout.stepSize];
    int asideCount = 0;
    for (int place = 0; place < count; place++) {
      IntegrationLoop loop = loops[place];
      if (leeways[place] > 1
          && hastes[place] <= 1
          && plain[place] > 0
          && clear[place] > 0
          && loop.cruise(leeways[place])) {
        double[] slots = loop.field.slots;
        offsets[place] = slots[SlotLayout.OFFSET];
        sizes[place] = slots[layout.stepSize];
        for (int k = 0; k < clockSlots.length && offsets[place] == 0; k++) {
          in[clockSlots[k]][place] = slots[clockSlots[k]];
        }
        if (!cruising[place]) {
          cruising[place] = true;
          for (double[] column : peaks) {
            column[place] = 0;
          }
        }
      } else {
        bringBack(place);
        aside[asideCount++] = place;
      }
    }
    return asideCount;
  }

  private static void raise(double[] peaks, double[] states, int count) {
    for (int place = 0; place < count; place++) {
      peaks[place] = Math.max(peaks[place], Math.abs(states[place]));
    }
  }

  private @Nullable GeneratedStep resume(int place) {
    IntegrationLoop loop = loops[place];
    loop.result.readColumns(out, place, step.isDense());
    GeneratedStep next = loop.resume();
    if (next == step) {
      gather(place);
    }
    return next;
  }

  private void fillGap(int place) {
    int last = --count;
    if (place < last) {
      lanes[place] = lanes[last];
      loops[place] = loops[last];
      cruising[place] = cruising[last];
      for (double[] column : read) {
        column[place] = column[last];
      }
      for (double[] column : peaks) {
        column[place] = column[last];
      }
    }
  }
}
