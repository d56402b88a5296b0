package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.E;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.Term;

/**
 * Turns expressions into rational functions of numbered variables and back. Each variable stands
 * for a kernel: a symbol, a call or a power. Powers of one base share a kernel, so exp(2*x) is
 * exp(x)^2, x is sqrt(x)^2 and x^(a + 1) is x*x^a. The root of a sum or a number is algebraic in
 * the {@link #field}. Not thread-safe: kernels are added as they are met.
 */
public final class Kernels {
  /** Powers share a kernel only if that leaves its degree at most this. */
  private static final int HIGHEST_DEGREE = 120;

  private static final int LARGEST_TRIAL_DIVISOR = 1000;

  /** The powers base^(c*unit) for rational c. */
  private record Family(Expr base, Expr unit) {
    boolean isRoot() {
      return unit.isOne() && !base.equals(E);
    }
  }

  private record Member(Family family, Rational multiple) {}

  private final Map<Family, List<Rational>> multiples = new HashMap<>();
  private final List<Expr> kernels = new ArrayList<>();
  private final Map<Expr, Integer> variables = new HashMap<>();
  private final Map<Expr, Fraction> converted = new HashMap<>();
  private Field field = Field.FREE;

  private Kernels() {}

  /** Chooses kernels that suit all these expressions. Others may be converted too. */
  public static Kernels of(Expr... values) {
    return of(Arrays.asList(values));
  }

  public static Kernels of(List<Expr> values) {
    Kernels kernels = new Kernels();
    for (Expr value : values) {
      kernels.scan(value);
    }
    return kernels;
  }

  /** The relations among the kernels met so far. */
  public Field field() {
    return field;
  }

  /** The number of kernels met so far. */
  public int count() {
    return kernels.size();
  }

  public Expr kernel(int variable) {
    return kernels.get(variable);
  }

  /** The variable that stands for this very expression, new if need be. */
  public int variable(Expr kernel) {
    Integer known = variables.putIfAbsent(kernel, kernels.size());
    if (known == null) {
      kernels.add(kernel);
      return kernels.size() - 1;
    }
    return known;
  }

  private static boolean isWholePower(Expr value) {
    return value instanceof Pow && value.exponent() instanceof Num n && n.value().isInt();
  }

  /** Whether this is a sum, a product or a whole power. */
  public static boolean isArithmetic(Expr value) {
    return value instanceof Add || value instanceof Mul || isWholePower(value);
  }

  /** The distinct calls and fractional powers that are not inside another. */
  public static List<Expr> outermost(Expr value) {
    Set<Expr> found = new LinkedHashSet<>();
    mapKernels(
        value,
        kernel -> {
          found.add(kernel);
          return kernel;
        });
    return List.copyOf(found);
  }

  /** Changes the {@link #outermost} calls and fractional powers. */
  public static Expr mapKernels(Expr value, UnaryOperator<Expr> change) {
    if (isArithmetic(value)) {
      return value.map(arg -> mapKernels(arg, change));
    }
    return value.args().isEmpty() ? value : change.apply(value);
  }

  /**
   * Makes a call or symbol that has not been met yet a square root, as cos(x) is of 1 - sin(x)^2.
   */
  public void declareSquare(Expr kernel, Expr square) {
    Fraction radicand = fraction(square);
    if ((kernel instanceof Call || kernel instanceof Sym) && !variables.containsKey(kernel)) {
      relate(variable(kernel), 2, radicand);
    }
  }

  private void scan(Expr value) {
    if (isArithmetic(value)) {
      for (Expr arg : value.args()) {
        scan(arg);
      }
    } else if (value instanceof Pow || value.is(Fn.EXP)) {
      for (Member member : members(value)) {
        multiples.computeIfAbsent(member.family, key -> new ArrayList<>()).add(member.multiple);
        if (member.family.isRoot()) {
          scan(member.family.base);
        }
      }
    }
  }

  /** A power as a product: one factor for each term of its exponent, or each prime of its base. */
  private static List<Member> members(Expr power) {
    List<Member> members = new ArrayList<>();
    if (power.base() instanceof Num base
        && power.exponent() instanceof Num exponent
        && base.value().isInt()) {
      int rest = base.value().intValueExact();
      for (int trial = 2; trial * trial < rest && trial < LARGEST_TRIAL_DIVISOR; trial++) {
        if (rest % trial == 0) {
          members.add(new Member(new Family(num(trial), ONE), exponent.value()));
          rest /= trial;
        }
      }
      members.add(new Member(new Family(num(rest), ONE), exponent.value()));
      return members;
    }
    boolean exponential = power.is(Fn.EXP);
    for (Expr term : (exponential ? power.args().get(0) : power.exponent()).terms()) {
      members.add(
          new Member(
              new Family(exponential ? E : power.base(), term.withoutCoefficient()),
              term.coefficient()));
    }
    return members;
  }

  /** In lowest terms, but not reduced by the field's relations. */
  public Fraction fraction(Expr value) {
    if (value instanceof Num number) {
      return Fraction.of(number.value());
    }
    Fraction known = converted.get(value);
    if (known == null) {
      known = convert(value);
      converted.put(value, known);
    }
    return known;
  }

  private Fraction convert(Expr value) {
    Budget.spend(2);
    if (value instanceof Add) {
      return sum(value.terms());
    }
    if (isWholePower(value)) {
      return fraction(value.base()).pow(value.exponent().coefficient().intValueExact());
    }
    Fraction product = Fraction.ONE;
    if (value instanceof Mul) {
      for (Expr factor : value.factors()) {
        product = product.multiply(fraction(factor));
      }
    } else if (value instanceof Pow || value.is(Fn.EXP)) {
      for (Member member : members(value)) {
        product = product.multiply(power(member.family, member.multiple));
      }
    } else {
      Rational step = step(new Family(value, ONE), Rational.ONE);
      product = Fraction.of(Poly.power(variable(pow(value, step)), step.denominator().intValue()));
    }
    return product;
  }

  /** Terms over the same denominator are added first, which saves most of the gcds. */
  private Fraction sum(List<Expr> terms) {
    Map<Poly, Poly> byDenominator = new LinkedHashMap<>();
    for (Expr term : terms) {
      Fraction part = fraction(term);
      byDenominator.merge(part.denominator(), part.numerator(), Poly::add);
    }
    Fraction sum = Fraction.ZERO;
    for (Map.Entry<Poly, Poly> part : byDenominator.entrySet()) {
      sum = sum.add(Fraction.of(part.getValue(), part.getKey()));
    }
    return sum;
  }

  private Fraction power(Family family, Rational multiple) {
    if (family.isRoot() && multiple.isInt()) {
      return fraction(family.base).pow(multiple.intValueExact());
    }
    Rational step = step(family, multiple);
    Expr kernel = pow(family.base, mul(step, family.unit));
    if (family.isRoot() && !variables.containsKey(kernel) && isSmallRoot(step)) {
      int degree = step.denominator().intValue();
      Fraction radicand = fraction(family.base);
      if (!variables.containsKey(kernel)) {
        relate(variable(kernel), degree, radicand);
      }
    }
    return Fraction.variable(variable(kernel)).pow(multiple.divide(step).intValueExact());
  }

  private void relate(int root, int degree, Fraction radicand) {
    Poly relation =
        Poly.power(root, degree).multiply(radicand.denominator()).subtract(radicand.numerator());
    if (degree > 2 && radicand.negate().isOne()) {
      // A principal root of -1 is a primitive root of unity, whose factor has the highest degree.
      relation =
          Factors.of(relation).powers().stream()
              .map(Power::base)
              .max(Comparator.comparingInt(p -> p.degree(root)))
              .orElse(relation);
    }
    field = field.withRootOf(relation);
  }

  private static boolean isSmallRoot(Rational step) {
    return step.reciprocal().isInt()
        && step.signum() > 0
        && step.denominator().intValue() <= HIGHEST_DEGREE;
  }

  /** The multiple whose power is the kernel for this one. */
  private Rational step(Family family, Rational multiple) {
    Rational step = family.isRoot() ? multiple.gcd(Rational.ONE) : multiple.abs();
    Rational largest = family.isRoot() ? Rational.ONE : step;
    boolean falling = !family.isRoot();
    for (Rational other : multiples.computeIfAbsent(family, key -> List.of(multiple))) {
      step = step.gcd(other);
      largest = family.isRoot() || largest.compareTo(other.abs()) > 0 ? largest : other.abs();
      falling &= other.signum() < 0;
    }
    if (largest.divide(step).compareTo(Rational.of(HIGHEST_DEGREE)) > 0
        || !multiple.divide(step).isInt()) {
      return multiple.abs();
    }
    return falling ? step.negate() : step;
  }

  /** Multiplied out. */
  public Expr expr(Poly poly) {
    if (poly.isNumber()) {
      return num(poly.leadingNumber());
    }
    List<Expr> terms = new ArrayList<>();
    for (Term term : poly.terms()) {
      List<Expr> factors = new ArrayList<>();
      for (int variable = 0; variable <= poly.mainVariable(); variable++) {
        if (term.exponent(variable) > 0) {
          factors.add(pow(kernel(variable), term.exponent(variable)));
        }
      }
      terms.add(mul(term.number(), mul(factors)));
    }
    return add(terms);
  }

  /** One multiplied-out polynomial over another. */
  public Expr expr(Fraction value) {
    Expr numerator = expr(value.numerator());
    return value.denominator().isOne() ? numerator : div(numerator, expr(value.denominator()));
  }

  /** With the numerator and the denominator in irreducible factors. */
  public Expr factored(Fraction value) {
    List<Expr> factors = new ArrayList<>();
    for (int sign = 1; sign >= -1; sign -= 2) {
      Factors part = Factors.of(sign > 0 ? value.numerator() : value.denominator());
      factors.add(num(part.unit().pow(sign)));
      for (Power<Poly> power : part.powers()) {
        factors.add(pow(expr(power.base()), (long) sign * power.exponent()));
      }
    }
    return mul(factors);
  }
}
