package org.odekit.model.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.AlgebraicPart;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.ivp.system.Constraints;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.numeric.internal.roots.PivotedElimination;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Equations of any index as ODEs. Each block is solved by formulas if it can be, and is otherwise
 * left to the integrator. The equations that were differentiated remain as invariants.
 */
public final class ReducedSystem {
  /** The limit on the unknowns that have no formula. */
  private static final int MOST_IMPLICIT = 2000;

  /**
   * An equation that the states must meet.
   *
   * @param equation the place of the one that it comes from
   * @param derivative how often that one was differentiated to give it
   */
  public record Invariant(Expr residual, int equation, int derivative) {}

  /** The unknowns that are left; one of order 0 is implicit. */
  public final List<Problem.Unknown> unknowns = new ArrayList<>();

  /** The formulas of the others. */
  public final Map<Sym, Expr> solved = new LinkedHashMap<>();

  /** Where those formulas hold. */
  public final List<Problem.Bound> bounds = new ArrayList<>();

  final List<Sym> implicit = new ArrayList<>();
  final List<Expr> implicitResiduals = new ArrayList<>();
  final List<Invariant> invariants = new ArrayList<>();
  final ExactBlockSolver solver;

  /** What each past value is a value of. */
  private final Map<Sym, Expr> pasts = new HashMap<>();

  /** What a delay reads must be a state, for the integrator to keep its past. */
  private final Set<Sym> remembered = new HashSet<>();

  private final IndexReduction structure;
  private final Predicate<Expr> isState;
  private final Map<Sym, Expr> formulas = new HashMap<>();
  private final List<Integer> blockSizes = new ArrayList<>();

  /**
   * Throws {@link StructureException} if the equations do not fix the unknowns.
   *
   * @param constantRate what to write for a parameter's derivative
   * @param wantedNegative whether a guess or a condition asks for an unknown's negative root
   */
  public ReducedSystem(
      Sym variable,
      List<Sym> names,
      List<Expr> equations,
      Predicate<Sym> isInput,
      Function<Sym, Expr> constantRate,
      Collection<Problem.Delay> delays,
      Predicate<Sym> wantedNegative) {
    Set<String> stems = names.stream().map(Sym::name).collect(Collectors.toSet());
    isState = part -> part instanceof Sym symbol && stems.contains(symbol.stem());
    structure = new IndexReduction(variable, names, equations, isInput, constantRate);
    for (Problem.Delay delay : delays) {
      remembered.add(delay.of());
      remembered.addAll(delay.at().symbols());
      pasts.put(delay.symbol(), delay.of());
    }
    solver = new ExactBlockSolver(wantedNegative);
    structure.blocks().forEach(this::solve);
    for (int column = 0; column < names.size(); column++) {
      Problem.Unknown unknown = structure.unknown(column);
      Expr formula = formulas.get(unknown.symbol());
      if (formula == null) {
        unknowns.add(unknown);
      } else {
        solved.put(unknown.symbol(), formula);
      }
    }
    for (int row = 0; row < equations.size(); row++) {
      for (int k = 0; k < structure.differentiations(row); k++) {
        invariants.add(
            new Invariant(structure.form(row, structure.differentiations(row) - k), row, k));
      }
    }
    invariants.sort(Comparator.comparingInt(Invariant::derivative));
  }

  private void solve(List<Integer> block) {
    List<Sym> tops = block.stream().map(structure::top).toList();
    List<Expr> residuals;
    try {
      residuals = block.stream().map(row -> written(structure.form(row, 0))).toList();
    } catch (UndefinedException singular) {
      throw new StructureException(
          block.get(0), "with the others put in, this equation has no value", "");
    }
    for (Sym top : tops) {
      if (residuals.stream().noneMatch(residual -> residual.has(top))) {
        throw new StructureException(
            block.get(0),
            top + " cancels out of this equation once the others are put in",
            "Replace it by one that says something new about " + top.stem() + ".");
      }
    }
    Optional<ExactBlockSolver.BlockFormulas> exact =
        tops.stream().anyMatch(remembered::contains)
            ? Optional.empty()
            : solver.solve(residuals, tops);
    if (exact.isPresent()) {
      formulas.putAll(exact.get().values());
      for (Expr condition : exact.get().conditions()) {
        if (!condition.equals(TRUE)) {
          bounds.add(new Problem.Bound(condition, Wording.fold(tops.get(0))));
        }
      }
      return;
    }
    implicit.addAll(tops);
    implicitResiduals.addAll(residuals);
    blockSizes.add(block.size());
    if (implicit.size() > MOST_IMPLICIT) {
      throw new StructureException(
          block.get(0),
          "more than the limit of 2,000 unknowns have no formula, and must be solved for in numbers",
          "Write some equations solved for their unknowns, or use fewer elements.");
    }
    if (!PivotedElimination.isAffordable(NewtonSystem.of(residuals, tops))) {
      throw new StructureException(
          block.get(0),
          "this is one of "
              + block.size()
              + " equations that must be solved together, and they are too closely coupled",
          "The limit is about 60 if each holds all the unknowns. Name a sum that they share.");
    }
  }

  /** A formula with those for the solved unknowns and the highest derivatives put in. */
  public Expr written(Expr formula) {
    return Symbols.replace(formula, symbol -> formulas.getOrDefault(symbol, symbol));
  }

  /** A formula as it is at the start, before which everything keeps its first value. */
  public Expr atStart(Expr formula) {
    return written(formula).substitute(pasts);
  }

  /** The unknowns and their derivatives below the highest, and then the implicit ones. */
  List<Sym> states() {
    List<Sym> states = new ArrayList<>();
    unknowns.forEach(each -> states.addAll(each.states()));
    states.addAll(implicit);
    return states;
  }

  /** One for each highest derivative that has a formula, and then the implicit ones. */
  public List<Expr> equations() {
    List<Expr> equations = new ArrayList<>();
    for (Problem.Unknown unknown : unknowns) {
      Sym top = unknown.symbol().primed(unknown.order());
      Optional.ofNullable(formulas.get(top)).ifPresent(value -> equations.add(sub(top, value)));
    }
    equations.addAll(implicitResiduals);
    return equations;
  }

  /** Whether the integrator has more to keep to than the ODEs. */
  public boolean isConstrained() {
    return !implicit.isEmpty() || !invariants.isEmpty();
  }

  /** The algebra for a problem whose events set the given names. */
  public AlgebraicPart algebra(Set<String> assigned, Optional<AlgebraicPart.StartPlan> start) {
    List<Integer> rows = rowsFromConstraints(true);
    NewtonSystem response = jacobian(rows);
    boolean mayJump =
        invariants.stream()
                .flatMap(invariant -> invariant.residual().symbols().stream())
                .noneMatch(symbol -> assigned.contains(symbol.name()))
            && IntStream.range(0, rows.size())
                .filter(k -> structure.differentiations(rows.get(k)) == 0)
                .allMatch(
                    k -> response.rows().get(k).values().stream().noneMatch(e -> e.any(isState)));
    Constraints constraints =
        new Constraints(
            List.copyOf(blockSizes), projections(rowsFromConstraints(mayJump)), mayJump);
    return new AlgebraicPart(
        List.copyOf(implicit), constraints, List.copyOf(solved.keySet()), start);
  }

  /** The rows of the blocks that hold a constraint and, if wanted, of those that they drive. */
  private List<Integer> rowsFromConstraints(boolean withDriven) {
    List<Integer> rows = new ArrayList<>();
    Set<Expr> tops = new HashSet<>();
    for (List<Integer> block : structure.blocks()) {
      if (block.stream()
          .anyMatch(
              row ->
                  structure.differentiations(row) > 0
                      || (withDriven && structure.form(row, 0).any(tops::contains)))) {
        rows.addAll(block);
        block.forEach(row -> tops.add(structure.top(row)));
      }
    }
    return rows;
  }

  private NewtonSystem jacobian(List<Integer> rows) {
    Set<Integer> chosen = new HashSet<>(rows);
    return NewtonSystem.of(
            rows.stream().map(row -> structure.form(row, 0)).toList(),
            rows.stream().map(structure::top).toList(),
            structure.blocks().stream()
                .filter(b -> chosen.contains(b.get(0)))
                .map(List::size)
                .toList())
        .map(this::written);
  }

  /**
   * The matrix by which the equations give the highest derivatives also corrects the lower ones, a
   * level at a time. The states then move as an impulse of the constraints' forces would move them:
   * momentum and charge are kept, and the units do not matter.
   */
  private List<NewtonSystem> projections(List<Integer> rows) {
    NewtonSystem matrix = jacobian(rows);
    if (!PivotedElimination.isAffordable(matrix)) {
      throw new StructureException(
          invariants.get(0).equation(),
          "this constraint is one of too many that must be kept together",
          "Use fewer elements, or coordinates that meet the constraints by themselves.");
    }
    List<NewtonSystem> levels = new ArrayList<>();
    for (int depth = rows.stream().mapToInt(structure::differentiations).max().orElse(0);
        depth > 0;
        depth--) {
      List<Expr> residuals = new ArrayList<>();
      SortedMap<Integer, Sym> targets = new TreeMap<>();
      for (int row : rows) {
        Problem.Unknown unknown = structure.unknownOf(row);
        if (unknown.order() >= depth) {
          targets.put(residuals.size(), unknown.symbol().primed(unknown.order() - depth));
        }
        residuals.add(structure.differentiations(row) >= depth ? structure.form(row, depth) : ZERO);
      }
      levels.add(new NewtonSystem(residuals, matrix.rows(), matrix.blockSizes(), targets));
    }
    return levels;
  }
}
