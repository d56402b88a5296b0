package org.odekit.numeric.internal.ivp.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Writes a system's formulas at one point into a program.
 *
 * <p>Where the rates on both sides of a surface point at it, the solution slides along it. It then
 * follows Filippov's mixture of the two sides, in the shares that keep the gap at zero, and so does
 * any formula that is read along it.
 */
public final class FieldWriter {
  private static final int NONE = -1;

  private final Regime regime;
  private final CompiledSystem system;
  private final SlotLayout layout;
  private final Program program;
  private final int offset;
  private final IntUnaryOperator state;

  /** With every mode as the slots have it, which is the lower side of a surface slid along. */
  private final Translator lower;

  private final Map<Integer, Translator> uppers = new HashMap<>();
  private int @Nullable [] shares;
  private int @Nullable [] rates;

  /** The offset and the states are values of the program; all else comes from the slots. */
  public FieldWriter(Regime regime, Program program, int offset, IntUnaryOperator state) {
    this.regime = regime;
    this.system = regime.system;
    this.layout = system.layout;
    this.program = program;
    this.offset = offset;
    this.state = state;
    lower = translator(this::symbol);
  }

  /** For formulas that sliding does not affect. */
  public Translator translator() {
    return lower;
  }

  private Translator translator(ToIntFunction<Sym> symbols) {
    Sym variable = system.dynamics.variable();
    Translator atOrigin =
        new Translator(
            program,
            s -> s.equals(variable) ? program.input(SlotLayout.ORIGIN) : symbols.applyAsInt(s),
            null);
    return new Translator(
        program,
        symbols,
        new Translator.SplitClock(variable, offset, atOrigin, part -> !system.moves(part)));
  }

  private int symbol(Sym symbol) {
    if (symbol.equals(system.dynamics.variable())) {
      return program.add(program.input(SlotLayout.ORIGIN), offset);
    }
    int slot = system.slot(symbol);
    if (slot < 0) {
      throw new IllegalArgumentException("no value is given for " + symbol.name());
    }
    if (slot >= layout.levels && slot < layout.bends) {
      return input(slot - layout.levels);
    }
    return slot < layout.parameters
        ? state.applyAsInt(slot - SlotLayout.STATES)
        : program.input(slot);
  }

  /** An input or its slope, by Taylor's formula from the origin. Derivatives lie a row apart. */
  private int input(int place) {
    int row = layout.slopes - layout.levels;
    int degree = system.dynamics.inputs().get(place % row).bends() ? 3 : 1;
    int top = degree - place / row;
    int sum = program.input(layout.levels + place + top * row);
    for (int power = top; power > 0; power--) {
      int change = program.multiply(program.scaled(1.0 / power, sum), offset);
      sum = program.add(program.input(layout.levels + place + (power - 1) * row), change);
    }
    return sum;
  }

  /** On the upper side of the surfaces that pass a test. */
  private Translator raised(IntPredicate surfaces) {
    return translator(
        symbol -> {
          int surface = system.slot(symbol) - layout.modes;
          return regime.shareTrack(surface) >= 0 && surfaces.test(surface)
              ? program.add(symbol(symbol), program.constant(system.surfaces.get(surface).stride()))
              : symbol(symbol);
        });
  }

  /** What going over the k-th surface slid along adds to a formula. */
  private int jump(Expr formula, int k) {
    int surface = regime.sliding[k];
    if (formula.freeOf(system.modes.get(surface))) {
      return NONE;
    }
    Translator upper = uppers.computeIfAbsent(k, key -> raised(other -> other == surface));
    return program.subtract(upper.value(formula), lower.value(formula));
  }

  private int plus(int value, int change) {
    return change == NONE ? value : value == NONE ? change : program.add(value, change);
  }

  private int mixed(int value, Expr formula, int[] portions) {
    int sum = value;
    for (int k = 0; k < portions.length; k++) {
      int jump = jump(formula, k);
      sum = jump == NONE ? sum : program.add(sum, program.multiply(portions[k], jump));
    }
    return sum;
  }

  private int[] each(IntUnaryOperator value) {
    return IntStream.range(0, layout.size).map(value).toArray();
  }

  private int[] lowerRates() {
    return completed(loads());
  }

  /** The states' rates, but for an algebraic state the residual of its equation. */
  public int[] loads() {
    return each(i -> lower.value(system.rates.get(i)));
  }

  private int[] completed(int[] given) {
    return system.constraints.completed(given, program, lower);
  }

  /** The states' rates. */
  public int[] rates() {
    if (rates == null) {
      rates = regime.slides() ? slidingRates() : lowerRates();
    }
    return rates;
  }

  private int[] slidingRates() {
    int[] first = each(i -> mixed(lower.value(system.rates.get(i)), system.rates.get(i), shares()));
    // The second round takes out the rounding of the first, which is that of the large jumps.
    int[] more = balancing(first);
    int[] second = each(i -> mixed(first[i], system.rates.get(i), more));
    for (int surface : regime.sliding) {
      // A state that is itself held at a level must not creep.
      List<Sym> movers =
          system.surfaces.get(surface).gap().symbols().stream().filter(system::moves).toList();
      if (movers.size() == 1 && system.stateIndex(movers.get(0)) >= 0) {
        second[system.stateIndex(movers.get(0))] = program.constant(0);
      }
    }
    return completed(second);
  }

  private int[] shares() {
    if (shares == null) {
      shares = regime.slides() ? balancing(lowerRates()) : new int[0];
    }
    return shares;
  }

  /** The shares to add to some rates, so that every gap slid along stands still. */
  private int[] balancing(int[] given) {
    int count = regime.sliding.length;
    int[] base = lowerRates();
    Translator before = withRates(base);
    Translator now = withRates(completed(given));
    int[][] rows = new int[count][count + 1];
    for (int k = 0; k < count; k++) {
      int raised = k;
      Translator after =
          withRates(completed(each(i -> plus(base[i], jump(system.rates.get(i), raised)))));
      for (int j = 0; j < count; j++) {
        Expr rate = system.gapRates.get(regime.sliding[j]);
        boolean same = after.value(rate) == before.value(rate);
        rows[j][k] = same ? NONE : program.subtract(after.value(rate), before.value(rate));
      }
      // Where both sides agree any share will do, and this keeps the pivot from being zero.
      rows[k][k] = plus(rows[k][k], program.constant(-Double.MIN_NORMAL));
      rows[k][count] = program.negate(now.value(system.gapRates.get(regime.sliding[k])));
    }
    return eliminated(rows);
  }

  /** Gauss-Jordan elimination. Each surface pushes back on its own gap, so no pivot vanishes. */
  private int[] eliminated(int[][] rows) {
    int count = rows.length;
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < count; j++) {
        if (j != k && rows[j][k] != NONE) {
          int factor = program.negate(program.divide(rows[j][k], rows[k][k]));
          for (int column = k + 1; column <= count; column++) {
            int entry = rows[k][column];
            rows[j][column] =
                plus(rows[j][column], entry == NONE ? NONE : program.multiply(factor, entry));
          }
        }
      }
    }
    return IntStream.range(0, count).map(k -> program.divide(rows[k][count], rows[k][k])).toArray();
  }

  private Translator withRates(int[] given) {
    return translator(
        s -> system.slot(s) >= layout.rates ? given[system.slot(s) - layout.rates] : symbol(s));
  }

  /** The value of one of the regime's tracks. */
  public int track(int index) {
    if (index >= system.tracks.size()) {
      return shares()[index - system.tracks.size()];
    }
    Expr formula = system.tracks.get(index);
    int value = lower.value(formula);
    return index < system.firstGap ? mixed(value, formula, shares()) : value;
  }

  /** It counts the whole time, since instants that differ only by its rounding are one. */
  public int trackMagnitude(int index) {
    return index >= system.tracks.size()
        ? program.constant(1)
        : new Translator(program, this::symbol, null).magnitude(system.tracks.get(index));
  }

  int[] tracks() {
    return IntStream.range(0, 2 * regime.trackCount())
        .map(k -> k % 2 == 0 ? track(k / 2) : trackMagnitude(k / 2))
        .toArray();
  }

  int[] values() {
    return system.values.stream().mapToInt(f -> mixed(lower.value(f), f, shares())).toArray();
  }

  int[] survey() {
    Translator moving = withRates(rates());
    Translator whole = new Translator(program, this::symbol, null);
    Translator sizes =
        new Translator(
            program,
            s -> {
              int state = system.slot(s) - layout.rates;
              return state >= 0 ? whole.magnitude(system.rates.get(state)) : symbol(s);
            },
            null);
    return Stream.of(
            IntStream.range(system.firstGap, system.tracks.size()).map(this::track),
            IntStream.range(system.firstGap, system.tracks.size()).map(this::trackMagnitude),
            system.gapRates.stream().mapToInt(moving::value),
            system.gapRates.stream().mapToInt(sizes::magnitude),
            Arrays.stream(rates()))
        .flatMapToInt(part -> part)
        .toArray();
  }

  /**
   * By how much going over all the surfaces at once differs from the sum of the single jumps. An
   * algebraic equation may not jump at all, as its root cannot be on both sides at once.
   */
  int ambiguity() {
    Translator top = raised(surface -> true);
    int worst = program.constant(0);
    for (int i = 0; i < layout.size; i++) {
      Expr rate = system.rates.get(i);
      boolean algebraic = system.constraints.isAlgebraic(i);
      int sum = lower.value(rate);
      int size = algebraic ? lower.magnitude(rate) : program.abs(sum);
      for (int k = 0; k < regime.sliding.length && !algebraic; k++) {
        int jump = jump(rate, k);
        sum = plus(sum, jump);
        size = jump == NONE ? size : program.add(size, program.abs(jump));
      }
      int difference = program.abs(program.subtract(top.value(rate), sum));
      worst = program.max(worst, program.subtract(difference, program.scaled(1e-9, size)));
    }
    return worst;
  }
}
