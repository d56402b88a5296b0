package org.odekit.numeric.internal.ivp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.curve.Surface;
import org.odekit.symbolic.internal.expr.Sym;

/** Finds where a step leaves the region that its modes stand for, and chooses the next modes. */
final class Switching {
  private static final double ROUNDING = 2e-15;
  private static final double[] SAMPLES = {0, 0.04, 0.15, 0.31, 0.5, 0.69, 0.85, 0.96, 1};
  private static final int MOST_PASSES = 8;

  /** A step's arrival at a surface, or the end of its sliding along one. */
  record Crossing(double time, int surface) {}

  private final CompiledSystem system;
  private final List<Surface> surfaces;
  private final Field field;
  private final ErrorScale scale;
  private final Approach[] approaches;

  /** How near to each surface the solution has come when it is known to be on it. */
  private final double[] allowances;

  /**
   * The surfaces that the solution was on when modes were last chosen, with the modes right on
   * them.
   */
  private final Map<Integer, Double> touched = new TreeMap<>();

  /** The surface that the solution has just left after resting on it, and to which side. */
  private int departed = -1;

  private double departure;

  Switching(CompiledSystem system, Field field, ErrorScale scale) {
    this.scale = scale;
    approaches = new Approach[system.surfaces.size()];
    Arrays.setAll(approaches, j -> new Approach());
    this.system = system;
    this.field = field;
    surfaces = system.surfaces;
    allowances = new double[surfaces.size()];
  }

  Optional<Crossing> firstCrossing(Step step) {
    if (surfaces.isEmpty()) {
      return Optional.empty();
    }
    DoubleFunction<double[]> gaps = time -> field.gaps(time, step.state(time));
    DoubleFunction<double[]> shares = time -> field.shares(time, step.state(time));
    double[][] samples = sample(gaps, step);
    double[][] shareSamples = field.sliding().isEmpty() ? samples : sample(shares, step);
    Crossing first = null;
    for (int j = 0; j < surfaces.size(); j++) {
      int index = j;
      int slide = field.sliding().indexOf(j);
      double[] ends = {step.from(), first == null ? step.to() : first.time()};
      double low = surfaces.get(j).low(field.mode(j));
      double high = surfaces.get(j).high(field.mode(j));
      OptionalDouble exit = OptionalDouble.empty();
      if (slide >= 0 && mayLeave(shareSamples, slide, 0, 1)) {
        exit = Curve.of(time -> shares.apply(time)[slide], time -> 1, ends, 1e-12).exit(0, 1);
      } else if (slide < 0
          && !Double.isNaN(field.mode(j))
          && !isAsymptote(step, samples, j)
          && mayLeave(samples, j, low, high)) {
        DoubleUnaryOperator size = time -> gaps.apply(time)[surfaces.size() + index];
        exit = Curve.of(time -> gaps.apply(time)[index], size, ends, ROUNDING).exit(low, high);
      }
      first = exit.isPresent() ? new Crossing(exit.getAsDouble(), j) : first;
    }
    return Optional.ofNullable(first);
  }

  private boolean isAsymptote(Step step, double[][] samples, int j) {
    double start = Math.abs(offset(j, samples[0][j]));
    double end = Math.abs(offset(j, samples[samples.length - 1][j]));
    return approaches[j].creeps(step, start, end, band(samples[0][surfaces.size() + j]));
  }

  /** How near to a surface the integrator's errors alone may bring a gap of this magnitude. */
  private double band(double magnitude) {
    return 1e-250 + Math.min(1e-6, scale.relative(true)) * magnitude;
  }

  private static double[][] sample(DoubleFunction<double[]> values, Step step) {
    double[][] samples = new double[SAMPLES.length][];
    Arrays.setAll(samples, k -> values.apply(step.from() + SAMPLES[k] * (step.to() - step.from())));
    return samples;
  }

  /** A gap that is resolved cannot stray from its samples by as much as they differ. */
  private static boolean mayLeave(double[][] samples, int surface, double low, double high) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double[] sample : samples) {
      least = Math.min(least, sample[surface]);
      most = Math.max(most, sample[surface]);
    }
    return !(2 * least - most >= low && 2 * most - least <= high);
  }

  /** Puts the state exactly on the surface, if moving one of its parts by a trifle does that. */
  void land(Crossing crossing, double[] state) {
    int j = crossing.surface();
    double time = crossing.time();
    approaches[j] = new Approach();
    double gap = offset(j, field.gaps(time, state)[j]);
    departed = !surfaces.get(j).staircase() && field.mode(j) == 0 ? j : -1;
    departure = Math.signum(gap);
    double still = field.gapRates(new double[state.length])[j];
    for (Sym symbol : surfaces.get(j).gap().symbols()) {
      int i = system.place(symbol) - CompiledSystem.FIRST_STATE;
      if (system.isState(system.place(symbol))) {
        double[] unit = new double[state.length];
        unit[i] = 1;
        double shift = gap / (field.gapRates(unit)[j] - still);
        if (Math.abs(shift) <= 1e-9 * scale.peak(i)) {
          state[i] -= shift;
          break;
        }
      }
    }
    allowances[j] = 2 * Math.abs(offset(j, field.gaps(time, state)[j]));
  }

  /**
   * Notes that the solution is still on the surfaces that it slid along, however it has drifted.
   */
  void beginInstant(double time, double[] state) {
    for (int j : field.sliding()) {
      allowances[j] = 2 * Math.abs(offset(j, field.gaps(time, state)[j]));
    }
  }

  void endInstant() {
    Arrays.fill(allowances, 0);
    forgetDeparture();
  }

  /** An event may have taken away whatever made the solution leave a surface. */
  void forgetDeparture() {
    departed = -1;
  }

  /** Sets each mode: by the gap's sign or, on a surface, by where the rates lead. */
  void chooseModes(double time, double[] state) {
    boolean changed = !surfaces.isEmpty();
    for (int pass = 0; changed && pass < MOST_PASSES + surfaces.size() / 8; pass++) {
      changed = false;
      touched.clear();
      double[] gaps = field.gaps(time, state);
      for (int j = 0; j < surfaces.size(); j++) {
        double offset = offset(j, gaps[j]);
        if (approaches[j].isCreeping() && Math.abs(offset) <= band(gaps[surfaces.size() + j])) {
          continue;
        }
        if (Double.isFinite(offset)
            && Math.abs(offset) <= allowances[j] + ROUNDING * gaps[surfaces.size() + j]) {
          touched.put(j, gaps[j] - offset + 0.0);
        } else {
          double region = surfaces.get(j).region(gaps[j]);
          changed |= Double.compare(region, field.mode(j)) != 0 || field.sliding().contains(j);
          field.setMode(j, region);
        }
      }
      for (Map.Entry<Integer, Double> on : touched.entrySet()) {
        int j = on.getKey();
        double mode = field.mode(j);
        boolean slid = field.sliding().contains(j);
        chooseSide(j, on.getValue(), time, state);
        changed |= Double.compare(mode, field.mode(j)) != 0 || slid != field.sliding().contains(j);
      }
    }
  }

  private void chooseSide(int j, double on, double time, double[] state) {
    double upper = surfaces.get(j).staircase() ? on : 1;
    double lower = on - 1;
    double above = gapRate(j, upper, time, state);
    double below = gapRate(j, lower, time, state);
    double lead = above * Math.signum(below) > 0 ? above : gapRate(j, on, time, state);
    // With one side at rest, the solution is held even if the rates right on the surface lead off
    // it.
    boolean heldByRest = lead > 0 ? above == 0 && below > 0 : lead < 0 && below == 0 && above < 0;
    if (heldByRest || (above < 0 && below > 0)) {
      field.slide(j, lower);
      return;
    }
    if (lead == 0 || Double.isNaN(lead)) {
      lead = j == departed ? departure : 0;
    }
    field.setMode(j, lead > 0 ? upper : lead < 0 ? lower : on);
  }

  private double gapRate(int j, double mode, double time, double[] state) {
    field.setMode(j, mode);
    return field.gapRates(field.rates(time, state))[j];
  }

  /** How far a gap is from the nearest value at which its formula jumps. */
  private double offset(int j, double gap) {
    return surfaces.get(j).staircase() ? gap - Math.rint(gap) : gap;
  }

  /** Each event's time, period or truth: at this very instant, or else just after it. */
  double[] triggers(double time, double[] state, boolean justAfter) {
    double[] slots = field.at(time, state).clone();
    touched.forEach(
        (j, on) -> {
          if (!justAfter || field.sliding().contains(j)) {
            slots[system.firstMode + j] = on;
          }
        });
    double[] values = new double[system.dynamics.events().size()];
    system.triggers.evaluate(slots, values);
    return values;
  }
}
