package org.odekit.symbolic.internal.integrate.general;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.expr.Exprs.tan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.rational.RealConstants;

/** The standard functions of a*x + b. */
public final class TableRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Expr u;
    Expr value;
    if (f instanceof Call call && call.args().size() == 1) {
      u = call.arg();
      value = LinearForm.of(u, x).isPresent() ? ofCall(call, u) : null;
    } else if (f.exponent().has(x)) {
      u = f.exponent();
      value = f.base().freeOf(x) ? div(f, ln(f.base())) : null;
    } else if (f.base() instanceof Call call && f.exponent().equals(TWO)) {
      u = call.arg();
      value = ofSquare(call.fn(), u);
    } else {
      u = f.base();
      value = f instanceof Mul || f instanceof Add ? null : ofPower(u, f.exponent());
    }
    Expr found = value;
    return found == null
        ? Optional.empty()
        : LinearForm.of(u, x)
            .map(
                line ->
                    Antiderivative.of("table", "From the table", f, x, div(found, line.slope())));
  }

  private static Expr ofPower(Expr u, Expr exponent) {
    Expr raised = add(exponent, ONE);
    return raised.isZero() ? logarithm(u) : div(pow(u, raised), raised);
  }

  /** ln(abs(u)), unless u is complex. */
  public static Expr logarithm(Expr u) {
    return ln(RealConstants.isComplex(u) ? u : abs(u));
  }

  private static @Nullable Expr ofSquare(Fn fn, Expr u) {
    return switch (fn) {
      case SEC -> tan(u);
      case CSC -> neg(call(Fn.COT, u));
      case SECH -> call(Fn.TANH, u);
      case CSCH -> neg(call(Fn.COTH, u));
      default -> null;
    };
  }

  private static @Nullable Expr ofCall(Call f, Expr u) {
    Expr byParts = mul(u, f);
    Expr square = pow(u, 2);
    return switch (f.fn()) {
      case EXP -> f;
      case LN -> sub(byParts, u);
      case SIN -> neg(cos(u));
      case COS -> sin(u);
      case TAN -> neg(logarithm(cos(u)));
      case COT -> logarithm(sin(u));
      case SEC -> logarithm(add(f, tan(u)));
      case CSC -> neg(logarithm(add(f, call(Fn.COT, u))));
      case SINH -> call(Fn.COSH, u);
      case COSH -> call(Fn.SINH, u);
      case TANH -> ln(call(Fn.COSH, u));
      case COTH -> logarithm(call(Fn.SINH, u));
      case SECH -> atan(call(Fn.SINH, u));
      case CSCH -> logarithm(call(Fn.TANH, div(u, 2)));
      case ASIN -> add(byParts, sqrt(sub(ONE, square)));
      case ACOS -> sub(byParts, sqrt(sub(ONE, square)));
      case ATAN -> sub(byParts, div(ln(add(ONE, square)), 2));
      case ACOT -> add(byParts, div(ln(add(ONE, square)), 2));
      case ASEC -> sub(byParts, call(Fn.ACOSH, abs(u)));
      case ACSC -> add(byParts, call(Fn.ACOSH, abs(u)));
      case ASINH -> sub(byParts, sqrt(add(ONE, square)));
      case ACOSH -> sub(byParts, sqrt(sub(square, ONE)));
      case ATANH -> add(byParts, div(ln(sub(ONE, square)), 2));
      case ACOTH -> add(byParts, div(ln(sub(square, ONE)), 2));
      default -> null;
    };
  }
}
