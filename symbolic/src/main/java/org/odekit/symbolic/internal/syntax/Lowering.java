package org.odekit.symbolic.internal.syntax;

import static org.odekit.symbolic.internal.expr.Exprs.E;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Indexed;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Range;
import org.odekit.symbolic.internal.syntax.Syntax.Repeated;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;
import org.odekit.symbolic.internal.syntax.Syntax.Vector;

/**
 * Turns a written formula into an expression. A subclass says what names mean, and may give a
 * meaning to quantities and to calls that are not functions, such as {@code y(0)}.
 */
public abstract class Lowering {
  private static final Map<String, String> ALIASES =
      Map.of("log", "ln", "arcsin", "asin", "arccos", "acos", "arctan", "atan");
  private static final List<String> FUNCTION_NAMES = listFunctions();

  /** Reads a formula in which the given symbols keep their domains and other names are positive. */
  public static Expr read(String text, Sym... symbols) {
    return withSymbols(symbols).any(Parser.parse(text));
  }

  /** Names other than the given symbols are positive constants, or real if they have primes. */
  public static Lowering withSymbols(Sym... symbols) {
    return new Lowering() {
      @Override
      protected Expr name(Name name) {
        for (Sym symbol : symbols) {
          if (symbol.name().equals(name.text())) {
            return symbol;
          }
        }
        return constant(name.text())
            .orElseGet(
                () ->
                    name.text().endsWith("'") ? Sym.real(name.text()) : Sym.positive(name.text()));
      }
    };
  }

  /** The meaning of {@code pi}, {@code e} and {@code inf}. */
  public static Optional<Expr> constant(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "pi" -> PI;
          case "e" -> E;
          case "inf" -> INF;
          default -> null;
        });
  }

  /** The built-in functions, whose names always mean them in a call. */
  public static List<String> functionNames() {
    return FUNCTION_NAMES;
  }

  private static List<String> listFunctions() {
    List<String> names = new ArrayList<>(List.of("sqrt", "log10"));
    Stream.of(Fn.values())
        .filter(fn -> !fn.isLogical() && fn != Fn.LOOKUP)
        .map(Fn::text)
        .forEach(names::add);
    names.addAll(new TreeSet<>(ALIASES.keySet()));
    return List.copyOf(names);
  }

  /** Whether a name is that of a function, if nothing else claims it. */
  public static boolean isFunction(String name) {
    return functionNames().contains(name) || DerivedFunction.named(name).isPresent();
  }

  /** Whether a name stands for a value here, so that a bracket after it may be a factor. */
  protected boolean isValue(String name) {
    return name.length() <= 2;
  }

  protected abstract Expr name(Name name);

  protected Expr derivative(Leibniz derivative) {
    return name(derivative.primed());
  }

  protected Expr quantity(Quantity quantity) {
    throw new SyntaxException(
        quantity.unitAt(),
        "an operator is missing before '" + quantity.unit() + "'",
        "Write " + quantity.digits() + "*" + quantity.unit() + ". Units belong in scenario files.");
  }

  /** A call of a built-in function; anything else is an error. */
  protected Expr apply(Apply call) {
    String name = ALIASES.getOrDefault(call.name(), call.name());
    if (name.equals("sqrt") || name.equals("log10")) {
      requireArity(call, call.parts().size() == 1, 1);
      Expr argument = value(call.parts().get(0));
      return name.equals("sqrt") ? sqrt(argument) : div(ln(argument), ln(num(10)));
    }
    Fn fn = Fn.named(name).filter(known -> !known.isLogical()).orElse(null);
    if (fn == null) {
      DerivedFunction derived =
          DerivedFunction.named(name)
              .orElseThrow(() -> UnknownFunction.fault(call, isValue(call.name())));
      requireArity(call, derived.accepts(call.parts().size()), derived.fewestArguments);
      return derived.of(call.parts().stream().map(this::value).toList());
    }
    requireArity(call, fn.accepts(call.parts().size()), fn.fewestArguments());
    List<Expr> args = new ArrayList<>();
    for (Syntax part : call.parts()) {
      args.add(fn == Fn.IF && args.isEmpty() ? condition(part) : value(part));
    }
    if (fn == Fn.ROOTSUM || fn == Fn.INTEGRAL) {
      int index = fn == Fn.ROOTSUM ? 2 : 1;
      if (!(args.get(index) instanceof Sym dummy) || !(call.parts().get(index) instanceof Name)) {
        throw new SyntaxException(
            call.parts().get(index).at(), "the name of a variable belongs here", "");
      }
      if (fn == Fn.ROOTSUM) {
        args.replaceAll(arg -> arg.substitute(dummy, new Sym(dummy.name(), Sym.Domain.COMPLEX)));
      }
    }
    return call(fn, args);
  }

  private static void requireArity(Apply call, boolean fits, int usual) {
    if (!fits) {
      throw new SyntaxException(
          call.at(),
          call.name()
              + " takes "
              + Plural.count(usual, "argument")
              + ", not "
              + call.parts().size(),
          call.name().equals("log") ? "Write ln(x)/ln(base), or log10(x)." : "");
    }
  }

  /** A formula that must have a number as its value. */
  public final Expr value(Syntax formula) {
    if (formula instanceof Logic) {
      throw new SyntaxException(
          formula.at(),
          "a value belongs here, not a comparison",
          "To switch between values, write if(condition, a, b).");
    }
    return any(formula);
  }

  /** A formula that must be true or false. */
  public final Expr condition(Syntax formula) {
    if (!(formula instanceof Logic)) {
      throw new SyntaxException(
          formula.at(), "a comparison belongs here", "Write one such as x > 0.");
    }
    return any(formula);
  }

  /** An equation as its left side less its right; a formula with no {@code =} is set to zero. */
  public final Expr residual(Syntax equation) {
    if (equation instanceof Logic logic && logic.operator() == Fn.EQ) {
      return value(
          new Sum(
              List.of(logic.parts().get(0), new Negation(logic.parts().get(1), logic.at())),
              logic.at()));
    }
    if (equation instanceof Logic) {
      throw new SyntaxException(
          equation.at(), "an equation belongs here", "Write it with one '='.");
    }
    return value(equation);
  }

  /** A value or a condition. */
  public final Expr any(Syntax formula) {
    try {
      return lower(formula);
    } catch (ArithmeticException noValue) {
      throw new SyntaxException(formula.at(), String.valueOf(noValue.getMessage()), "");
    }
  }

  private Expr lower(Syntax formula) {
    if (formula instanceof Numeral numeral) {
      return num(numeral.value());
    } else if (formula instanceof Name name) {
      return name(name);
    } else if (formula instanceof Leibniz derivative) {
      return derivative(derivative);
    } else if (formula instanceof Quantity quantity) {
      return quantity(quantity);
    } else if (formula instanceof Apply call) {
      return apply(call);
    } else if (formula instanceof Vector) {
      throw new SyntaxException(
          formula.at(),
          "a single value belongs here, not a list",
          "Use round brackets to group terms.");
    } else if (formula instanceof Indexed
        || formula instanceof Range
        || formula instanceof Repeated) {
      throw new SyntaxException(formula.at(), "an index here must be a plain whole number", "");
    }
    boolean joinsConditions = formula instanceof Logic logic && !logic.operator().isRelation();
    List<Expr> parts = new ArrayList<>();
    for (Syntax part : formula.parts()) {
      parts.add(joinsConditions ? condition(part) : value(part));
    }
    if (formula instanceof Logic logic) {
      return call(logic.operator(), parts);
    } else if (formula instanceof Negation) {
      return neg(parts.get(0));
    } else if (formula instanceof Quotient) {
      return div(parts.get(0), parts.get(1));
    } else if (formula instanceof Power) {
      return power(parts.get(0), parts.get(1));
    }
    return formula instanceof Sum ? add(parts) : mul(parts);
  }

  protected Expr power(Expr base, Expr exponent) {
    return pow(base, exponent);
  }
}
