package org.odekit.model.internal.response;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.InputSignal;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.steady.AutonomousSystem;
import org.odekit.model.internal.steady.Lineariser;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Picks the states and taps that an input moves and that move an output. The rest cancel. */
final class SignalPath {
  private final AutonomousSystem system;
  private final Sym input;
  private final Expr output;
  private final List<AutonomousSystem.Tap> taps;

  /** What each state's rate, or each tap, is a formula of. */
  private final Map<Sym, Set<Sym>> reads = new HashMap<>();

  SignalPath(FirstOrderSystem model, AutonomousSystem system, Expr subject, Sym input) {
    this.system = system;
    this.input = input;
    taps = new ArrayList<>(system.delays());
    // The equations would give a higher derivative too, but without the input's own change.
    Map<Sym, Expr> highest = new HashMap<>();
    for (Problem.Unknown unknown : model.problem().unknowns()) {
      Sym top = unknown.symbol().primed(unknown.order());
      for (Sym symbol : subject.symbols()) {
        if (symbol.stem().equals(top.stem()) && symbol.order() >= top.order()) {
          Expr source = model.reduce(top);
          highest.put(symbol, symbol.equals(top) ? source : symbol);
          if (!symbol.equals(top)) {
            taps.add(
                new AutonomousSystem.Tap(
                    symbol, system.late(source), ZERO, symbol.order() - top.order()));
          }
        }
      }
    }
    output = system.late(subject.substitute(highest));
    for (Problem.Parameter parameter : model.problem().parameters()) {
      Sym symbol = parameter.symbol();
      if (symbol.order() > 0 && symbol.equals(InputSignal.derivative(input, symbol.order()))) {
        taps.add(new AutonomousSystem.Tap(symbol, input, ZERO, symbol.order()));
      }
    }
    system.rates().forEach((state, rate) -> reads.put(state, rate.symbols()));
    taps.forEach(tap -> reads.put(tap.symbol(), tap.source().symbols()));
  }

  /** Constraints tie states together in ways that their rates do not show, so they keep all. */
  Lineariser.Part part() {
    List<Expr> invariants = system.invariants();
    Set<Sym> kept = new HashSet<>(reads.keySet());
    if (invariants.isEmpty()) {
      Map<Sym, Set<Sym>> readers = new HashMap<>();
      reads.forEach(
          (reader, read) ->
              read.forEach(s -> readers.computeIfAbsent(s, key -> new HashSet<>()).add(reader)));
      kept.retainAll(reached(output.symbols(), reads));
      kept.retainAll(reached(Set.of(input), readers));
    }
    // A tap that is left out is at rest, and the linearisation must still be able to read it.
    Map<Sym, Expr> still = new HashMap<>();
    taps.stream()
        .filter(tap -> tap.order() > 0 && !kept.contains(tap.symbol()))
        .forEach(tap -> still.put(tap.symbol(), ZERO));
    return new Lineariser.Part(
        system.rates().keySet().stream().filter(kept::contains).toList(),
        input,
        output.substitute(still),
        taps.stream().filter(tap -> kept.contains(tap.symbol())).toList(),
        invariants);
  }

  /** The states that some symbols depend on, and those among them. */
  List<Sym> upstream(Collection<Sym> symbols) {
    Set<Sym> all = reached(symbols, reads);
    return system.rates().keySet().stream().filter(all::contains).toList();
  }

  private static Set<Sym> reached(Collection<Sym> starts, Map<Sym, Set<Sym>> edges) {
    Set<Sym> seen = new HashSet<>(starts);
    Deque<Sym> waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      edges.getOrDefault(waiting.poll(), Set.of()).stream().filter(seen::add).forEach(waiting::add);
    }
    return seen;
  }
}
