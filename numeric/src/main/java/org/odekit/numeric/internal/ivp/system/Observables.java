package org.odekit.numeric.internal.ivp.system;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * What is to be read while a system is integrated, beside its own states. It is filled in first,
 * and then compiled with the system. Its formulas may hold the states' rates, as primed symbols.
 */
public final class Observables {
  final List<Sym> integrals = new ArrayList<>();
  final List<Expr> integrands = new ArrayList<>();
  final List<Sym> constants = new ArrayList<>();
  final List<Sym> gates = new ArrayList<>();
  final List<Expr> conditions = new ArrayList<>();
  final List<Expr> tracked = new ArrayList<>();
  final List<Expr> values = new ArrayList<>();

  /** Adds a state that starts at zero and has this rate. */
  public Sym integral(Expr integrand) {
    integrals.add(Sym.real("#integral" + integrals.size()));
    integrands.add(integrand);
    return integrals.get(integrals.size() - 1);
  }

  /** Adds a parameter, which is zero until it is set. */
  public Sym constant() {
    constants.add(Sym.real("#constant" + constants.size()));
    return constants.get(constants.size() - 1);
  }

  /** Adds a parameter that is zero again whenever a case begins. */
  public Sym gate() {
    gates.add(constant());
    return gates.get(gates.size() - 1);
  }

  /** Makes the run pause wherever a condition may change, and gives the condition's number. */
  public int condition(Expr condition) {
    conditions.add(condition);
    return conditions.size() - 1;
  }

  /** Makes each step describe a formula by a polynomial, and gives that track's number. */
  public int track(Expr formula) {
    return indexIn(tracked, formula);
  }

  /** Makes a formula readable at the end of any step, and gives its number. */
  public int value(Expr formula) {
    return indexIn(values, formula);
  }

  private static int indexIn(List<Expr> formulas, Expr formula) {
    if (!formulas.contains(formula)) {
      formulas.add(formula);
    }
    return formulas.indexOf(formula);
  }
}
