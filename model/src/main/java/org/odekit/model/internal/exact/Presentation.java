package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.form.EssentialConditions;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * Writes a closed form's pieces for a reader. A few short ones are joined as they are. Otherwise
 * each is written in its own start, {@code t_1}, and the values there, {@code y_1}; and if they are
 * then all alike, one formula in {@code t_k} and {@code y_k} stands for them.
 */
final class Presentation {
  private static final int LARGEST_JOINED = 160;
  private static final int MOST_LISTED = 12;
  private static final long STEPS = 100_000;

  /** Other values of the parameters mostly have the same conditions. */
  private static final Memo<List<Expr>, List<Expr>> ESSENTIAL = new Memo<>();

  private final FirstOrderSystem system;
  private final Problem problem;
  private final Values values;
  private final List<Piece> pieces;
  private final boolean named;
  private final boolean alike;

  Presentation(List<Piece> all, Values values) {
    this.system = all.get(0).system();
    this.problem = system.problem();
    this.values = values;
    this.pieces =
        all.stream().filter(p -> p == all.get(0) || !p.form().method().isEmpty()).toList();
    int size = pieces.stream().mapToInt(piece -> piece.relation().size()).sum();
    this.named =
        pieces.size() > 1 && (size > LARGEST_JOINED || !pieces.stream().allMatch(Piece::symbolic));
    this.alike =
        named
            && pieces.size() > 2
            && pieces.stream().skip(1).map(p -> p.form().general()).distinct().count() == 1;
  }

  String method() {
    String methods =
        pieces.stream()
            .map(piece -> piece.form().method())
            .distinct()
            .collect(Collectors.joining(", "));
    return pieces.size() > 1 ? methods + ", in pieces" : methods;
  }

  /** Those of the unknowns and, for a single piece, of the algebraic ones that follow from them. */
  List<Account.Formula> formulas() {
    List<Account.Formula> formulas =
        new ArrayList<>(
            IntStream.range(0, problem.unknowns().size()).mapToObj(this::joined).toList());
    for (Problem.Definition each : problem.definitions()) {
      if (pieces.size() == 1 && problem.algebra().solved().contains(each.symbol())) {
        Budget.attempt(STEPS, () -> pieces.get(0).along(each.formula(), values))
            .map(formula -> new Account.Formula(each.symbol(), each.symbol(), gathered(formula)))
            .ifPresent(formulas::add);
      }
    }
    return formulas;
  }

  /**
   * Without those that the others or the model's own bounds imply, and signs that do not matter.
   */
  List<Expr> conditions() {
    Set<Expr> delicate = new HashSet<>();
    Set<Expr> all = new LinkedHashSet<>();
    for (Piece piece : pieces) {
      all.addAll(piece.form().conditions());
      for (Account.Formula formula : piece.form().formulas()) {
        for (Expr part : sub(formula.left(), formula.right()).find(Regularity::isRestricted)) {
          delicate.addAll(Symbols.unsigned(part.args().get(0)).symbols());
        }
      }
    }
    problem.bounds().forEach(bound -> all.remove(bound.relation()));
    all.removeIf(
        c ->
            !values.cover(c)
                || (Form.isSign(c) && !isNotable(c, delicate))
                || isValueOfQuantity(c));
    List<Expr> needed = List.copyOf(all);
    return ESSENTIAL.get(
        needed,
        () ->
            Budget.free(
                    () -> Budget.attempt(STEPS, () -> Optional.of(EssentialConditions.of(needed))))
                .orElse(needed));
  }

  List<Step> derivation() {
    Form first = pieces.get(0).form();
    List<Step> steps = new ArrayList<>(pieces.get(0).fromConditions() ? first.steps() : List.of());
    if (pieces.size() > 1) {
      steps.add(
          Step.of(
              "At each change, the next piece starts from the values that the last one reached."));
    }
    if (alike) {
      steps.add(
          Step.of("A subscript k marks the last change so far, and the values just after it."));
    }
    for (int k = 1; named && k < pieces.size() && (!alike || k <= MOST_LISTED); k++) {
      Piece piece = pieces.get(k);
      double time = piece.start().value();
      List<Syntax> start = new ArrayList<>(List.of(shown(problem.variable(), k, time)));
      for (Sym state : system.states()) {
        start.add(shown(state, k, piece.evaluated(state, values).value(time)));
      }
      steps.add(new Step("After change " + k, start));
    }
    return steps;
  }

  /** That 12 h is 43200, as a form in numbers assumes, says nothing. */
  private static boolean isValueOfQuantity(Expr condition) {
    return condition.is(Fn.EQ)
        && condition.args().get(0) instanceof Sym symbol
        && !Character.isLetter(symbol.name().charAt(0))
        && condition.args().get(1).isConstant();
  }

  /** A quantity written in a formula, whose symbol is named by its digits, has an evident sign. */
  private static boolean isNotable(Expr sign, Set<Expr> delicate) {
    Sym symbol = (Sym) sign.args().get(0);
    return Character.isLetter(symbol.name().charAt(0))
        && (sign.is(Fn.EQ) || delicate.contains(symbol));
  }

  /** One unknown's formula over all the pieces; a relation if any piece is one. */
  private Account.Formula joined(int unknown) {
    int last = alike ? 1 : pieces.size() - 1;
    Account.Formula end = formula(last, unknown);
    if (last == 0) {
      return end;
    }
    boolean explicit = pieces.stream().allMatch(piece -> piece.form().isExplicit());
    Function<Account.Formula, Expr> side = f -> explicit ? f.right() : sub(f.left(), f.right());
    Expr chain = side.apply(end);
    for (int k = last; k > 0; k--) {
      Expr start =
          named
              ? name(problem.variable(), String.valueOf(k))
              : pieces.get(k).start().formula().orElseThrow();
      chain =
          ifElse(
              call(Fn.LT, problem.variable(), start), side.apply(formula(k - 1, unknown)), chain);
    }
    return explicit
        ? new Account.Formula(end.unknown(), end.unknown(), chain)
        : new Account.Formula(end.unknown(), chain, ZERO);
  }

  private Account.Formula formula(int piece, int unknown) {
    Form form = pieces.get(piece).form();
    Account.Formula formula = (named && piece > 0 ? form.general() : form.formulas()).get(unknown);
    String index = alike ? "k" : String.valueOf(piece);
    Map<Sym, Expr> names =
        new HashMap<>(Map.of(Starts.placeholder(0), name(problem.variable(), index)));
    system
        .states()
        .forEach(state -> names.put(Starts.placeholder(names.size()), name(state, index)));
    UnaryOperator<Expr> write = side -> gathered(Symbols.replace(side, names));
    return new Account.Formula(
        formula.unknown(), write.apply(formula.left()), write.apply(formula.right()));
  }

  /** With common factors taken out, where that is clearly shorter. */
  private static Expr gathered(Expr formula) {
    return Budget.attempt(STEPS, () -> Optional.of(Algebra.factorTerms(formula)))
        .filter(other -> 5 * Size.of(other) <= 4 * Size.of(formula))
        .orElse(formula);
  }

  private Syntax shown(Sym symbol, int index, double value) {
    ShownUnit unit = problem.unit(symbol);
    Syntax amount = new Syntax.Quantity(Digits.of(unit.fromSi(value)), unit.text(), false, 0, 0);
    return new Syntax.Logic(
        Fn.EQ, List.of(new Syntax.Name(name(symbol, String.valueOf(index)).name(), 0), amount), 0);
  }

  private Sym name(Sym symbol, String index) {
    Sym name = Sym.real("d".repeat(symbol.order()) + symbol.stem() + "_" + index);
    return values.has(name) ? name(symbol, "_" + index) : name;
  }
}
