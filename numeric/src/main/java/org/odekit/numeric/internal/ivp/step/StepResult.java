package org.odekit.numeric.internal.ivp.step;

import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * What a step gives, in one array. Its head is read after every step: the leeway, the states and
 * their rates at the end, the pulse guard's haste and four numbers for each track. Its tail, the
 * bulges of the tracks and of the states, is fetched only for a step in which something happens.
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

  /** A track's bulges, and then by how much its polynomial may miss it. */
  private static final int TRACK_TAIL = DenseOutput.BULGES + 1;

  public final int rates;
  public final int haste;
  private final int size;
  private double[] values = {};
  private int tail;
  private int firstBulge;
  private boolean dense;
  private double @Nullable [][] unfetched;
  private int column;

  public StepResult(int size) {
    this.size = size;
    rates = STATES + size;
    haste = rates + size;
  }

  /** Makes room for a step with so many tracks. */
  public void reshape(int tracks) {
    tail = haste + 1 + TRACK_HEAD * tracks;
    firstBulge = tail + TRACK_TAIL * tracks;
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
    return haste + 1 + TRACK_HEAD * track;
  }

  /** Where a track's bulges begin; its error follows them. */
  public int trackBulges(int track) {
    fetchTail();
    return tail + TRACK_TAIL * track;
  }

  /** Where a state's bulges begin. */
  public int bulges(int state) {
    fetchTail();
    return firstBulge + DenseOutput.BULGES * state;
  }

  /** Whether the step has a tail. */
  public boolean isDense() {
    return dense;
  }

  /** Notes that a step has been written into the array. */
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
    unfetched = withTail ? columns : null;
    column = index;
  }

  private void fetchTail() {
    double[][] columns = unfetched;
    if (columns != null) {
      for (int k = tail; k < columns.length; k++) {
        values[k] = columns[k][column];
      }
      unfetched = null;
    }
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
