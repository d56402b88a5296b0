package org.odekit.numeric.internal.ivp.events;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/** What all the runs of a system share about its events and surfaces. Safe for many threads. */
public final class CompiledEvents {
  final CompiledSystem system;
  final Event[] events;
  final SwitchingSurface[] surfaces;
  final TriggerTable triggers;

  /** For each event, its new values and the slots that they go to. */
  final Kernel[] assignments;

  final int[][] targets;

  /** For each event, the surfaces of its own condition whose gaps hold something that it sets. */
  final int[][] ownSurfaces;

  /** The periodic events that have ends of their own. */
  final int[] bounded;

  /** Those ends, two for each event; infinite where there is none. */
  final Kernel ends;

  /** For each surface, the states in its gap, and a kernel for the gap and its slopes by them. */
  final int[][] gapStates;

  final Kernel[] gradients;

  /** For each event, whether it sets a parameter that a trigger holds outside any gap. */
  final boolean[] movesTriggers;

  /** The surfaces of each observed condition. */
  final int[][] conditionSurfaces;

  /** For each surface, the conditions that hold it, and one more if anything else does. */
  final int[] users;

  public CompiledEvents(CompiledSystem system) {
    this.system = system;
    events = system.dynamics.events().toArray(new Event[0]);
    assignments = new Kernel[events.length];
    targets = new int[events.length][];
    ownSurfaces = new int[events.length][];
    for (int e = 0; e < events.length; e++) {
      Map<Sym, Expr> sorted = new TreeMap<>(events[e].assignments());
      assignments[e] = new LazyKernel(() -> system.kernel(List.copyOf(sorted.values())));
      targets[e] = sorted.keySet().stream().mapToInt(system::slot).toArray();
      ownSurfaces[e] =
          system.surfacesOf(List.of(system.trigger(e))).stream()
              .filter(
                  j ->
                      system
                          .surfaces
                          .get(j)
                          .gap()
                          .any(node -> node instanceof Sym symbol && sorted.containsKey(symbol)))
              .toArray();
    }
    movesTriggers = new boolean[events.length];
    for (int e = 0; e < events.length; e++) {
      movesTriggers[e] =
          events[e].assignments().keySet().stream().anyMatch(system::isReadByTriggers);
    }
    bounded =
        IntStream.range(0, events.length).filter(e -> events[e].timing().isBounded()).toArray();
    ends = new LazyKernel(() -> system.kernel(endFormulas()));
    surfaces = system.surfaces.toArray(new SwitchingSurface[0]);
    triggers = new TriggerTable(system);
    gapStates = new int[surfaces.length][];
    gradients = new Kernel[surfaces.length];
    for (int j = 0; j < surfaces.length; j++) {
      Expr gap = surfaces[j].gap();
      List<Sym> states = gap.symbols().stream().filter(s -> system.stateIndex(s) >= 0).toList();
      gapStates[j] = states.stream().mapToInt(system::stateIndex).toArray();
      gradients[j] = new LazyKernel(() -> system.kernel(withSlopes(gap, states)));
    }
    conditionSurfaces =
        system.conditions().stream()
            .map(condition -> system.surfacesOf(List.of(condition)).stream().toArray())
            .toArray(int[][]::new);
    users = new int[surfaces.length];
    system.essentialSurfaces().stream().forEach(surface -> users[surface]++);
    Arrays.stream(conditionSurfaces).flatMapToInt(Arrays::stream).forEach(j -> users[j]++);
  }

  private List<Expr> endFormulas() {
    return Arrays.stream(bounded)
        .mapToObj(e -> events[e].timing())
        .flatMap(timing -> Stream.of(timing.from.orElse(INF), timing.until.orElse(INF)))
        .toList();
  }

  /** A slope that cannot be written down is zero, and its state is then left where it is. */
  private static List<Expr> withSlopes(Expr gap, List<Sym> states) {
    List<Expr> formulas = new ArrayList<>(List.of(gap));
    for (Sym state : states) {
      try {
        formulas.add(Derivative.of(gap, state));
      } catch (UndefinedException noDerivative) {
        formulas.add(ZERO);
      }
    }
    return formulas;
  }
}
