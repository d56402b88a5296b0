package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A first-order system. Its formulas hold only the variable, the states, the parameters, the inputs
 * and the past values.
 *
 * @param rates each state's derivative or, for an algebraic state, the residual of its equation
 * @param events in the order in which coincident ones fire
 */
public record Dynamics(
    Sym variable,
    List<Sym> states,
    List<Expr> rates,
    List<Sym> parameters,
    List<MeasuredInput> inputs,
    List<Event> events,
    List<PastValue> pasts,
    Constraints constraints) {

  public Dynamics {
    if (states.isEmpty() || states.size() != rates.size()) {
      throw new IllegalArgumentException(
          "there are " + states.size() + " states and " + rates.size() + " rates");
    }
  }

  /** One that has no algebra, and reads nothing in the past. */
  public Dynamics(
      Sym variable,
      List<Sym> states,
      List<Expr> rates,
      List<Sym> parameters,
      List<MeasuredInput> inputs,
      List<Event> events) {
    this(variable, states, rates, parameters, inputs, events, List.of(), Constraints.NONE);
  }

  /** The number of states that are not algebraic. They come first. */
  public int differential() {
    return states.size() - constraints.algebraic();
  }

  /** The variable, the states and the parameters, in that order. */
  public List<Sym> symbols() {
    List<Sym> symbols = new ArrayList<>(List.of(variable));
    symbols.addAll(states);
    symbols.addAll(parameters);
    return symbols;
  }

  /** The system whose solution at -t is this one's at t, without the events. */
  public Dynamics reversed() {
    List<Expr> back =
        rates.stream().map(rate -> neg(rate.substitute(variable, neg(variable)))).toList();
    List<MeasuredInput> mirrored = inputs.stream().map(MeasuredInput::mirrored).toList();
    return new Dynamics(
        variable,
        states,
        back,
        parameters,
        mirrored,
        List.of(),
        List.of(),
        constraints.map(formula -> formula.substitute(variable, neg(variable))));
  }
}
