package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** Takes a logarithm or a curved exponent as the unknown: x*ln(x) = 2 becomes u*exp(u) = 2. */
public final class LambertSubstitution implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    Sym u = search.fresh(f);
    for (Expr node : f.find(part -> (part.is(Fn.LN) || part.is(Fn.EXP)) && part.has(x))) {
      Expr argument = node.args().get(0);
      Expr inner = node.is(Fn.LN) ? node : argument;
      if (!Algebra.isRational(argument, x)
          || Algebra.coefficients(inner, x).filter(c -> c.size() == 2).isPresent()) {
        continue;
      }
      RealRoots branches = search.solve(sub(inner, u), x);
      RealRoots roots = branches.complete() ? RealRoots.NONE : RealRoots.UNKNOWN;
      for (Root branch : branches.roots()) {
        Expr changed = f.substitute(inner, u).substitute(x, branch.value());
        // The new equation is solved directly, since the general search could change it back.
        RealRoots found = new LambertEquation().solve(changed, u, search).orElse(RealRoots.UNKNOWN);
        for (Expr condition : branch.conditions()) {
          found = found.where(u, condition);
        }
        roots =
            roots.plus(found.flatMap(value -> RealRoots.of(branch.value().substitute(u, value))));
      }
      if (roots.complete()) {
        return Optional.of(roots);
      }
    }
    return Optional.empty();
  }
}
