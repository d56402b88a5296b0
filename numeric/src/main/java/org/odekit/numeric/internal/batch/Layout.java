package org.odekit.numeric.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.odekit.numeric.internal.curve.Pulses;
import org.odekit.numeric.internal.ivp.Dynamics;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * The system that the steppers solve, and where its numbers lie in their arrays.
 *
 * <p>Each integral is one more state. So is each watched formula that holds the time or is not
 * linear, so that the error control makes the steps short enough to follow it.
 *
 * <p>A step reads the time, the states, the parameters, the states' rates, the absolute tolerances
 * and its size. It writes the new states, their rates, its leeway (by what factor it could have
 * been longer), and four numbers for each watched formula: its value and magnitude at the end, and
 * its slope times the size at either end.
 */
final class Layout {
  static final int TIME = 0;
  static final int STATES = 1;
  static final int NUMBERS_PER_WATCH = 4;

  final Sym variable;
  final List<Sym> states;
  final List<Expr> rates;

  /** The variable, the states and the parameters. */
  final List<Sym> slots = new ArrayList<>();

  final List<Expr> watched = new ArrayList<>();

  /** Each watched formula's derivative, in terms of the {@link #rateSymbols}. */
  final List<Expr> slopes = new ArrayList<>();

  final List<Sym> rateSymbols = new ArrayList<>();

  /** For each reading, the formula to evaluate at its time. */
  final List<Expr> values = new ArrayList<>();

  /** The values that the states added here start with. */
  final List<Expr> addedStarts = new ArrayList<>();

  final Pulses pulses;
  final int ownSize;
  final int size;
  final int parametersIn;
  final int ratesIn;
  final int floorsIn;
  final int sizeIn;
  final int leewayOut;
  final int watchesOut;

  Layout(Dynamics dynamics, List<Reading> readings) {
    variable = dynamics.variable();
    states = new ArrayList<>(dynamics.states());
    rates = new ArrayList<>(dynamics.rates());
    ownSize = states.size();
    for (Reading reading : readings) {
      values.add(
          reading.kind() == Reading.Kind.INTEGRAL ? addState(ZERO, reading.of()) : reading.of());
      if (reading.isWatched() && !watched.contains(reading.of())) {
        watched.add(reading.of());
        if (!isLinear(reading.of())) {
          addState(reading.of(), derivative(reading.of(), rates));
        }
      }
    }
    size = states.size();
    states.forEach(state -> rateSymbols.add(Sym.real("#rate" + rateSymbols.size())));
    watched.forEach(formula -> slopes.add(derivative(formula, rateSymbols)));
    slots.add(variable);
    slots.addAll(states);
    Set<Sym> moving = new HashSet<>(slots);
    parametersIn = slots.size();
    slots.addAll(dynamics.parameters());
    pulses = new Pulses(rates, slots, moving);
    ratesIn = slots.size();
    floorsIn = ratesIn + size;
    sizeIn = floorsIn + size;
    leewayOut = 2 * size;
    watchesOut = leewayOut + 1;
  }

  private Sym addState(Expr start, Expr rate) {
    Sym state = Sym.real("#state" + states.size());
    states.add(state);
    rates.add(rate);
    addedStarts.add(start);
    return state;
  }

  private boolean isLinear(Expr formula) {
    return formula.freeOf(variable)
        && states.stream().noneMatch(state -> Derivative.of(formula, state).any(states::contains));
  }

  private Expr derivative(Expr formula, List<? extends Expr> stateRates) {
    return Derivative.along(
        formula,
        symbol ->
            states.contains(symbol)
                ? stateRates.get(states.indexOf(symbol))
                : symbol.equals(variable) ? ONE : ZERO);
  }
}
