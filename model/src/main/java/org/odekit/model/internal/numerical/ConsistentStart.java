package org.odekit.model.internal.numerical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.ivp.StartEquations;
import org.odekit.numeric.internal.ivp.StartSolver;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/** Finds a problem's first state in numbers, and says in its words what goes wrong. */
public final class ConsistentStart {
  private static final int MOST_NAMED = 4;

  private final FirstOrderSystem system;
  private final Problem problem;
  private final StartEquations equations;
  private final Dynamics dynamics;
  private final Optional<StartSolver> solver;

  public ConsistentStart(FirstOrderSystem system) {
    this.system = system;
    problem = system.problem();
    equations = problem.algebra().startEquations();
    dynamics = system.dynamics(system.slopes(), List.of());
    solver =
        equations.isEmpty() ? Optional.empty() : Optional.of(new StartSolver(dynamics, equations));
  }

  /** Absent if formulas give the whole state, and nothing needs checking. */
  public Optional<StartSolver> solver() {
    return solver;
  }

  /** Throws {@link UnsolvableException} if there is none. */
  public double[] state(Values values) {
    StartTrial trial = attempt(values, false);
    int undefined = VectorField.firstUndefined(trial.numbers, 0, system.states().size());
    if (undefined >= 0 || !Double.isFinite(trial.at)) {
      throw new UnsolvableException(
          "the conditions give no real value for " + system.states().get(Math.max(0, undefined)));
    }
    if (trial.verdict.unsolved() >= 0) {
      NewtonSystem block = equations.blocks().get(trial.verdict.unsolved());
      String names =
          names(block).limit(MOST_NAMED).map(Sym::name).collect(Collectors.joining(", "));
      throw new UnsolvableException(
          block.isLinear()
              ? "the equations and the conditions do not fix " + names + " at the start"
              : "no real value of "
                  + names
                  + " was found that meets the equations at the start; there may be none, or a"
                  + " guess may lead to one");
    }
    Set<Sym> solved = new HashSet<>(problem.algebra().solved());
    for (Problem.Definition each : problem.definitions()) {
      if (solved.contains(each.symbol()) && trial.isOutsideRoot(each.formula())) {
        throw new UnsolvableException("the conditions give no real value for " + each.symbol());
      }
    }
    if (trial.verdict.broken() >= 0) {
      throw new UnsolvableException("the conditions do not agree with the algebraic equations");
    }
    return Arrays.copyOf(trial.numbers, system.states().size());
  }

  /** A thorough attempt also looks for other roots. */
  public StartTrial attempt(Values values, boolean thorough) {
    return new StartTrial(values, thorough);
  }

  private static Stream<Sym> names(NewtonSystem block) {
    return block.targets().values().stream();
  }

  /** The start for one set of values. */
  public final class StartTrial {
    private final Values values;
    private final double at;

    /** The states, and then the parameters. */
    private final double[] numbers;

    private final StartSolver.Verdict verdict;

    private StartTrial(Values values, boolean thorough) {
      this.values = values;
      FirstOrderSystem.Start start = system.start().orElseThrow();
      at = values.evaluate(start.at());
      numbers =
          DoubleStream.concat(
                  start.state().stream().mapToDouble(values::evaluate),
                  Arrays.stream(values.get(dynamics.parameters())))
              .toArray();
      verdict =
          solver
              .map(own -> own.complete(at, numbers, 0, system.states().size(), thorough))
              .orElse(new StartSolver.Verdict(-1, -1, List.of()));
    }

    public StartSolver.Verdict verdict() {
      return verdict;
    }

    public boolean isReal() {
      return Arrays.stream(numbers).allMatch(Double::isFinite);
    }

    /** Whether the formula takes a root of a negative number at the start. */
    private boolean isOutsideRoot(Expr formula) {
      return formula.factors().stream()
          .anyMatch(
              f ->
                  f.exponent() instanceof Num n
                      && !n.isInteger()
                      && problem.delays().isEmpty()
                      && value(f.base()) < 0);
    }

    /** A formula's value at the start; NaN if it has none. */
    public double value(Expr formula) {
      return values.evaluate(
          formula,
          symbol -> {
            int state = system.states().indexOf(symbol);
            return state >= 0
                ? numbers[state]
                : dynamics.inputs().stream()
                    .filter(input -> input.symbol().equals(symbol))
                    .mapToDouble(input -> input.value(at))
                    .findAny()
                    .orElse(at);
          });
    }

    /** The nearest value of one state at which a residual is zero. */
    public OptionalDouble mended(Expr residual, Sym state) {
      int index = system.states().indexOf(state);
      StartEquations one =
          new StartEquations(
              List.of(NewtonSystem.of(List.of(residual), List.of(state))),
              Map.of(state, state),
              List.of());
      double[] changed = numbers.clone();
      return new StartSolver(dynamics, one)
              .complete(at, changed, 0, system.states().size(), false)
              .isConsistent()
          ? OptionalDouble.of(changed[index])
          : OptionalDouble.empty();
    }

    /** A warning for each of the first few blocks that have other positive roots. */
    public List<String> rivals() {
      Map<Integer, List<String>> others = new TreeMap<>();
      for (StartSolver.Rival rival : verdict.rivals()) {
        others
            .computeIfAbsent(rival.block(), block -> new ArrayList<>())
            .add(root(rival.block(), k -> rival.values()[k]));
      }
      return others.entrySet().stream()
          .limit(MOST_NAMED)
          .map(entry -> warning(entry.getKey(), entry.getValue()))
          .toList();
    }

    private String warning(int block, List<String> others) {
      List<Sym> unknowns = names(equations.blocks().get(block)).toList();
      return "the equations have several positive roots at the start. The solution follows "
          + root(block, k -> value(unknowns.get(k)))
          + ", and not "
          + others.stream().limit(MOST_NAMED).collect(Collectors.joining(" or "))
          + ". A 'guess' chooses among them.";
    }

    private String root(int block, IntToDoubleFunction value) {
      List<Sym> unknowns = names(equations.blocks().get(block)).limit(MOST_NAMED).toList();
      return IntStream.range(0, unknowns.size())
          .mapToObj(k -> Wording.value(problem, unknowns.get(k), value.applyAsDouble(k)))
          .collect(Collectors.joining(", "));
    }
  }
}
