package org.odekit.model.internal.solution;

import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;

/** Says things with the user's names and units. */
public final class Wording {
  private static final int LONGEST_QUOTED = 60;

  private Wording() {}

  /** "t = 1.79 min". */
  public static String time(Problem problem, double time) {
    return value(problem, problem.variable(), time);
  }

  /** "inflow = 3 gal/min". */
  public static String value(Problem problem, Sym symbol, double value) {
    return symbol.name() + " = " + problem.unit(symbol).show(value);
  }

  /** Why a solution ends where an algebraic unknown has no value to go on with. */
  public static String fold(Sym unknown) {
    return "the algebraic equations reach a fold and have no nearby root for " + unknown.name();
  }

  /** A definition by its name, and any other formula as it is written, if that is short. */
  public static String name(Problem problem, Expr formula) {
    return name(problem, formula, "the quantity asked for");
  }

  /** The same, with the words to use for a formula that cannot be quoted. */
  public static String name(Problem problem, Expr formula, String otherwise) {
    for (Problem.Definition definition : problem.definitions()) {
      if (definition.formula().equals(formula) && !(formula instanceof Sym)) {
        return definition.symbol().name();
      }
    }
    String text = Print.plain(Layout.DECIMAL.of(formula));
    return text.length() > LONGEST_QUOTED || text.contains("#") ? otherwise : text;
  }
}
