package org.odekit.numeric.internal.ivp.step;

import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * What a step gives, in one array. Its head is read after every step: the leeway, the states and
 * their rates at the end, and three verdicts. Its tail, which describes the tracks and the states
 * within the step, is fetched from columns only as far as it is asked for.
 */
public final class StepResult {
  /** By what factor the step could have been longer; NaN if it met a value that is not real. */
  public static final int LEEWAY = 0;

  public static final int STATES = 1;

  public static final int TRACK_START = 0;
  public static final int TRACK_END = 1;
  public static final int TRACK_MAGNITUDE = 2;

  /** A bound on how far a track's slope differs from that of the line between its ends. */
  public static final int TRACK_WIGGLE = 3;

  private static final int TRACK_HEAD = 4;

  /** Those four, a track's bulges, and then by how much its polynomial may miss it. */
  private static final int PER_TRACK = TRACK_HEAD + DenseOutput.BULGES + 1;

  public final int rates;

  /** At most 1 if the step surely hides no pulse. */
  public final int haste;

  /** Positive if every state is finite, and stays clear of zero or rests there. */
  public final int plainness;

  /** Positive if the step surely stays well inside the region of its modes. */
  public final int clearance;

  private final int size;
  private final int tail;
  private double[] values = {};
  private int firstBulge;
  private boolean dense;
  private double @Nullable [][] unfetched;
  private int column;
  private int trackFetched;
  private boolean bulgesFetched;

  public StepResult(int size) {
    this.size = size;
    rates = STATES + size;
    haste = rates + size;
    plainness = haste + 1;
    clearance = plainness + 1;
    tail = clearance + 1;
  }

  /** Makes room for a step with so many tracks. */
  public void reshape(int tracks) {
    firstBulge = tail + PER_TRACK * tracks;
    if (values.length < length()) {
      values = new double[length()];
    }
  }

  public double[] values() {
    return values;
  }

  int length() {
    return firstBulge + DenseOutput.BULGES * size;
  }

  /** Where a track's four numbers begin. */
  public int track(int track) {
    int first = tail + PER_TRACK * track;
    double[][] columns = unfetched;
    if (columns != null) {
      values[first] = columns[first][column];
      values[first + 1] = columns[first + 1][column];
      values[first + 2] = columns[first + 2][column];
      values[first + 3] = columns[first + 3][column];
    }
    return first;
  }

  /** Where a track's bulges begin; its miss follows them. */
  public int trackBulges(int track) {
    int first = tail + PER_TRACK * track + TRACK_HEAD;
    if (trackFetched != track) {
      trackFetched = track;
      fetch(first, first + DenseOutput.BULGES + 1);
    }
    return first;
  }

  /** Where a state's bulges begin. */
  public int bulges(int state) {
    if (!bulgesFetched) {
      bulgesFetched = true;
      fetch(firstBulge, length());
    }
    return firstBulge + DenseOutput.BULGES * state;
  }

  private void fetch(int from, int to) {
    double[][] columns = unfetched;
    if (columns != null) {
      for (int k = from; k < to; k++) {
        values[k] = columns[k][column];
      }
    }
  }

  /** Whether the step has a tail. */
  public boolean isDense() {
    return dense;
  }

  /** Notes that the array holds all of a step. */
  public void filled(boolean withTail) {
    dense = withTail;
    unfetched = null;
  }

  /** Takes the head from one case of some columns, which must then stand until the next step. */
  public void readColumns(double[][] columns, int index, boolean withTail) {
    double[] own = values;
    for (int k = 0; k < tail; k++) {
      own[k] = columns[k][index];
    }
    dense = withTail;
    if (unfetched != columns) {
      unfetched = withTail ? columns : null;
    }
    column = index;
    trackFetched = -1;
    bulgesFetched = false;
  }

  /** A state at a part of the step, given the slots that it began with. */
  public double state(double[] slots, int state, double part) {
    double start = slots[SlotLayout.STATES + state];
    return DenseOutput.value(start, values[STATES + state], values, bulges(state), part);
  }

  /** The slots at a part of the step; they hold until the field's next trial. */
  public double[] slotsAt(VectorField field, double part) {
    double[] slots = field.slots;
    double[] at = field.trialSlots(slots[SlotLayout.OFFSET] + part * slots[field.layout.stepSize]);
    for (int i = 0; i < size; i++) {
      at[SlotLayout.STATES + i] = part == 1 ? values[STATES + i] : state(slots, i, part);
    }
    return at;
  }
}
