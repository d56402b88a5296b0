package org.odekit.numeric.internal.compile;

import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.Operation.Kind;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/** Writes formulas into a {@link Program}, with a given value standing for each symbol. */
public final class Translator {
  /** Up to here, repeated squaring is faster than {@code pow} and about as exact. */
  private static final int LARGEST_MULTIPLIED_POWER = 32;

  private final Program program;
  private final ToIntFunction<Sym> symbols;
  private final @Nullable SplitClock clock;
  private final Map<Expr, Integer> values = new HashMap<>();
  private final Map<Expr, Integer> magnitudes = new HashMap<>();

  /**
   * The variable as an origin and an offset from it. {@code t - t0} is then worked out as {@code
   * (origin - t0) + offset}, which keeps the offset's digits however late the origin is.
   *
   * @param atOrigin translates formulas with the origin for the variable
   * @param isStill whether a formula keeps its value while the offset grows
   */
  public record SplitClock(Sym variable, int offset, Translator atOrigin, Predicate<Expr> isStill) {
    private boolean isSteady(Expr term) {
      return term.factors().stream().allMatch(f -> f.equals(variable) || isStill.test(f));
    }
  }

  public Translator(Program program, Map<Sym, Integer> symbols) {
    this(program, symbol -> given(symbols, symbol), null);
  }

  /** Asks for each symbol's value when it is first needed. */
  public Translator(Program program, ToIntFunction<Sym> symbols, @Nullable SplitClock clock) {
    this.program = program;
    this.symbols = symbols;
    this.clock = clock;
  }

  private static int given(Map<Sym, Integer> symbols, Sym symbol) {
    Integer value = symbols.get(symbol);
    if (value == null) {
      throw new IllegalArgumentException("no value is given for " + symbol.name());
    }
    return value;
  }

  /** The formula's value. */
  public int value(Expr formula) {
    Integer known = values.get(formula);
    if (known == null) {
      known = translate(formula);
      values.put(formula, known);
    }
    return known;
  }

  /**
   * The size that the formula would have if nothing in it cancelled. Its rounding error is a few
   * units in the last place of this.
   */
  public int magnitude(Expr formula) {
    Integer known = magnitudes.get(formula);
    if (known == null) {
      known = measure(formula);
      magnitudes.put(formula, known);
    }
    return known;
  }

  private int measure(Expr formula) {
    List<Expr> args = formula.args();
    if (formula instanceof Add) {
      List<Expr> rest = new ArrayList<>(args);
      int[] split = takeSteadyTerms(rest);
      int size =
          split.length == 0
              ? magnitude(rest.remove(0))
              : program.add(program.call(Fn.ABS, split[0]), program.call(Fn.ABS, split[1]));
      for (Expr term : rest) {
        size = program.add(size, magnitude(term));
      }
      return size;
    }
    if (formula instanceof Mul) {
      return measureProduct(args);
    }
    if (formula.is(Fn.IF)) {
      return program.apply(
          Kind.SELECT, value(args.get(0)), magnitude(args.get(1)), magnitude(args.get(2)));
    }
    int own = size(formula);
    if (formula instanceof Pow && formula.exponent() instanceof Num n && n.value().signum() > 0) {
      Expr base = formula.base();
      Rational lower = n.value().subtract(Rational.ONE);
      if (lower.signum() < 0) {
        return power(magnitude(base), n.value());
      }
      int slope = program.multiply(value(n), power(size(base), lower));
      return cancels(base) ? program.add(own, program.multiply(slope, cancelled(base))) : own;
    }
    if (formula.is(Fn.LN)) {
      return program.add(own, program.constant(1));
    }
    boolean passesErrorsOn =
        formula.is(Fn.SIN) || formula.is(Fn.COS) || formula.is(Fn.TAN) || formula.is(Fn.ABS);
    return passesErrorsOn ? program.add(own, magnitude(args.get(0))) : own;
  }

  /** Errors add to first order: each factor's counts times the sizes of the others. */
  private int measureProduct(List<Expr> factors) {
    int plain = size(factors.get(0));
    int total = magnitude(factors.get(0));
    for (Expr factor : factors.subList(1, factors.size())) {
      total = program.multiply(total, size(factor));
      if (cancels(factor)) {
        total = program.add(total, program.multiply(plain, cancelled(factor)));
      }
      plain = program.multiply(plain, size(factor));
    }
    return total;
  }

  private int size(Expr formula) {
    return program.call(Fn.ABS, value(formula));
  }

  private boolean cancels(Expr formula) {
    return magnitude(formula) != size(formula);
  }

  private int cancelled(Expr formula) {
    return program.call(Fn.ABS, program.subtract(magnitude(formula), size(formula)));
  }

  private int translate(Expr formula) {
    if (formula instanceof Sym symbol) {
      return symbols.applyAsInt(symbol);
    }
    if (formula.isConstant()) {
      return program.constant(RealValue.of(formula));
    }
    if (formula instanceof Call call) {
      return call(call);
    }
    return formula instanceof Add ? sum(formula.terms()) : product(formula, formula.coefficient());
  }

  /**
   * Removes the terms that together are a straight line in the variable, and gives their value at
   * the origin and their change since. Gives nothing if no digits are to be gained.
   */
  private int[] takeSteadyTerms(List<Expr> terms) {
    SplitClock split = clock;
    if (split == null || terms.stream().noneMatch(term -> term.has(split.variable()))) {
      return new int[0];
    }
    List<Expr> steady = terms.stream().filter(split::isSteady).toList();
    Expr line = add(steady);
    if (steady.size() < 2 || line.freeOf(split.variable())) {
      return new int[0];
    }
    terms.removeAll(steady);
    Expr speed = Derivative.of(line, split.variable());
    return new int[] {
      split.atOrigin().value(line),
      speed.isOne() ? split.offset() : program.multiply(value(speed), split.offset())
    };
  }

  private int sum(List<Expr> all) {
    List<Expr> rest = new ArrayList<>(all);
    int[] split = takeSteadyTerms(rest);
    if (split.length == 0) {
      return plainSum(rest);
    }
    int line = program.add(split[0], split[1]);
    return rest.isEmpty() ? line : program.add(line, plainSum(rest));
  }

  private int plainSum(List<Expr> terms) {
    int first = 0;
    while (first < terms.size() - 1 && terms.get(first).coefficient().signum() < 0) {
      first++;
    }
    int sum = value(terms.get(first));
    for (int i = 0; i < terms.size(); i++) {
      Expr term = terms.get(i);
      if (i != first) {
        sum =
            term instanceof Mul && term.coefficient().signum() < 0
                ? program.subtract(sum, product(term, term.coefficient().negate()))
                : program.add(sum, value(term));
      }
    }
    return sum;
  }

  /** The factors of a product or a lone power, with another coefficient; one division at most. */
  private int product(Expr product, Rational coefficient) {
    int above = coefficient.abs().isOne() ? -1 : program.constant(coefficient.doubleValue());
    int below = -1;
    for (Expr factor : product.factors()) {
      if (factor.exponent() instanceof Num n && n.value().signum() < 0) {
        below = times(below, power(value(factor.base()), n.value().negate()));
      } else if (factor instanceof Pow) {
        int base = value(factor.base());
        above =
            times(
                above,
                factor.exponent() instanceof Num n
                    ? power(base, n.value())
                    : program.power(base, value(factor.exponent())));
      } else if (!(factor instanceof Num)) {
        above = times(above, value(factor));
      }
    }
    int result = above < 0 ? program.constant(1) : above;
    result = below < 0 ? result : program.divide(result, below);
    return coefficient.equals(Rational.MINUS_ONE) ? program.negate(result) : result;
  }

  /** A product whose first factor may be absent (negative). */
  private int times(int sofar, int factor) {
    return sofar < 0 ? factor : program.multiply(sofar, factor);
  }

  private int power(int base, Rational positive) {
    Rational twice = positive.add(positive);
    if (!twice.isInt() || twice.intValueExact() > 2 * LARGEST_MULTIPLIED_POWER) {
      return program.power(base, program.constant(positive.doubleValue()));
    }
    int halves = twice.intValueExact();
    int result = halves % 2 == 1 ? program.sqrt(base) : -1;
    int square = base;
    for (int rest = halves / 2; rest > 0; rest /= 2) {
      result = rest % 2 == 1 ? times(result, square) : result;
      square = program.multiply(square, square);
    }
    return result;
  }

  private int call(Call call) {
    if (call.is(Fn.ROOTSUM) || call.is(Fn.INTEGRAL)) {
      List<Integer> operands = call.symbols().stream().map(this::value).toList();
      return program.place(new Operation(Kind.FORMULA, operands, 0, null, call));
    }
    if (call.is(Fn.LOOKUP)) {
      Expr table = call.data().at(Sym.real("#argument"));
      return program.place(new Operation(Kind.LOOKUP, List.of(value(call.arg())), 0, null, table));
    }
    Integer[] args = new Integer[call.args().size()];
    for (int i = 0; i < args.length; i++) {
      args[i] = value(call.arg(i));
    }
    return switch (call.fn()) {
      case IF -> program.apply(Kind.SELECT, args);
      case LT -> program.apply(Kind.LESS, args);
      case LE -> program.apply(Kind.LESS_OR_EQUAL, args);
      case GT -> program.apply(Kind.LESS, args[1], args[0]);
      case GE -> program.apply(Kind.LESS_OR_EQUAL, args[1], args[0]);
      case EQ -> program.apply(Kind.EQUAL, args);
      case NE -> program.subtract(program.constant(1), program.apply(Kind.EQUAL, args));
      case NOT -> program.subtract(program.constant(1), args[0]);
      case AND, MIN -> folded(Fn.MIN, args);
      case OR, MAX -> folded(Fn.MAX, args);
      default -> program.call(call.fn(), args);
    };
  }

  private int folded(Fn function, Integer[] args) {
    int result = args[0];
    for (int i = 1; i < args.length; i++) {
      result = program.call(function, result, args[i]);
    }
    return result;
  }
}
