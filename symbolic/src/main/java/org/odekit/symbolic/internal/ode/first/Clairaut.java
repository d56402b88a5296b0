package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.first.implicit.ExplicitForm;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.sign.Domain;

/**
 * An equation that relates only y' and y - x*y' is solved by straight lines, whose slope is the
 * constant, and by their envelope.
 */
final class Clairaut implements OdeMethod {
  @Override
  public String name() {
    return "Clairaut";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym x = ode.x();
    Sym y = ode.y();
    Sym p = y.primed(1);
    Expr f = ode.residual();
    if (ode.order() != 1 || f.freeOf(x) || f.freeOf(y) || SlopeField.of(ode).isPresent()) {
      return List.of();
    }
    Sym height = Sym.real("(height)");
    Expr onLine = Algebra.factor(f.substitute(y, add(mul(x, p), height)));
    Expr relation = mul(onLine.factors().stream().filter(factor -> factor.has(height)).toList());
    if (relation.has(x)) {
      return List.of();
    }
    Sym c = work.constant();
    List<Branch> lines = new ArrayList<>();
    List<Branch> envelopes = new ArrayList<>();
    for (Expr g : Solver.solve(relation, height).values()) {
      Expr line = add(mul(x, p), g);
      work.equation("This is Clairaut's equation", y, line);
      work.equation("Its derivative vanishes if the slope is constant", y, line.substitute(p, c));
      lines.add(Branch.explicit(y, line.substitute(p, c)));
      Expr touching = Derivative.of(line, p);
      work.equation("The envelope of these lines is where", touching, ZERO);
      for (Expr slope : Solver.solve(touching, p).values()) {
        envelope(line.substitute(p, slope), ode).ifPresent(envelopes::add);
      }
    }
    return Stream.concat(lines.stream(), envelopes.stream()).distinct().toList();
  }

  /** A slope with abs(x) in it describes half of the curve, whose formula goes on beyond. */
  private static Optional<Branch> envelope(Expr curve, Ode ode) {
    Sym x = ode.x();
    return Stream.of(curve.substitute(abs(x), x), curve)
        .map(value -> ExplicitForm.simplified(Simplify.simplify(value)))
        .map(
            value ->
                Branch.explicit(ode.y(), value)
                    .given(Domain.of(value, x).stream().filter(c -> !c.is(Fn.NE)).toList()))
        .filter(branch -> SolutionCheck.holds(ode.system(), branch))
        .findFirst();
  }
}
