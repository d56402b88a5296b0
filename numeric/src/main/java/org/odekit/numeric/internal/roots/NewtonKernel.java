package org.odekit.numeric.internal.roots;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/** A {@link NewtonSystem} compiled to read its symbols from an array. Safe for many threads. */
public final class NewtonKernel {
  final NewtonSystem system;
  final boolean linear;

  /** Whether an unknown stands in a trigonometric function. */
  final boolean holdsAngle;

  /** The columns that correct a symbol, and where those symbols lie. */
  final int[] columns;

  final int[] slots;

  /** Where the other symbols of the equations lie. */
  final int[] givenSlots;

  /** The sizes of the numbers that stand as terms in the equations. */
  final double[] givenNumbers;

  /** Gives the corrections, the residuals, their terms' sizes, the noise and the orientations. */
  final Kernel step;

  /** Gives the residuals alone. */
  final Kernel residuals;

  /**
   * Compiles the system when it is first used.
   *
   * @param reader writes formulas of the array's contents into a program
   * @param slot where a symbol lies in the array; negative if it does not
   */
  public NewtonKernel(
      NewtonSystem system, Function<Program, Translator> reader, ToIntFunction<Sym> slot) {
    this.system = system;
    linear = system.isLinear();
    Set<Sym> unknowns = new HashSet<>(system.targets().values());
    Predicate<Expr> turns =
        part ->
            (part.is(Fn.SIN) || part.is(Fn.COS) || part.is(Fn.TAN)) && part.any(unknowns::contains);
    holdsAngle = system.residuals().stream().anyMatch(residual -> residual.any(turns));
    columns = system.targets().keySet().stream().mapToInt(column -> column).toArray();
    slots = system.targets().values().stream().mapToInt(slot).toArray();
    Set<Sym> given = new TreeSet<>();
    system.residuals().forEach(residual -> given.addAll(residual.symbols()));
    system.targets().values().forEach(given::remove);
    givenSlots = given.stream().mapToInt(slot).filter(place -> place >= 0).toArray();
    givenNumbers =
        system.residuals().stream()
            .flatMap(residual -> residual.find(Add.class::isInstance).stream())
            .flatMap(sum -> sum.terms().stream())
            .filter(Num.class::isInstance)
            .mapToDouble(term -> Math.abs(term.coefficient().doubleValue()))
            .sorted()
            .toArray();
    step = new LazyKernel(() -> Budget.free(() -> write(system, reader, true)));
    residuals = new LazyKernel(() -> Budget.free(() -> write(system, reader, false)));
  }

  private static Kernel write(
      NewtonSystem system, Function<Program, Translator> reader, boolean whole) {
    Program program = new Program();
    Translator formulas = reader.apply(program);
    int[] values = system.residuals().stream().mapToInt(formulas::value).toArray();
    List<int[]> outputs = List.of(values);
    if (whole) {
      int[] sizes = system.residuals().stream().mapToInt(formulas::magnitude).toArray();
      PivotedElimination matrix = system.eliminated(program, formulas);
      outputs =
          List.of(matrix.solve(values), values, sizes, matrix.noise(sizes), matrix.orientations());
    }
    outputs.forEach(part -> Arrays.stream(part).forEach(program::output));
    return program.kernel();
  }
}
