package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Reads a draft's questions, and its goal, whose parts are questions without a name. */
final class QuestionReader {
  /** The last {@code in} that a unit follows; after a number, {@code in /s} is inches. */
  private static final Pattern CLOSING_UNIT =
      Pattern.compile(
          "\\sin\\s+(?![-+*^)]|/\\s|in\\s|(?<=\\d in )/)((?:(?!\\sin\\s|\\.\\.)[^=<>,]){1,200})$");

  /** A query whose unit is known only once the dimensions are checked. */
  private record Unnamed(String key, Syntax written, Query query) {}

  private record Comparison(Fn relation, Unnamed left, Unnamed right) {}

  private final Draft draft;
  private final Scope scope;
  private final Declarations declared;
  private final Formulas formulas;
  private final Supplier<Sym> freshResult;
  private final Map<Sym, Query> named = new LinkedHashMap<>();
  private final List<Query> all = new ArrayList<>();
  private final Optional<Unnamed> objective;
  private final List<Comparison> comparisons = new ArrayList<>();

  QuestionReader(Draft draft, Scope scope, Formulas formulas, Supplier<Sym> freshResult) {
    this.draft = draft;
    this.scope = scope;
    this.declared = scope.declared;
    this.formulas = formulas;
    this.freshResult = freshResult;
    for (Draft.Entry entry : draft.questions) {
      Query query = read(asked(entry.name().text(), entry.value()));
      declared.declare(entry.name(), Kind.QUESTION);
      named.put(Sym.real(entry.name().text()), query);
    }
    this.objective =
        Optional.ofNullable(draft.objective).map(source -> unnamed(asked(nextKey(), source)));
    draft.constraints.forEach(
        source -> readConstraint(declared.parseQuestion(source, source.text().length())));
  }

  /** Those of the goal too. */
  List<Query> queries() {
    return all;
  }

  List<Problem.Question> questions(UnitCheck units) {
    return named.entrySet().stream()
        .map(
            each ->
                new Problem.Question(
                    each.getKey(), each.getValue(), units.unit(each.getKey().name()).shown()))
        .toList();
  }

  Optional<Goal> goal(UnitCheck units) {
    return objective.map(
        sought ->
            new Goal(
                term(sought, units),
                comparisons.stream()
                    .map(
                        each ->
                            new Goal.Constraint(
                                each.relation(),
                                term(each.left(), units),
                                term(each.right(), units)))
                    .toList()));
  }

  private Goal.Term term(Unnamed formula, UnitCheck units) {
    Syntax written = formula.written();
    Unit unit =
        written instanceof Syntax.Quantity quantity
            ? Units.parse(quantity.unit())
            : units.unit(
                written instanceof Name name && !units.isStated(formula.key())
                    ? name.text()
                    : formula.key());
    boolean isNumber =
        written instanceof Syntax.Quantity
            || written.descendants().stream()
                .noneMatch(part -> part instanceof Name || part instanceof Syntax.Apply);
    return new Goal.Term(Print.plain(written), isNumber, formula.query(), unit.shown());
  }

  private Formulas.Asked asked(String name, Source source) {
    Matcher closing = CLOSING_UNIT.matcher(source.text());
    boolean hasUnit = closing.find() && isBalanced(closing.group(1));
    int unitAt = hasUnit ? closing.start(1) : 0;
    Optional<Unit> unit =
        hasUnit ? Optional.of(closingUnit(source, closing.group(1), unitAt)) : Optional.empty();
    Parsed formula =
        declared.parseQuestion(source, hasUnit ? closing.start() : source.text().length());
    return new Formulas.Asked(name, formula, unit, unitAt);
  }

  private Query read(Formulas.Asked question) {
    refuseLaterQuestions(question.formula());
    Query query = ProbeReader.question(scope, question.formula(), freshResult);
    formulas.questions().add(question);
    all.add(query);
    return query;
  }

  /** No user's name can clash with it. */
  private String nextKey() {
    return "#goal" + formulas.questions().size();
  }

  private Unnamed unnamed(Formulas.Asked question) {
    return new Unnamed(question.name(), question.formula().syntax(), read(question));
  }

  private void readConstraint(Parsed constraint) {
    if (!(constraint.syntax() instanceof Syntax.Logic logic)
        || logic.operator() == Fn.NE
        || !(logic.operator().isRelation() || logic.operator() == Fn.AND)) {
      throw constraint.fault(
          constraint.syntax(),
          "a constraint compares two values with <=, >=, <, > or =",
          "Write one such as settle <= 2 h; several go in a list.");
    }
    List<Parsed> parts =
        logic.parts().stream().map(part -> new Parsed(constraint.source(), part)).toList();
    if (logic.operator() == Fn.AND) {
      parts.forEach(this::readConstraint);
      return;
    }
    List<Unnamed> sides =
        parts.stream()
            .map(side -> unnamed(new Formulas.Asked(nextKey(), side, Optional.empty(), 0)))
            .toList();
    comparisons.add(new Comparison(logic.operator(), sides.get(0), sides.get(1)));
    // The whole is checked too, which shows whether the two sides have one dimension.
    formulas.questions().add(new Formulas.Asked(nextKey(), constraint, Optional.empty(), 0));
  }

  private static boolean isBalanced(String unit) {
    return unit.chars().filter(c -> c == ')').count() <= unit.chars().filter(c -> c == '(').count();
  }

  private static Unit closingUnit(Source source, String text, int at) {
    try {
      return Units.parse(text.strip());
    } catch (SyntaxException fault) {
      throw source.fault(at + fault.at(), fault.getMessage(), fault.hint());
    }
  }

  private void refuseLaterQuestions(Parsed formula) {
    for (Syntax part : formula.syntax().descendants()) {
      if (part instanceof Name name
          && declared.kind(name.text()).isEmpty()
          && Lowering.constant(name.text()).isEmpty()
          && draft.questions.stream()
              .anyMatch(question -> question.name().text().equals(name.text()))) {
        throw formula.fault(
            part,
            "'" + name.text() + "' has no answer yet at this point",
            "A question can use only those above it, never itself.");
      }
    }
  }
}
