package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.InputSignal;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * The parameters whose frequency response is asked for. They are constant in the solution but not
 * in that response, so the equations must keep track of where they are delayed or differentiated.
 */
final class ShakenInputs {
  private final Scope scope;
  private final Set<String> families;

  /** The inputs' symbols, or their offsets', and the derivatives of those. */
  private final Set<Sym> signals = new HashSet<>();

  /** The constants that are defined by an input, with their formulas. */
  private final Map<Sym, Expr> followers = new HashMap<>();

  ShakenInputs(Scope scope, Set<String> families) {
    this.scope = scope;
    this.families = families;
  }

  static Set<String> namedIn(Draft draft) {
    return AskedNames.of(draft, 1, ProbeKind.GAIN, ProbeKind.PHASE);
  }

  /**
   * A name's meaning, with an offset if it is an input that has no symbol of its own. It is called
   * as each name is resolved, when a constant has just become the last of the parameters.
   */
  Expr marked(String name, Expr meaning) {
    if (!signals.isEmpty() && meaning.equals(Sym.real(name))) {
      Expr value = scope.parameters.get(scope.parameters.size() - 1).value();
      if (move(value)) {
        followers.put(Sym.real(name), value);
      }
    }
    if (!families.contains(DraftParser.familyOf(name))) {
      return meaning;
    }
    if (meaning.equals(Sym.real(name))) {
      signals.add(Sym.real(name));
      scope.markSwitched(Sym.real(name));
      return meaning;
    }
    return meaning.symbols().stream().anyMatch(scope::isUnknown)
        ? meaning
        : add(meaning, signal(InputSignal.offset(name)));
  }

  private Sym signal(Sym symbol) {
    if (signals.add(symbol)) {
      scope.parameters.add(new Problem.Parameter(symbol, ZERO));
      scope.values.put(symbol, 0.0);
      scope.markSwitched(symbol);
    }
    return symbol;
  }

  /** The symbol by which a name is shaken; empty if it cannot be. */
  Optional<Sym> symbol(String name) {
    return Stream.of(Sym.real(name), InputSignal.offset(name))
        .filter(signals::contains)
        .findFirst();
  }

  /** Whether a formula moves when an input is shaken. */
  boolean move(Expr formula) {
    return !signals.isEmpty()
        && formula.symbols().stream()
            .anyMatch(s -> signals.contains(s) || followers.containsKey(s));
  }

  /** The derivative of a constant, which is zero unless it is or follows an input. */
  Expr rate(Sym constant) {
    if (signals.contains(constant)) {
      return signal(InputSignal.derivative(constant, 1));
    }
    return Derivative.along(followers.getOrDefault(constant, ZERO), this::rate);
  }
}
