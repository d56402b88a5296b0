package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.units.Unit;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * What each declared name means as an expression. Constant parameters are symbols with values;
 * definitions, and parameters that vary, are written out where they are used.
 */
final class Scope {
  private static final int MAX_CHAIN = 100;

  final Declarations declared;
  final Sym variable;

  /** Constant parameters, each after those that it uses. */
  final List<Problem.Parameter> parameters = new ArrayList<>();

  /** The values of the constant parameters, and of quantities written inside formulas. */
  final Map<Sym, Double> values = new HashMap<>();

  final Ambiguities ambiguities = new Ambiguities();

  /**
   * The values read in the past, each after those that its time uses, and where each is written.
   */
  final Map<Sym, Problem.Delay> delays = new LinkedHashMap<>();

  final Map<Sym, Source> delayPlaces = new HashMap<>();
  boolean readsHistory;

  final Impulses impulses = new Impulses(this);
  final ShakenInputs inputs;

  private final Set<String> folded;
  private final Map<String, Expr> meanings = new LinkedHashMap<>();
  private final Map<String, Expr> bareLookups = new LinkedHashMap<>();
  private final Map<Sym, Expr> literals = new HashMap<>();
  private final Map<Sym, Expr> fixed = new HashMap<>();
  private final Map<Expr, Expr> points = new HashMap<>();
  private final Set<Sym> keptLiterals = new LinkedHashSet<>();
  private final List<String> inProgress = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  /**
   * The names that events set or whose response is asked for, and the parameters that follow from
   * them.
   */
  private final Set<String> switched;

  Scope(Declarations declared, Set<String> folded, Set<String> assigned, Set<String> shaken) {
    this.inputs = new ShakenInputs(this, shaken);
    this.switched = new HashSet<>(assigned);
    this.declared = declared;
    this.folded = folded;
    this.variable = Sym.real(declared.variable);
  }

  /** The meaning of a declared name, which may have primes; the offset is for faults. */
  Expr meaning(String name, int at) {
    Sym symbol = Sym.real(name);
    used.add(symbol.stem());
    if (symbol.order() > Declarations.MAX_ORDER) {
      throw new SyntaxException(
          at, "this derivative is past the limit of order " + Declarations.MAX_ORDER, "");
    }
    if (declared.is(symbol.stem(), Kind.UNKNOWN)) {
      return withFixed(symbol);
    }
    Expr meaning = resolve(symbol.stem(), at);
    if (symbol.order() > 0 && impulses.occurIn(meaning)) {
      throw new SyntaxException(
          at, "'" + symbol.stem() + "' holds an impulse, so it has no derivative to use", "");
    }
    if (symbol.order() > 0
        && (!(varies(meaning) || inputs.move(meaning))
            || meaning.symbols().stream().anyMatch(this::isMeasured))) {
      throw new SyntaxException(
          at,
          "'"
              + symbol.stem()
              + "' is "
              + (meaning.any(delays::containsKey)
                  ? "delayed"
                  : varies(meaning) ? "measured" : "constant")
              + ", so it has no derivative to use",
          "");
    }
    return derivative(meaning, symbol.order());
  }

  /**
   * Gives every parameter and definition its meaning. The elements that one uses go first, since a
   * range cannot be written backwards to keep its chain short.
   */
  void resolveAll() {
    Set<String> seen = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(declared.formulas.keySet());
    while (!waiting.isEmpty()) {
      String name = waiting.pop();
      Parsed formula = Objects.requireNonNull(declared.formulas.get(name));
      if (seen.add(name)) {
        waiting.push(name);
        for (Name used : formula.names()) {
          if (used.text().endsWith("]")
              && declared.formulas.containsKey(used.text())
              && !seen.contains(used.text())) {
            waiting.push(used.text());
          }
        }
      } else {
        formula.source().reading(() -> resolve(name, 0));
      }
    }
  }

  /** As {@link #meaning}, without counting as a use. */
  Expr resolve(String name, int at) {
    Parsed formula = declared.formulas.get(name);
    Source along = declared.tables.along(name).orElse(null);
    Expr known =
        along != null
            ? bareLookups.get(name)
            : formula == null ? Sym.real(name) : meanings.get(name);
    if (known != null) {
      return known;
    }
    if (inProgress.contains(name)) {
      String circle =
          String.join(" -> ", inProgress.subList(inProgress.indexOf(name), inProgress.size()));
      throw new SyntaxException(
          at,
          "'" + name + "' depends on itself, which is circular: " + circle + " -> " + name,
          "Give one of them a value of its own.");
    }
    if (inProgress.size() >= MAX_CHAIN) {
      throw new SyntaxException(
          at,
          "more than " + MAX_CHAIN + " names here each wait on a later one",
          "Write each name before those that use it.");
    }
    inProgress.add(name);
    if (along != null) {
      bareLookups.put(name, lookup(name, argument(name, along.text(), at)));
      inProgress.remove(inProgress.size() - 1);
      return resolve(name, at);
    }
    Expr meaning = FormulaReader.withImpulses(this, Objects.requireNonNull(formula));
    inProgress.remove(inProgress.size() - 1);
    if (declared.is(name, Kind.PARAMETER) && !varies(meaning) && !staysFolded(name, meaning)) {
      meaning = constant(Sym.real(name), numbers(meaning), formula.source());
    }
    meaning = inputs.marked(name, meaning);
    meanings.put(name, meaning);
    return meaning;
  }

  /** The meaning of the name at which a bare table is read. */
  private Expr argument(String table, String name, int at) {
    if (declared.kind(Declarations.stem(name)).orElse(Kind.QUESTION) == Kind.QUESTION) {
      throw new SyntaxException(
          at,
          "'" + table + "' is a table along " + name + ", but the model has no such name",
          "Say where to read it, as in " + table + "(x), or define " + name + ".");
    }
    return meaning(name, at);
  }

  /** A table's value at a place. */
  Expr lookup(String table, Expr place) {
    used.add(table);
    Expr number = numbers(place);
    return declared.tables.function(table).at(number.isConstant() ? number : place);
  }

  /** The tables along other columns that have been used without an argument, as they are read. */
  Map<String, Expr> bareLookups() {
    return bareLookups;
  }

  /** A default that is a quantity, such as g, reads better by its name. */
  private boolean staysFolded(String name, Expr meaning) {
    return folded.contains(name)
        && !(meaning instanceof Sym symbol && literals.containsKey(symbol));
  }

  private Sym constant(Sym symbol, Expr value, Source source) {
    values.put(symbol, finite(value, source, "'" + symbol.name() + "'"));
    parameters.add(new Problem.Parameter(symbol, value));
    if (isSwitched(value)) {
      switched.add(symbol.name());
    }
    return symbol;
  }

  /** Writes some unknowns as formulas of the others, in every name resolved so far and later. */
  void fix(Map<Sym, Expr> formulas) {
    fixed.putAll(formulas);
    meanings.replaceAll((name, meaning) -> withFixed(meaning));
    bareLookups.replaceAll((name, meaning) -> withFixed(meaning));
  }

  Expr withFixed(Expr formula) {
    return fixed.isEmpty() ? formula : Symbols.replace(formula, this::fixedValue);
  }

  private Expr fixedValue(Sym symbol) {
    Expr value = fixed.get(Sym.real(symbol.stem()));
    if (value != null
        && symbol.order() > 0
        && value.symbols().stream().anyMatch(this::isMeasured)) {
      throw new SyntaxException(
          0,
          "'" + symbol.stem() + "' follows a measured parameter, so it has no derivative to use",
          "");
    }
    return value == null ? symbol : derivative(value, symbol.order());
  }

  private Expr derivative(Expr formula, int order) {
    Expr result = formula;
    for (int i = 0; i < order; i++) {
      result =
          Derivative.along(
              result,
              part ->
                  part.equals(variable)
                      ? ONE
                      : isUnknown(part) ? part.primed(1) : inputs.rate(part));
    }
    return result;
  }

  /** The names of parameters and definitions, each after those that it uses. */
  List<String> inOrderOfUse() {
    return List.copyOf(meanings.keySet());
  }

  boolean isUsed(String name) {
    return used.contains(name);
  }

  boolean isUnknown(Sym symbol) {
    return declared.is(symbol.stem(), Kind.UNKNOWN);
  }

  /** Whether a symbol changes along the span with no formula to go by: a table or a past value. */
  boolean isMeasured(Sym symbol) {
    return declared.is(symbol.name(), Kind.MEASURED) || delays.containsKey(symbol);
  }

  /** Whether a formula changes along the span. */
  boolean varies(Expr formula) {
    return impulses.occurIn(formula)
        || formula.any(
            node -> node instanceof Sym s && (s.equals(variable) || isUnknown(s) || isMeasured(s)));
  }

  void markSwitched(Sym parameter) {
    switched.add(parameter.name());
  }

  /** Whether an event, or the shaking of an input, can change a formula. */
  boolean isSwitched(Expr formula) {
    return !switched.isEmpty()
        && formula.any(node -> node instanceof Sym s && switched.contains(s.name()));
  }

  /**
   * A quantity inside a formula. It becomes a symbol named as it was written, so that the closed
   * form holds in any consistent units.
   */
  Expr literal(Rational number, String digits, Unit unit) {
    Expr value = unit.toSi(number);
    if (unit.dimension().isNone() || value.isZero()) {
      return value;
    }
    boolean mirrored = number.signum() < 0 && !unit.hasOffset();
    Sym symbol = Sym.real((mirrored ? digits.substring(1) : digits) + " " + unit.text());
    Expr size = mirrored ? neg(value) : value;
    literals.put(symbol, size);
    values.put(symbol, value(size));
    return mirrored ? neg(symbol) : symbol;
  }

  /** The formula with its quantities as SI numbers. */
  Expr numbers(Expr formula) {
    return formula.transform(
        node -> node instanceof Sym symbol ? literals.getOrDefault(symbol, node) : node);
  }

  /** A point of the span. Points that are equal, however they are written, become one formula. */
  Expr point(Expr written) {
    return keep(points.computeIfAbsent(numbers(written), value -> written));
  }

  /** Marks a formula as part of the problem, so that its quantities become parameters. */
  Expr keep(Expr formula) {
    for (Expr node :
        formula.find(part -> part instanceof Sym symbol && literals.containsKey(symbol))) {
      if (keptLiterals.add((Sym) node)) {
        parameters.add(new Problem.Parameter((Sym) node, numbers(node)));
      }
    }
    return formula;
  }

  /** The value of a formula of constants; NaN if it has none. */
  double value(Expr formula) {
    return RealValue.of(formula, symbol -> values.getOrDefault(symbol, Double.NaN));
  }

  double finite(Expr formula, Source source, String what) {
    double value = value(formula);
    if (!Double.isFinite(value)) {
      throw source.fault(
          what + " is not a finite real number",
          Double.isNaN(value)
              ? "Look for a division by zero, or a root or logarithm of a negative number."
              : "Look for a division by zero. Values must stay below about 1e308.");
    }
    return value;
  }
}
