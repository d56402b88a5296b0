package org.odekit.numeric.internal.ivp.system;

import java.util.Arrays;
import java.util.BitSet;

/** One case of a system at its present point: its slots, and the kernels that apply there. */
public final class VectorField {
  public final CompiledSystem system;
  public final SlotLayout layout;
  public final double[] slots;

  private final MeasuredInput[] inputs;
  private final long[] inputPieces;

  /** Where each of those pieces ends. */
  private final double[] inputEnds;

  /** For each, the polynomial of its piece, as {@link MeasuredInput#describe} gives it. */
  private final double[] polynomials;

  private final int surfaceCount;
  private final boolean[] feedsField;
  private final BitSet sliding = new BitSet();
  private final double[] trial;
  private final double[] natural;
  private final double[] survey;
  private final double[] naturalSurvey;
  private final double[] values;
  private double[] tracks = {};
  private Regime regime;
  private boolean surveyed;
  private boolean modesChanged;

  public VectorField(CompiledSystem system) {
    this.system = system;
    layout = system.layout;
    slots = new double[layout.length];
    trial = new double[layout.length];
    natural = new double[layout.length];
    inputs = system.dynamics.inputs().toArray(new MeasuredInput[0]);
    inputPieces = new long[inputs.length];
    inputEnds = new double[inputs.length];
    polynomials = new double[MeasuredInput.NUMBERS * inputs.length];
    surfaceCount = system.surfaces.size();
    feedsField = system.modesThatFeedTheField();
    survey = new double[4 * surfaceCount + layout.size];
    naturalSurvey = new double[survey.length];
    values = new double[system.values.size()];
    regime = system.regime(sliding);
  }

  /** Forgets the last case, all but its own states and the parameters. */
  public void reset(double time) {
    Arrays.fill(slots, SlotLayout.STATES + system.dynamics.states().size(), layout.parameters, 0);
    Arrays.fill(slots, layout.modes, layout.rates, 0);
    for (int slot : system.gateSlots) {
      slots[slot] = 0;
    }
    sliding.clear();
    regime = system.regime(sliding);
    for (int k = 0; k < inputs.length; k++) {
      enterPiece(k, inputs[k].pieceAt(time));
    }
    setClock(time, 0);
  }

  private void enterPiece(int input, long piece) {
    inputPieces[input] = piece;
    inputEnds[input] = inputs[input].end(piece);
    inputs[input].describe(piece, polynomials, MeasuredInput.NUMBERS * input);
  }

  public double time() {
    return slots[SlotLayout.ORIGIN] + slots[SlotLayout.OFFSET];
  }

  /** Begins a new piece, with each input's polynomial from there on. Time never goes back. */
  public void setClock(double origin, double offset) {
    slots[SlotLayout.ORIGIN] = origin;
    slots[SlotLayout.OFFSET] = offset;
    for (int k = 0; k < inputs.length; k++) {
      while (inputEnds[k] <= origin) {
        enterPiece(k, inputPieces[k] + 1);
      }
      int at = MeasuredInput.NUMBERS * k;
      double distance = origin - polynomials[at];
      double slope = polynomials[at + 2];
      double secant = slope;
      if (layout.bends < layout.modes) {
        double second = polynomials[at + 3];
        double third = polynomials[at + 4];
        secant += (third * distance + second) * distance;
        slope += (3 * third * distance + 2 * second) * distance;
        slots[layout.bends + k] = 6 * third * distance + 2 * second;
        slots[layout.bends + inputs.length + k] = 6 * third;
      }
      slots[layout.levels + k] = secant * distance + polynomials[at + 1];
      slots[layout.slopes + k] = slope;
    }
    surveyed = false;
  }

  /** Begins a new piece at the present time, and keeps as its offset what rounding drops. */
  public void moveOrigin() {
    double time = time();
    setClock(time, (slots[SlotLayout.ORIGIN] - time) + slots[SlotLayout.OFFSET]);
  }

  /** The next time at which an input has a knot; infinity if there is none. */
  public double nextKnot() {
    double next = Double.POSITIVE_INFINITY;
    for (double end : inputEnds) {
      next = end < next ? end : next;
    }
    return next;
  }

  /** Whether an input has a knot at the origin. */
  public boolean isAtKnot() {
    for (int k = 0; k < inputs.length; k++) {
      if (inputs[k].end(inputPieces[k] - 1) == slots[SlotLayout.ORIGIN]) {
        return true;
      }
    }
    return false;
  }

  /** Changes a state or a parameter between steps. */
  public void set(int slot, double value) {
    slots[slot] = value;
    surveyed = false;
  }

  public Regime regime() {
    return regime;
  }

  public double mode(int surface) {
    return slots[layout.modes + surface];
  }

  public boolean slidesAlong(int surface) {
    return regime.slides() && sliding.get(surface);
  }

  /** Whether a rate or another gap depends on a surface's mode. */
  public boolean feelsMode(int surface) {
    return feedsField[surface];
  }

  /** Puts the case in a region or, if it slides, between that region and the one above it. */
  public void setMode(int surface, double mode, boolean slides) {
    if (slides != slidesAlong(surface)) {
      sliding.set(surface, slides);
      regime = system.regime(sliding);
      surveyed = false;
      modesChanged = true;
    }
    surveyed &= !feedsField[surface] || mode == mode(surface);
    modesChanged |= mode != mode(surface);
    slots[layout.modes + surface] = mode;
  }

  /** Whether a mode has changed since this was last asked. */
  public boolean takeModeChange() {
    boolean changed = modesChanged;
    modesChanged = false;
    return changed;
  }

  /** Brings the gaps and their rates up to date with the slots, which only a restart may do. */
  public void survey() {
    if (!surveyed) {
      regime.survey.evaluate(slots, survey);
      if (surfaceCount > 0 && firstUndefined(survey, 4 * surfaceCount, layout.size) >= 0) {
        surveyInOwnRegions(slots);
        int first = 2 * surfaceCount;
        System.arraycopy(naturalSurvey, first, survey, first, survey.length - first);
      }
      surveyed = true;
    }
  }

  public double gap(int surface) {
    return survey[surface];
  }

  public double gapMagnitude(int surface) {
    return survey[surfaceCount + surface];
  }

  /** Zero where it is within the rounding of its own terms. */
  public double gapRate(int surface) {
    double rate = survey[2 * surfaceCount + surface];
    return Math.abs(rate) < 4e-16 * survey[3 * surfaceCount + surface] ? 0 : rate;
  }

  /** Puts the rates at the present point into the slots, for the next step. */
  public void renewRates() {
    survey();
    for (int i = 0; i < layout.size; i++) {
      slots[layout.rates + i] = survey[4 * surfaceCount + i];
    }
  }

  /** A copy of the slots at another offset, to put states into; it holds until the next call. */
  public double[] trialSlots(double offset) {
    System.arraycopy(slots, 0, trial, 0, layout.floors);
    trial[SlotLayout.OFFSET] = offset;
    return trial;
  }

  public void rates(double offset, double[] state, double[] rates) {
    System.arraycopy(state, 0, trialSlots(offset), SlotLayout.STATES, layout.size);
    rates(trial, rates);
  }

  /** As the rates, but for an algebraic state the residual of its equation. */
  public void loads(double offset, double[] state, double[] loads) {
    System.arraycopy(state, 0, trialSlots(offset), SlotLayout.STATES, layout.size);
    regime.loads.evaluate(trial, loads);
  }

  /** A branch may be undefined just past its surface, where the other branch then stands in. */
  public void rates(double[] at, double[] rates) {
    regime.rates.evaluate(at, rates);
    if (surfaceCount > 0 && firstUndefined(rates, 0, layout.size) >= 0) {
      surveyInOwnRegions(at);
      System.arraycopy(naturalSurvey, 4 * surfaceCount, rates, 0, layout.size);
    }
  }

  /** With each mode taken from its gap's sign. Inner surfaces come first, so passes settle them. */
  private void surveyInOwnRegions(double[] at) {
    System.arraycopy(at, 0, natural, 0, layout.rates);
    boolean changed = true;
    for (int pass = 0; changed && pass <= surfaceCount; pass++) {
      system.freeRegime().survey.evaluate(natural, naturalSurvey);
      changed = false;
      for (int j = 0; j < surfaceCount; j++) {
        double region = system.surfaces.get(j).region(naturalSurvey[j]);
        changed |= Double.compare(region, natural[layout.modes + j]) != 0;
        natural[layout.modes + j] = region;
      }
    }
  }

  /** Each track's value and then its magnitude; the array holds until the next call. */
  public double[] tracks(double[] at) {
    if (tracks.length < 2 * regime.trackCount()) {
      tracks = new double[2 * regime.trackCount()];
    }
    regime.tracks.evaluate(at, tracks);
    return tracks;
  }

  /** One of the observables' values. */
  public double value(double[] at, int index) {
    regime.values.evaluate(at, values);
    return values[index];
  }

  /** Whether sliding is well defined: on several surfaces at once, their effects must add up. */
  public boolean isDetermined() {
    if (regime.sliding.length < 2 && !(regime.slides() && system.constraints.hasStates())) {
      return true;
    }
    regime.ambiguity.evaluate(slots, naturalSurvey);
    return !(naturalSurvey[0] > 0);
  }

  /** An independent field at the same point. */
  public VectorField copy() {
    VectorField copy = new VectorField(system);
    System.arraycopy(slots, 0, copy.slots, 0, slots.length);
    System.arraycopy(inputPieces, 0, copy.inputPieces, 0, inputs.length);
    System.arraycopy(inputEnds, 0, copy.inputEnds, 0, inputs.length);
    System.arraycopy(polynomials, 0, copy.polynomials, 0, polynomials.length);
    copy.sliding.or(sliding);
    copy.regime = regime;
    return copy;
  }

  /** Which of so many values, counted from the first, is not finite; -1 if all are. */
  public static int firstUndefined(double[] values, int first, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(values[first + i])) {
        return i;
      }
    }
    return -1;
  }
}
