package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.roots.NewtonKernel;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A system's {@link Constraints} in terms of its modes and slots. Safe for many threads.
 *
 * <p>With residuals g(t, x, z) for the algebraic states z, those move as {@code g_z z' = -(g_t +
 * g_x x')}. So they have rates like any other state, and every method and watcher can follow them.
 */
public final class CompiledConstraints {
  /** The first algebraic state, and the first state after them. */
  public final int first;

  public final int end;
  public final boolean mayJump;
  public final List<NewtonKernel> invariants;

  /** The algebraic equations with the modes of a step. */
  public final NewtonKernel frozen;

  /** The same, with each switch on an algebraic state following that state; and by blocks. */
  public final NewtonKernel free;

  public final List<NewtonKernel> freeBlocks;

  private final NewtonSystem equations;
  private final List<Expr> drifts;
  private final List<SortedMap<Integer, Expr>> couplings;

  CompiledConstraints(CompiledSystem system, Constraints smooth) {
    end = system.dynamics.states().size();
    first = end - smooth.algebraic();
    mayJump = smooth.mayJump();
    List<Sym> unknowns = system.states.subList(first, end);
    List<Expr> residuals = system.rates.subList(first, end);
    equations = NewtonSystem.of(residuals, unknowns, smooth.blockSizes());
    drifts = residuals.stream().map(system::drift).map(NewtonSystem::flatAtZero).toList();
    couplings =
        residuals.isEmpty()
            ? List.of()
            : NewtonSystem.of(residuals, system.states.subList(0, first)).rows();
    Function<NewtonSystem, NewtonKernel> compile =
        each ->
            new NewtonKernel(
                each, program -> system.freeRegime().atSlots(program).translator(), system::slot);
    invariants = smooth.invariants().stream().map(compile).toList();
    frozen = compile.apply(equations);
    Map<Sym, Expr> following = followingModes(system, new HashSet<>(unknowns));
    NewtonSystem unfrozen = equations.map(formula -> formula.substitute(following));
    free = unfrozen.equals(equations) ? frozen : compile.apply(unfrozen);
    freeBlocks = unfrozen.blocks().stream().map(compile).toList();
  }

  private static Map<Sym, Expr> followingModes(CompiledSystem system, Set<Sym> unknowns) {
    Map<Sym, Expr> regions = new HashMap<>();
    for (int j = 0; j < system.surfaces.size() && !unknowns.isEmpty(); j++) {
      SwitchingSurface surface = system.surfaces.get(j);
      Expr gap = surface.gap().substitute(regions);
      if (gap.any(unknowns::contains)) {
        // On the surface itself the upper side stands in, so that a corner keeps a slope.
        regions.put(
            system.modes.get(j),
            surface.staircase()
                ? call(Fn.FLOOR, gap)
                : ifElse(call(Fn.LT, gap, ZERO), MINUS_ONE, ONE));
      }
    }
    return regions;
  }

  public boolean hasStates() {
    return first < end;
  }

  public boolean isEmpty() {
    return !hasStates() && invariants.isEmpty();
  }

  public boolean isAlgebraic(int state) {
    return state >= first && state < end;
  }

  /** Replaces the algebraic states' entries by the rates that follow from those of the others. */
  int[] completed(int[] rates, Program program, Translator formulas) {
    if (!hasStates()) {
      return rates;
    }

    int[] loads = new int[end - first];
    for (int i = 0; i < loads.length; i++) {
      loads[i] = program.negate(formulas.value(drifts.get(i)));
      for (Map.Entry<Integer, Expr> entry : couplings.get(i).entrySet()) {
        int slope = formulas.value(NewtonSystem.flatAtZero(entry.getValue()));
        loads[i] = program.subtract(loads[i], program.multiply(slope, rates[entry.getKey()]));
      }
    }
    int[] all = rates.clone();
    System.arraycopy(
        equations.eliminated(program, formulas).solve(loads), 0, all, first, loads.length);
    return all;
  }

  /** How far rounding in the equations may move each algebraic state. */
  public int[] noise(Program program, Translator formulas) {
    return equations
        .eliminated(program, formulas)
        .noise(equations.residuals().stream().mapToInt(formulas::magnitude).toArray());
  }

  /** About the cost of the algebraic states' rates, in the measure of a formula's size. */
  public long cost() {
    return equations.blockSizes().stream().mapToLong(n -> (long) n * n * n + 20L * n).sum();
  }
}
