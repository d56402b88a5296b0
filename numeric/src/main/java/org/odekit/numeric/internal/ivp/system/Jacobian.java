package org.odekit.numeric.internal.ivp.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.roots.Sparsity;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** The exact derivatives of a system's rates by its states, where they are not zero. */
public record Jacobian(Sparsity sparsity, List<Expr> entries) {

  /** Empty if a rate has no derivative that can be written down. */
  public static Optional<Jacobian> of(List<Expr> rates, List<Sym> states) {
    Map<Sym, Integer> indices = new HashMap<>();
    for (Sym state : states) {
      indices.put(state, indices.size());
    }
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    List<Expr> entries = new ArrayList<>();
    try {
      for (int row = 0; row < rates.size(); row++) {
        for (Expr symbol : rates.get(row).find(indices::containsKey)) {
          rows.add(row);
          columns.add(indices.getOrDefault(symbol, -1));
          entries.add(Derivative.of(rates.get(row), (Sym) symbol));
        }
      }
    } catch (ArithmeticException noDerivative) {
      return Optional.empty();
    }
    Sparsity sparsity =
        new Sparsity(states.size(), rows.build().toArray(), columns.build().toArray());
    return Optional.of(new Jacobian(sparsity, entries));
  }
}
