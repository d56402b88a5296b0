package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/** The equation u'' = r*u, which y'' + p*y' + q*y = 0 becomes with y = u*exp(-integral of p/2). */
record NormalForm(Expr r, IndependentVariable variable) {
  Sym x() {
    return variable.symbol();
  }

  boolean isRational() {
    return Algebra.isRational(r, x());
  }

  /**
   * Liouville's transformation: with t = f(x) and u = w(t)/sqrt(f'), w'' = (r + S/2)*w/f'^2, where
   * S is the Schwarzian derivative of f.
   *
   * @param rewrite writes a function of x in terms of a given value of f
   */
  Change changed(Expr f, BinaryOperator<Expr> rewrite) {
    Expr positive = variable.oriented(f);
    IndependentVariable t = variable.standingFor(positive, r);
    Expr slope = Derivative.of(f, x());
    Expr bend = Algebra.cancel(div(Derivative.of(slope, x()), slope));
    Expr halfSchwarzian = sub(div(Derivative.of(bend, x()), 2), div(pow(bend, 2), 4));
    Expr value = positive.equals(f) ? t.symbol() : neg(t.symbol());
    Expr inT = rewrite.apply(div(add(r, halfSchwarzian), pow(slope, 2)), value);
    return new Change(this, positive, new NormalForm(Algebra.cancel(inT), t));
  }

  /** As {@link #changed}, for a function with this inverse. */
  Change inverted(Expr f, UnaryOperator<Expr> inverse) {
    return changed(f, (value, t) -> value.substitute(x(), inverse.apply(t)));
  }

  /** A change of the independent variable, to t = function(x). */
  record Change(NormalForm from, Expr function, NormalForm to) {
    /** Solves the new equation, and gives the results in the old variable. */
    List<FundamentalSystem> solve(Function<NormalForm, List<FundamentalSystem>> method) {
      return back(method.apply(to));
    }

    List<FundamentalSystem> back(List<FundamentalSystem> bases) {
      return bases.stream().map(this::back).toList();
    }

    private FundamentalSystem back(FundamentalSystem basis) {
      Expr slope = Derivative.of(function, from.x());
      return basis
          .map(w -> FactoredSolution.of(w, to.variable()).substitute(to.x(), function))
          .map(w -> mul(w, pow(slope, num(-1, 2))))
          .given(ConstantArithmetic.nonZero(slope, from.x()))
          .after(Step.equation("Change the variable to", to.x(), function));
    }
  }
}
