package org.odekit.numeric.internal.ivp;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.curve.Pulses;
import org.odekit.numeric.internal.curve.Surface;
import org.odekit.numeric.internal.stiff.Sparsity;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The kernels of a system, shared by all its runs. They read one array of slots: the variable, the
 * states, the parameters, the inputs, the inputs' slopes, the modes and the states' rates.
 */
final class CompiledSystem {
  static final int FIRST_STATE = 1;

  /** Beyond this many states, work that grows faster than their number is left out. */
  static final int SMALL = 50;

  final Dynamics dynamics;
  final int size;
  final int firstParameter;
  final int firstInput;
  final int firstMode;
  final int firstRate;
  final List<Sym> slots;
  final List<Surface> surfaces;
  final Kernel rates;

  /** The size of the terms of each rate. */
  final Kernel magnitudes;

  /** Each surface's gap, and then each gap's magnitude. */
  final Kernel gaps;

  /** How fast each gap changes, given the states' rates. */
  final Kernel gapRates;

  /** Each event's time, period or truth. */
  final Kernel triggers;

  /** For each surface, the state that is constant on it; else -1. */
  final int[] heldStates;

  final Pulses pulses;

  /** Whether an event can hold a state at a level, against its rate. */
  final boolean clamps;

  private final Map<Sym, Integer> places = new HashMap<>();
  private final List<Expr> smoothRates = new ArrayList<>();
  private final List<Kernel> assignments = new ArrayList<>();
  private final List<List<Sym>> targets = new ArrayList<>();
  private @Nullable Optional<Derivatives> derivatives;

  /** A kernel for the Jacobian's entries, followed by the rates' derivatives by time. */
  record Derivatives(Sparsity sparsity, Kernel kernel) {}

  CompiledSystem(Dynamics dynamics) {
    this.dynamics = dynamics;
    size = dynamics.states().size();
    slots = dynamics.symbols();
    firstParameter = FIRST_STATE + size;
    firstInput = slots.size();
    dynamics.inputs().forEach(input -> slots.add(input.symbol()));
    Set<Sym> moving = new HashSet<>(slots);
    dynamics.parameters().forEach(moving::remove);
    dynamics.inputs().forEach(input -> slots.add(input.symbol().primed(1)));
    Branches branches = new Branches(moving);
    List<Expr> clamped = Branches.clampedRates(dynamics, moving);
    clamps = !clamped.equals(dynamics.rates());
    for (Expr rate : clamped) {
      smoothRates.add(branches.smooth(rate));
    }
    List<Expr> triggerFormulas = new ArrayList<>();
    for (Event event : dynamics.events()) {
      boolean timed = event.trigger() != Event.Trigger.WHEN;
      triggerFormulas.add(timed ? event.formula() : branches.smooth(event.formula()));
    }
    surfaces = branches.surfaces();
    firstMode = slots.size();
    slots.addAll(branches.modes());
    firstRate = slots.size();
    for (int i = 0; i < (surfaces.isEmpty() ? 0 : size); i++) {
      slots.add(Sym.real("#rate" + i));
    }
    for (int i = 0; i < slots.size(); i++) {
      places.put(slots.get(i), i);
    }
    List<Expr> gapFormulas = surfaces.stream().map(Surface::gap).toList();
    heldStates =
        gapFormulas.stream()
            .map(gap -> gap.find(moving::contains))
            .mapToInt(
                parts ->
                    parts.size() == 1 ? dynamics.states().indexOf(parts.iterator().next()) : -1)
            .toArray();
    rates = Kernel.of(smoothRates, slots);
    magnitudes = withMagnitudes(List.of(), smoothRates);
    gaps = withMagnitudes(gapFormulas, gapFormulas);
    gapRates = Kernel.of(gapFormulas.stream().map(this::gapRate).toList(), slots);
    triggers = Kernel.of(triggerFormulas, slots);
    for (Event event : dynamics.events()) {
      Map<Sym, Expr> sorted = new TreeMap<>(event.assignments());
      targets.add(List.copyOf(sorted.keySet()));
      assignments.add(Kernel.of(List.copyOf(sorted.values()), slots));
    }
    if (size > SMALL) {
      dynamics.states().forEach(moving::remove);
    }
    pulses =
        new Pulses(
            Stream.concat(smoothRates.stream(), gapFormulas.stream()).toList(), slots, moving);
  }

  private Kernel withMagnitudes(List<Expr> values, List<Expr> measured) {
    Program program = new Program();
    Translator translator = program.reading(slots);
    values.forEach(formula -> program.output(translator.value(formula)));
    measured.forEach(formula -> program.output(translator.magnitude(formula)));
    return program.kernel();
  }

  int place(Sym symbol) {
    return places.getOrDefault(symbol, -1);
  }

  boolean isState(int place) {
    return place >= FIRST_STATE && place < firstParameter;
  }

  /** Zero if it cannot be written down; the gap's own sign then decides. */
  private Expr gapRate(Expr gap) {
    try {
      return Derivative.along(
          gap,
          symbol ->
              isState(place(symbol))
                  ? slots.get(firstRate + place(symbol) - FIRST_STATE)
                  : drift(symbol));
    } catch (UndefinedException noDerivative) {
      return ZERO;
    }
  }

  /** How a symbol changes with time while the states stand still. */
  private Expr drift(Sym symbol) {
    int input = place(symbol) - firstInput;
    return input >= 0 && input < dynamics.inputs().size()
        ? symbol.primed(1)
        : place(symbol) == 0 ? ONE : ZERO;
  }

  /** Makes an event's assignments in the slots; false if a value is not a real number. */
  boolean assign(int event, double[] values) {
    double[] assigned = new double[targets.get(event).size()];
    assignments.get(event).evaluate(values, assigned);
    for (int i = 0; i < assigned.length; i++) {
      values[place(targets.get(event).get(i))] = assigned[i];
    }
    return Arrays.stream(assigned).allMatch(Double::isFinite);
  }

  /** Worked out when first needed, as most runs never are stiff. */
  synchronized Optional<Derivatives> derivatives() {
    if (derivatives == null) {
      derivatives = Jacobian.of(smoothRates, dynamics.states()).flatMap(this::withDrift);
    }
    return derivatives;
  }

  private Optional<Derivatives> withDrift(Jacobian jacobian) {
    List<Expr> outputs = new ArrayList<>(jacobian.entries());
    try {
      smoothRates.forEach(rate -> outputs.add(Derivative.along(rate, this::drift)));
    } catch (UndefinedException noDerivative) {
      return Optional.empty();
    }
    return Optional.of(new Derivatives(jacobian.sparsity(), Kernel.of(outputs, slots)));
  }
}
