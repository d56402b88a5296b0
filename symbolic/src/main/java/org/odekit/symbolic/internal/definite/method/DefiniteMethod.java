package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * A way to find some definite integrals without an antiderivative. Quadrature checks its result.
 */
public interface DefiniteMethod {
  /** A value that is still to be checked, with the conditions for its convergence. */
  record Candidate(Expr value, List<Expr> conditions) {
    static Candidate of(Expr value, Expr... conditions) {
      return new Candidate(value, Stream.of(conditions).map(Signs::decide).toList());
    }

    Candidate map(UnaryOperator<Expr> change) {
      return new Candidate(change.apply(value), conditions);
    }

    Candidate plus(Candidate other) {
      return new Candidate(
          add(value, other.value),
          Stream.concat(conditions.stream(), other.conditions.stream()).distinct().toList());
    }
  }

  String name();

  Optional<Candidate> integrate(DefiniteIntegral integral);
}
