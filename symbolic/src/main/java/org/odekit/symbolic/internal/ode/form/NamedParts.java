package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;

/**
 * Long formulas as a textbook writes them, with names for their rates, their repeated parts and
 * their amplitudes. Short formulas stay as they are.
 *
 * @param formulas those that were given, in order; some may be conditions
 * @param definitions each uses only the names before it
 */
public record NamedParts(List<Expr> formulas, List<Branch.Equation> definitions) {
  /** About one line of a terminal, in the units of {@link Size}. */
  private static final int LINE = 60;

  private static final int SMALLEST_NAMED = 7;

  /** More names of a kind would be harder to follow than the formulas themselves. */
  private static final int MOST_NAMES = 16;

  private static final long STEPS = 400_000;

  /**
   * @param x the variable
   * @param taken the names in use besides those in the formulas
   */
  public static NamedParts of(
      List<Expr> formulas, Sym x, Predicate<Sym> isUnknown, Predicate<String> taken) {
    NamedParts unchanged = new NamedParts(formulas, List.of());
    return formulas.stream().allMatch(formula -> Size.of(formula) <= LINE)
        ? unchanged
        : Budget.attempt(STEPS, () -> Optional.of(new Naming(formulas, x, isUnknown, taken).all()))
            .orElse(unchanged);
  }

  /** The formulas and definitions while names are being given. */
  private static final class Naming {
    private final List<Expr> formulas;
    private final Map<Sym, Expr> meanings = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final List<Sym> repeated = new ArrayList<>();
    private final Sym x;
    private final Predicate<Sym> isUnknown;
    private final Predicate<String> taken;

    Naming(List<Expr> formulas, Sym x, Predicate<Sym> isUnknown, Predicate<String> taken) {
      this.formulas = new ArrayList<>(formulas);
      this.x = x;
      this.isUnknown = isUnknown;
      this.taken = taken;
      formulas.forEach(f -> f.find(Sym.class::isInstance).forEach(s -> used.add(((Sym) s).name())));
    }

    NamedParts all() {
      nameRates();
      boolean saving = true;
      while (saving && repeated.size() < MOST_NAMES) {
        saving = nameMostRepeated();
      }
      nameAmplitudes();
      List<Branch.Equation> definitions = new ArrayList<>();
      meanings.keySet().forEach(name -> define(name, definitions));
      // The repeated parts are numbered in the order in which they are read.
      Map<Expr, Expr> numbered = new HashMap<>();
      definitions.stream()
          .map(Branch.Equation::left)
          .filter(repeated::contains)
          .forEach(name -> numbered.put(name, repeated.get(numbered.size())));
      return new NamedParts(
          formulas.stream().map(f -> f.substitute(numbered)).toList(),
          definitions.stream()
              .map(
                  d ->
                      new Branch.Equation(
                          d.left().substitute(numbered), d.right().substitute(numbered)))
              .toList());
    }

    private void define(Sym name, List<Branch.Equation> definitions) {
      Expr meaning = meanings.get(name);
      if (meaning != null && definitions.stream().noneMatch(known -> known.left().equals(name))) {
        meaning.symbols().forEach(inner -> define(inner, definitions));
        definitions.add(new Branch.Equation(name, meaning));
      }
    }

    private void nameRates() {
      List<Expr> rates = new ArrayList<>(RateNames.rates(formulas, x, this::isNameable));
      Map<Sym, Expr> named = new LinkedHashMap<>();
      for (Expr rate : rates.subList(0, Math.min(MOST_NAMES, rates.size()))) {
        boolean frequency = RateNames.isFrequency(rate, formulas, x);
        named.put(
            name(
                rate,
                frequency ? List.of("omega") : List.of("alpha", "beta"),
                frequency ? "omega" : "lambda"),
            rate);
      }
      formulas.replaceAll(new RateNames(named, x)::into);
    }

    /** Names the part whose name saves the most; false if none is worth it. */
    private boolean nameMostRepeated() {
      Map<Expr, Integer> counts = new LinkedHashMap<>();
      Stream.concat(formulas.stream(), meanings.values().stream()).forEach(f -> count(f, counts));
      Optional<Expr> best =
          counts.entrySet().stream()
              .filter(
                  part ->
                      part.getValue() > 1
                          && !looksNegative(part.getKey().exponent())
                          && isNameable(part.getKey()))
              .max(Comparator.comparingInt(part -> (part.getValue() - 1) * Size.of(part.getKey())))
              .map(Map.Entry::getKey);
      best.ifPresent(
          part -> {
            Sym name = name(part, List.of(), "c");
            repeated.add(name);
            UnaryOperator<Expr> replace = f -> f.transform(node -> node.equals(part) ? name : node);
            formulas.replaceAll(replace);
            meanings.replaceAll(
                (other, meaning) -> other.equals(name) ? meaning : replace.apply(meaning));
          });
      return best.isPresent();
    }

    private static void count(Expr node, Map<Expr, Integer> counts) {
      if (node.size() > 3) {
        counts.merge(node, 1, Integer::sum);
        node.args().forEach(part -> count(part, counts));
      }
    }

    private void nameAmplitudes() {
      Set<Expr> amplitudes = new LinkedHashSet<>();
      formulas.stream()
          .filter(formula -> Size.of(formula) > LINE)
          .flatMap(formula -> formula.find(node -> node instanceof Mul && node.has(x)).stream())
          .map(this::amplitude)
          .filter(this::isNameable)
          .forEach(amplitudes::add);
      if (amplitudes.size() <= MOST_NAMES) {
        Map<Expr, Sym> names = new HashMap<>();
        amplitudes.forEach(amplitude -> names.put(amplitude, name(amplitude, List.of(), "K")));
        formulas.replaceAll(
            formula ->
                formula.transform(
                    node -> {
                      Sym name = node.has(x) ? names.get(amplitude(node)) : null;
                      return name == null ? node : mul(name, div(node, amplitude(node)));
                    }));
      }
    }

    private Expr amplitude(Expr term) {
      return mul(term.factors().stream().filter(this::isFixed).toList());
    }

    private boolean isNameable(Expr part) {
      return Size.of(part) >= SMALLEST_NAMED
          && !(part instanceof Num)
          && !isCondition(part)
          && isFixed(part);
    }

    /** A complex symbol is the root that a sum runs over. */
    private boolean isFixed(Expr part) {
      return !part.has(Fn.INTEGRAL)
          && !part.any(
              n ->
                  n instanceof Sym s
                      && (s.equals(x) || isUnknown.test(s) || s.domain() == Sym.Domain.COMPLEX));
    }

    private Sym name(Expr meaning, List<String> preferred, String stem) {
      String name =
          Stream.concat(preferred.stream(), Stream.iterate(1, i -> i + 1).map(i -> stem + "_" + i))
              .filter(text -> !taken.test(text) && used.add(text))
              .findFirst()
              .orElseThrow();
      meanings.put(Sym.real(name), meaning);
      return Sym.real(name);
    }
  }
}
