package org.odekit.numeric.internal.curve;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Tells whether a range is short enough for sampling to see all that some formulas do in it.
 *
 * <p>A narrow smooth feature always comes from a function whose argument moves quickly: the
 * exponent of a Gaussian, the argument of tanh, the denominator of a resonance. The argument itself
 * is tame, so it can be sampled. Where it moves far between samples, the function must be flat over
 * the whole interval that the argument covers, or be multiplied by zero.
 */
public final class PulseGuard {
  private static final int GAPS = 8;
  private static final double NEGLIGIBLE_CHANGE = 1e-13;

  /**
   * A function to watch.
   *
   * @param shape the function of {@link #placeholder}
   * @param stride how far its argument, or a denominator's logarithm, may move between samples
   */
  private record Watched(Expr argument, Expr shape, double stride) {}

  private final Sym placeholder = Sym.real("#argument");
  private final List<Watched> watched = new ArrayList<>();
  private final List<Expr> formulas;
  private final Set<Sym> moving;
  private final Kernel arguments;

  /** For each watched function, a kernel that is zero where the formulas do not feel it. */
  private final List<Kernel> influences = new ArrayList<>();

  /** Watches the parts of the formulas that hold one of the moving symbols among the slots. */
  public PulseGuard(List<Expr> formulas, List<Sym> slots, Set<Sym> moving) {
    this(formulas, moving, outputs -> Kernel.of(outputs, slots));
  }

  /** The same, with kernels that are made in a given way. */
  public PulseGuard(List<Expr> formulas, Set<Sym> moving, Function<List<Expr>, Kernel> compiler) {
    this.formulas = formulas;
    this.moving = Set.copyOf(moving);
    Set<Expr> parts = new LinkedHashSet<>();
    for (Expr formula : formulas) {
      parts.addAll(formula.find(part -> part instanceof Pow || part instanceof Call));
    }
    for (Expr part : parts) {
      Watched found = watch(part).orElse(null);
      if (found != null && found.argument().any(moving::contains) && !isBound(found.argument())) {
        watched.add(found);
        influences.add(new LazyKernel(() -> compiler.apply(List.of(influence(part)))));
      }
    }
    arguments =
        new LazyKernel(() -> compiler.apply(watched.stream().map(Watched::argument).toList()));
  }

  /** Whether an argument holds the variable of an integral or of a sum over roots around it. */
  private boolean isBound(Expr argument) {
    return argument.symbols().stream()
        .anyMatch(symbol -> formulas.stream().noneMatch(formula -> formula.has(symbol)));
  }

  public boolean isIdle() {
    return watched.isEmpty();
  }

  private Expr influence(Expr part) {
    return Budget.free(() -> add(formulas.stream().map(f -> influence(f, part)).toList()));
  }

  /** The sizes of the factors that a part is multiplied by, summed over the places where it is. */
  private static Expr influence(Expr formula, Expr part) {
    if (formula.equals(part) || formula.freeOf(part)) {
      return formula.equals(part) ? ONE : ZERO;
    }
    List<Expr> args = formula.args();
    if (formula.is(Fn.IF) && args.get(0).freeOf(part)) {
      return ifElse(args.get(0), influence(args.get(1), part), influence(args.get(2), part));
    }
    if (formula.is(Fn.INTEGRAL) || formula.is(Fn.ROOTSUM)) {
      return ONE;
    }
    Expr inside = add(args.stream().map(arg -> influence(arg, part)).toList());
    return formula instanceof Mul
        ? mul(inside, abs(mul(args.stream().filter(arg -> arg.freeOf(part)).toList())))
        : inside;
  }

  private Optional<Watched> watch(Expr part) {
    if (part instanceof Call call) {
      Fn fn = call.fn();
      if (fn.isTrigonometric() || fn.isHyperbolic() || fn == Fn.EXP) {
        return Optional.of(new Watched(call.arg(), call(fn, placeholder), 2));
      }
      // The error functions are flat wherever tanh is; atan has a resonance for its slope.
      return fn == Fn.ERF || fn == Fn.ERFC
          ? Optional.of(new Watched(call.arg(), call(Fn.TANH, placeholder), 2))
          : fn == Fn.ATAN ? watch(div(ONE, add(ONE, pow(call.arg(), 2)))) : Optional.empty();
    }
    if (!(part.exponent() instanceof Num number)) {
      return watch(
          part.base().isConstant()
              ? exp(mul(ln(part.base()), part.exponent()))
              : div(ONE, part.base()));
    }
    double power = number.value().doubleValue();
    if (power < 0) {
      return Optional.of(new Watched(part.base(), div(ONE, placeholder), 1));
    }
    return part.base() instanceof Call wave && wave.fn().isTrigonometric() && power > 2
        ? Optional.of(new Watched(wave.arg(), sin(placeholder), 1 / Math.sqrt(power)))
        : Optional.empty();
  }

  /** Whether nothing can hide between the two points, given the slots' values at any point. */
  public boolean areResolved(double from, double to, DoubleFunction<double[]> slots) {
    if (watched.isEmpty()) {
      return true;
    }
    double[][] samples = new double[GAPS + 1][];
    for (int j = 0; j <= GAPS; j++) {
      samples[j] = sample(slots, place(from, to, j));
    }
    for (int i = 0; i < watched.size(); i++) {
      Watched function = watched.get(i);
      boolean hurries = false;
      for (int j = 0; j < GAPS; j++) {
        hurries |= hurries(function, samples[j][i], samples[j + 1][i]);
      }
      if (hurries && isFelt(i, from, to, slots) && !isFlat(i, from, to, slots)) {
        return false;
      }
    }
    return true;
  }

  private static double place(double from, double to, int sample) {
    return Math.min(from + (to - from) * sample / GAPS, Math.nextDown(to));
  }

  private boolean isFelt(int index, double from, double to, DoubleFunction<double[]> slots) {
    double[] influence = new double[1];
    for (int j = 0; j <= GAPS && influence[0] == 0; j++) {
      influences.get(index).evaluate(slots.apply(place(from, to, j)), influence);
    }
    return influence[0] != 0;
  }

  /**
   * Writes a quick first test into a program: a number that is at most 1 if a step surely hides
   * nothing. Any other step must be shown to {@link #areResolved}.
   *
   * @param samples the formulas at the step's start, middle and end
   */
  public int haste(Program program, Sym variable, List<Translator> samples) {
    int haste = -1;
    for (Watched function : watched) {
      Expr argument = saturated(function, variable);
      for (int j = 1; j < samples.size(); j++) {
        int before = samples.get(j - 1).value(argument);
        int after = samples.get(j).value(argument);
        int change = program.call(Fn.ABS, program.subtract(after, before));
        int stride =
            function.shape() instanceof Pow
                ? program.sqrt(program.multiply(before, after))
                : program.constant(function.stride());
        int part = program.divide(change, program.scaled(1.5, stride));
        haste = haste < 0 ? part : program.max(haste, part);
      }
    }
    return haste < 0 ? program.constant(0) : haste;
  }

  /** An argument that moves steadily may go as fast as it likes where its function is flat. */
  private Expr saturated(Watched function, Sym variable) {
    Expr argument = function.argument();
    Expr flat =
        function.shape().is(Fn.EXP) ? num(700) : function.shape().is(Fn.TANH) ? num(20) : ZERO;
    boolean steady =
        argument.symbols().stream().filter(moving::contains).allMatch(variable::equals)
            && argument.terms().stream()
                .flatMap(term -> term.factors().stream())
                .allMatch(factor -> factor.equals(variable) || factor.freeOf(variable));
    return steady && !flat.isZero()
        ? call(Fn.MAX, neg(flat), call(Fn.MIN, flat, argument))
        : argument;
  }

  private static boolean hurries(Watched function, double before, double after) {
    if (function.shape() instanceof Pow) {
      double ratio = after / before;
      return ratio < 0 || Math.abs(Math.log(ratio)) > function.stride();
    }
    return Math.abs(after - before) > function.stride();
  }

  private boolean isFlat(int index, double from, double to, DoubleFunction<double[]> slots) {
    Expr shape = watched.get(index).shape();
    if (shape instanceof Pow || (shape instanceof Call call && call.fn().isTrigonometric())) {
      return false;
    }
    double[] ends = {from, Math.nextDown(to)};
    Interval covered = Curve.of(at -> sample(slots, at)[index], ends, 1e-3).range();
    Interval values = Ranges.of(shape, symbol -> covered);
    Interval size = values.abs();
    return size.high() < ChebyshevPanels.UNDERFLOW
        || size.low() > 1 / ChebyshevPanels.UNDERFLOW
        || values.high() - values.low() <= NEGLIGIBLE_CHANGE * size.low();
  }

  private double[] sample(DoubleFunction<double[]> slots, double at) {
    double[] values = new double[watched.size()];
    arguments.evaluate(slots.apply(at), values);
    return values;
  }
}
