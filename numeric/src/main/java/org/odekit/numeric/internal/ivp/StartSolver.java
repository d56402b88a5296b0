package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.roots.NewtonKernel;
import org.odekit.numeric.internal.roots.RootChooser;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Completes and checks a system's first state. Safe for many threads. */
public final class StartSolver {
  /** A spare condition agrees if it is right to the six digits that messages show. */
  private static final double AGREEMENT = 5e-6;

  /** A block's other positive root. */
  public record Rival(int block, double[] values) {}

  /**
   * How it went.
   *
   * @param unsolved the block that has no root, or no single one; else -1
   * @param broken the first spare residual that is not zero; else -1
   */
  public record Verdict(int unsolved, int broken, List<Rival> rivals) {
    public boolean isConsistent() {
      return unsolved < 0 && broken < 0;
    }
  }

  private final Dynamics dynamics;
  private final List<Sym> symbols;
  private final List<NewtonKernel> blocks;
  private final int[] openSlots;

  /** Gives the open states' guesses, and each spare residual with the size of its terms. */
  private final Kernel guesses;

  private final Kernel spares;
  private final int spareCount;

  public StartSolver(Dynamics dynamics, StartEquations equations) {
    this.dynamics = dynamics;
    symbols = dynamics.symbols();
    dynamics.inputs().forEach(input -> symbols.add(input.symbol()));
    Map<Sym, Integer> slots = new HashMap<>();
    symbols.forEach(symbol -> slots.put(symbol, slots.size()));
    Function<Program, Translator> reader =
        program ->
            new Translator(
                program, symbol -> program.input(Objects.requireNonNull(slots.get(symbol))), null);
    ToIntFunction<Sym> slot = symbol -> slots.getOrDefault(symbol, -1);
    blocks = equations.blocks().stream().map(each -> new NewtonKernel(each, reader, slot)).toList();
    List<Sym> open =
        equations.blocks().stream().flatMap(each -> each.targets().values().stream()).toList();
    openSlots = open.stream().mapToInt(slot).toArray();
    Program guessing = new Program();
    Translator guess = reader.apply(guessing);
    for (Sym state : open) {
      Expr formula = equations.guesses().get(state);
      guessing.output(formula == null ? guessing.constant(Double.NaN) : guess.value(formula));
    }
    guesses = guessing.kernel();
    Program checking = new Program();
    Translator check = reader.apply(checking);
    for (Expr spare : equations.spares()) {
      checking.output(check.value(spare));
      checking.output(check.magnitude(spare));
    }
    spares = checking.kernel();
    spareCount = equations.spares().size();
  }

  /**
   * Fills in the states that the blocks give.
   *
   * @param numbers holds the states, and the parameters, from the given places on
   * @param thorough whether to look for other roots too
   */
  public Verdict complete(
      double time, double[] numbers, int firstState, int firstParameter, boolean thorough) {
    int states = dynamics.states().size();
    int parameters = dynamics.parameters().size();
    double[] at = new double[symbols.size()];
    at[0] = time;
    System.arraycopy(numbers, firstState, at, 1, states);
    System.arraycopy(numbers, firstParameter, at, 1 + states, parameters);
    for (int k = 0; k < dynamics.inputs().size(); k++) {
      at[1 + states + parameters + k] = dynamics.inputs().get(k).value(time);
    }
    double[] found = new double[Math.max(openSlots.length, 2 * spareCount)];
    guesses.evaluate(at, found);
    for (int k = 0; k < openSlots.length; k++) {
      at[openSlots[k]] = found[k];
    }
    List<Rival> rivals = new ArrayList<>();
    for (int block = 0; block < blocks.size(); block++) {
      RootChooser chooser = new RootChooser(blocks.get(block));
      if (!chooser.choose(at, 0, thorough)) {
        return new Verdict(block, -1, rivals);
      }
      for (double[] rival : thorough ? chooser.rivals() : List.<double[]>of()) {
        rivals.add(new Rival(block, rival));
      }
    }
    System.arraycopy(at, 1, numbers, firstState, states);
    spares.evaluate(at, found);
    for (int k = 0; k < spareCount; k++) {
      if (found[2 * k] != 0 && !(Math.abs(found[2 * k]) <= AGREEMENT * found[2 * k + 1])) {
        return new Verdict(-1, k, rivals);
      }
    }
    return new Verdict(-1, -1, rivals);
  }
}
