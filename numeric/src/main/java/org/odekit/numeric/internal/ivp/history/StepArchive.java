package org.odekit.numeric.internal.ivp.history;

import java.util.Arrays;
import org.odekit.numeric.internal.ivp.step.DenseOutput;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * The dense output of one case's steps, for the slots that are read in the past. It reuses its
 * array, and drops what will not be read again.
 */
final class StepArchive {
  /** A step's record holds its start and its size, and then each slot's ends and bulges. */
  private static final int HEADER = 2;

  private static final int PER_SLOT = 2 + DenseOutput.BULGES;

  private final int[] slots;
  private final int stride;
  private final double[] firstValues;
  private double[] records;
  private int first;
  private int count;
  private int hint;

  /** Whether the record after the last stands for the step that is being tried. */
  private boolean provisional;

  StepArchive(int[] slots) {
    this.slots = slots;
    stride = HEADER + PER_SLOT * slots.length;
    firstValues = new double[slots.length];
    records = new double[16 * stride];
  }

  void reset(double[] values) {
    for (int k = 0; k < slots.length; k++) {
      firstValues[k] = values[slots[k]];
    }
    first = 0;
    count = 0;
    hint = 0;
    provisional = false;
  }

  double firstValue(int source) {
    return firstValues[source];
  }

  /** Lets the step in the result stand for the time from now on, until it is kept or withdrawn. */
  void propose(VectorField field, StepResult result) {
    int place = open(field, field.slots[field.layout.stepSize]);
    for (int slot : slots) {
      int state = slot - SlotLayout.STATES;
      if (state < field.layout.size) {
        records[place + 1] = result.values()[StepResult.STATES + state];
        System.arraycopy(
            result.values(), result.bulges(state), records, place + 2, DenseOutput.BULGES);
      }
      place += PER_SLOT;
    }
  }

  /** Lets each state go on along its present rate, as a first guess. */
  void proposeTangent(VectorField field, double size) {
    int place = open(field, size);
    for (int slot : slots) {
      int state = slot - SlotLayout.STATES;
      double rate = state < field.layout.size ? field.slots[field.layout.rates + state] : 0;
      records[place + 1] += Double.isFinite(rate) ? size * rate : 0;
      place += PER_SLOT;
    }
  }

  /** Writes a record in which nothing changes, and gives the place of its first slot. */
  private int open(VectorField field, double size) {
    if ((count + 1) * stride > records.length) {
      int kept = count - first;
      double[] room = 2 * kept > count ? new double[2 * records.length] : records;
      System.arraycopy(records, first * stride, room, 0, kept * stride);
      records = room;
      count = kept;
      first = 0;
      hint = 0;
    }
    int start = count * stride;
    Arrays.fill(records, start, start + stride, 0);
    records[start] = field.time();
    records[start + 1] = size;
    for (int k = 0; k < slots.length; k++) {
      records[start + HEADER + PER_SLOT * k] = field.slots[slots[k]];
      records[start + HEADER + PER_SLOT * k + 1] = field.slots[slots[k]];
    }
    provisional = true;
    return start + HEADER;
  }

  void keep() {
    count++;
    provisional = false;
  }

  void withdraw() {
    provisional = false;
  }

  /** Whether the last step began no earlier than a time, so that it may be carried on. */
  boolean hasStepSince(double time) {
    return count > first && records[(count - 1) * stride] >= time;
  }

  /** Drops the steps that end before a time. */
  void dropBefore(double time) {
    while (first + 1 < count && records[(first + 1) * stride] <= time) {
      first++;
    }
  }

  /** A source at a time, from the last step that begins before a limit; past its end it goes on. */
  double value(int source, double time, double limit) {
    int last = provisional ? count : count - 1;
    int index = Math.max(first, Math.min(last, hint));
    while (index < last && records[(index + 1) * stride] <= time) {
      index++;
    }
    while (index > first && (records[index * stride] > time || records[index * stride] >= limit)) {
      index--;
    }
    hint = index;
    int start = index * stride;
    int place = start + HEADER + PER_SLOT * source;
    double part = (time - records[start]) / records[start + 1];
    return DenseOutput.value(records[place], records[place + 1], records, place + 2, part);
  }
}
