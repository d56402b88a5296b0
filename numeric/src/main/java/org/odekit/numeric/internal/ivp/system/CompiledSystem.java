package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sign;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.curve.PulseGuard;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * A system and its observables with every jump and corner replaced by a mode, ready to be written
 * into kernels. It is shared by all the system's runs, on any threads.
 */
public final class CompiledSystem {
  /** Many surfaces can be slid along in very many combinations; a dropped one is written again. */
  private static final int MOST_REGIMES = 256;

  public final Dynamics dynamics;
  public final SlotLayout layout;

  /** The system's own states, and then the integrals. */
  public final List<Sym> states;

  public final List<Expr> rates;
  public final List<SwitchingSurface> surfaces;

  /** The formulas that a step describes: the observables' tracks, and then the surfaces' gaps. */
  public final List<Expr> tracks;

  public final int firstGap;

  /** Each event's time, period or truth, and then the truth of each observed condition. */
  public final Kernel triggers;

  public final PulseGuard pulses;
  public final CompiledConstraints constraints;
  public final List<PastPolynomials.Lag> lags;

  /** Each lag's time, and then how fast each changes if the states have the rates in the slots. */
  public final Kernel lagTimes;

  /** Whether an event can hold a state at a level, against its rate. */
  public final boolean clamps;

  final List<Expr> values;
  final List<Sym> modes;
  final int[] gateSlots;

  /** How fast each gap changes, in terms of the {@link #rateSymbol}s. */
  final List<Expr> gapRates;

  private final Map<Sym, Integer> slots = new HashMap<>();
  private final Set<Sym> moving = new HashSet<>();
  private final List<Expr> triggerFormulas = new ArrayList<>();
  private final List<Expr> lagEdges;
  private final List<Expr> invariants = new ArrayList<>();
  private final Set<Sym> observed = new HashSet<>();
  private final Map<BitSet, Regime> regimes = new ConcurrentHashMap<>();
  private final Regime free;
  private final boolean[] feedsField;
  private @Nullable ConservationLaws laws;

  public CompiledSystem(Dynamics given, Observables observables) {
    PastPolynomials past = new PastPolynomials(given);
    dynamics = past.written(given);
    lags = past.lags();
    states = joined(dynamics.states(), observables.integrals);
    List<Sym> inputs = dynamics.inputs().stream().map(MeasuredInput::symbol).toList();
    moving.add(dynamics.variable());
    moving.addAll(states);
    moving.addAll(inputs);

    List<Expr> clamped = ModeRewriter.clampedRates(dynamics, moving);
    clamps = !clamped.equals(dynamics.rates());
    ModeRewriter rewriter = new ModeRewriter(moving);
    Map<Sym, Expr> slopes = new HashMap<>();
    for (int i = 0, count = dynamics.differential(); i < count; i++) {
      slopes.put(states.get(i).primed(1), clamped.get(i));
    }
    states.forEach(slopes::remove);
    UnaryOperator<Expr> read =
        formula -> {
          observed.addAll(formula.symbols());
          return rewriter.smooth(past.written(formula).substitute(slopes));
        };
    rates =
        joined(
            clamped.stream().map(rewriter::smooth).toList(),
            observables.integrands.stream().map(read).toList());
    for (Event event : dynamics.events()) {
      triggerFormulas.add(event.isTimed() ? event.formula() : read.apply(event.formula()));
    }
    observables.conditions.forEach(condition -> triggerFormulas.add(read.apply(condition)));
    values = observables.values.stream().map(read).toList();
    List<Expr> tracked = observables.tracked.stream().map(read).toList();
    List<Expr> times = lags.stream().map(lag -> rewriter.smooth(lag.at())).toList();
    lagEdges =
        lags.stream()
            .flatMap(lag -> lag.edges().stream())
            .map(edge -> rewriter.smooth(sign(edge)))
            .toList();
    Constraints smooth = dynamics.constraints().map(rewriter::smooth);
    smooth.invariants().forEach(level -> invariants.addAll(level.residuals()));
    surfaces = List.copyOf(rewriter.surfaces());
    modes = List.copyOf(rewriter.modes());
    List<Expr> gaps = surfaces.stream().map(SwitchingSurface::gap).toList();
    tracks = joined(tracked, gaps);
    firstGap = tracked.size();

    List<Sym> parameters =
        joined(joined(dynamics.parameters(), observables.constants), past.parameters());
    boolean cubic = dynamics.inputs().stream().anyMatch(MeasuredInput::bends);
    layout = new SlotLayout(states.size(), parameters.size(), inputs.size(), cubic, modes.size());
    place(states, SlotLayout.STATES);
    place(parameters, layout.parameters);
    place(inputs, layout.levels);
    place(inputs.stream().map(input -> input.primed(1)).toList(), layout.slopes);
    place(modes, layout.modes);
    place(List.of(EventTiming.ROW), layout.row);
    place(IntStream.range(0, states.size()).mapToObj(this::rateSymbol).toList(), layout.rates);

    gateSlots = observables.gates.stream().mapToInt(this::slot).toArray();
    gapRates = gaps.stream().map(this::gapRate).toList();
    BitSet felt = surfacesOf(joined(rates, gaps));
    feedsField = new boolean[surfaces.size()];
    felt.stream().forEach(surface -> feedsField[surface] = true);
    free = new Regime(this, new int[0]);
    constraints = new CompiledConstraints(this, smooth);
    triggers = kernel(triggerFormulas);
    lagTimes =
        new LazyKernel(() -> kernel(joined(times, times.stream().map(this::gapRate).toList())));
    pulses = new PulseGuard(joined(rates, tracks), moving, this::kernel);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private void place(List<Sym> symbols, int first) {
    for (int i = 0; i < symbols.size(); i++) {
      slots.put(symbols.get(i), first + i);
    }
  }

  /** Where a symbol's value lies; -1 for the variable and for a stranger. */
  public int slot(Sym symbol) {
    return slots.getOrDefault(symbol, -1);
  }

  /** The symbol's place among the states, or -1. */
  public int stateIndex(Sym symbol) {
    int index = slot(symbol) - SlotLayout.STATES;
    return index >= 0 && index < layout.size ? index : -1;
  }

  /** Whether a formula can change within a step. */
  public boolean moves(Expr formula) {
    return formula.any(moving::contains);
  }

  /** Whether an observable or an event's condition holds this state. */
  public boolean isObserved(int state) {
    return observed.contains(states.get(state));
  }

  /** A kernel that reads the slots. */
  public Kernel kernel(List<Expr> formulas) {
    return free.kernel(point -> formulas.stream().mapToInt(point.translator()::value).toArray());
  }

  /** The regime that slides along nothing. */
  public Regime freeRegime() {
    return free;
  }

  /** For each surface, whether a rate or another gap depends on its mode. */
  boolean[] modesThatFeedTheField() {
    return feedsField;
  }

  /** The regime that slides along these surfaces. */
  public Regime regime(BitSet sliding) {
    if (sliding.isEmpty()) {
      return free;
    }
    Regime known = regimes.get(sliding);
    if (known == null) {
      if (regimes.size() >= MOST_REGIMES) {
        regimes.clear();
      }
      known =
          regimes.computeIfAbsent(
              (BitSet) sliding.clone(), key -> new Regime(this, key.stream().toArray()));
    }
    return known;
  }

  /** The surfaces whose modes some formulas hold, with those that their gaps hold in turn. */
  public BitSet surfacesOf(List<Expr> formulas) {
    BitSet found = new BitSet();
    formulas.forEach(formula -> addModes(formula, found));
    for (int j = found.length() - 1; j >= 0; j = found.previousSetBit(j - 1)) {
      addModes(surfaces.get(j).gap(), found);
    }
    return found;
  }

  private void addModes(Expr formula, BitSet found) {
    if (!modes.isEmpty()) {
      for (Expr symbol : formula.find(Sym.class::isInstance)) {
        int slot = slot((Sym) symbol);
        if (slot >= layout.modes && slot < layout.rates) {
          found.set(slot - layout.modes);
        }
      }
    }
  }

  /** The surfaces that matter whatever conditions are still watched. */
  public BitSet essentialSurfaces() {
    return surfacesOf(
        joined(
            joined(rates, triggerFormulas.subList(0, dynamics.events().size())),
            joined(joined(values, joined(lagEdges, invariants)), tracks.subList(0, firstGap))));
  }

  /** An event's time, period or condition, in terms of modes. */
  public Expr trigger(int event) {
    return triggerFormulas.get(event);
  }

  /** Whether a trigger holds a symbol itself, rather than through a mode. */
  public boolean isReadByTriggers(Sym symbol) {
    return triggerFormulas.stream().anyMatch(formula -> formula.has(symbol));
  }

  public boolean triggersReadOnlyModes() {
    return triggerFormulas.stream().allMatch(formula -> modes.containsAll(formula.symbols()));
  }

  /** Each observed condition, in terms of modes. */
  public List<Expr> conditions() {
    return triggerFormulas.subList(dynamics.events().size(), triggerFormulas.size());
  }

  /** Found when first needed, which is at the first stiff step. */
  public synchronized ConservationLaws conservationLaws() {
    if (laws == null) {
      laws = ConservationLaws.of(rates.subList(0, constraints.first));
    }
    return laws;
  }

  Sym rateSymbol(int state) {
    return Sym.real("#rate" + state);
  }

  /** A formula's rate of change while the states stand still. */
  public Expr drift(Expr formula) {
    return Derivative.along(formula, this::symbolDrift);
  }

  private Expr symbolDrift(Sym symbol) {
    boolean isInput = slot(symbol) >= layout.levels && slot(symbol) < layout.slopes;
    return isInput ? symbol.primed(1) : symbol.equals(dynamics.variable()) ? ONE : ZERO;
  }

  /** Zero if it cannot be written down; the gap's own sign then decides. */
  private Expr gapRate(Expr gap) {
    try {
      return Derivative.along(
          gap,
          symbol -> stateIndex(symbol) < 0 ? symbolDrift(symbol) : rateSymbol(stateIndex(symbol)));
    } catch (UndefinedException noDerivative) {
      return ZERO;
    }
  }
}
