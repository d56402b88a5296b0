package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.draft.UnitClashes;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;

/** Turns a {@link Draft} into a {@link Problem}, or reports its first fault at its source. */
public final class Checker {
  private static final long MOST_STEPS = 50_000_000;

  private final Expansion model;
  private final Draft draft;
  private final Declarations declared;
  private final Scope scope;
  private final Formulas formulas = new Formulas();
  private final List<String> warnings = new ArrayList<>();
  private int probes;

  private Checker(Expansion model) {
    this.model = model;
    this.draft = model.draft();
    this.declared = new Declarations(model);
    this.scope =
        new Scope(declared, model.folded(), Expansion.assigned(draft), ShakenInputs.namedIn(draft));
  }

  public static Checked check(Draft draft) {
    return check(draft, Set.of());
  }

  /** Checks a model of which a sweep or a fit will vary the named parameters. */
  static Checked check(Draft draft, Set<String> studied) {
    Draft kept = draft.copy();
    kept.clashes = new UnitClashes(Set.of());
    try {
      return checkPlainOrCounted(kept, studied);
    } catch (IllegalArgumentException asUnits) {
      for (UnitClashes reading : kept.clashes.otherReadings()) {
        kept.clashes = reading;
        try {
          return checkPlainOrCounted(kept, studied);
        } catch (IllegalArgumentException asNames) {
          asUnits.addSuppressed(asNames);
        }
      }
      throw asUnits;
    }
  }

  private static Checked checkPlainOrCounted(Draft kept, Set<String> studied) {
    try {
      return check(kept, studied, false);
    } catch (IllegalArgumentException plain) {
      if (!CountedVariable.isPossible(kept)) {
        throw plain;
      }
      try {
        return check(kept, studied, true);
      } catch (IllegalArgumentException counted) {
        // A variable s or h is as likely a length as a count of seconds or hours.
        throw Objects.requireNonNull(kept.variable).text().length() > 1 ? counted : plain;
      }
    }
  }

  private static Checked check(Draft draft, Set<String> studied, boolean counted) {
    return Budget.within(
            MOST_STEPS, () -> new Checker(Expansion.of(draft, studied, counted)).run(draft))
        .orElseThrow(
            () ->
                draft.origin.fault(
                    "the model grows too large once its definitions are written out", ""));
  }

  private Checked run(Draft written) {
    scope.resolveAll();
    Span span = new Span(model, scope, formulas);
    Map<Sym, Expr> guesses = guesses();
    Equations system = new Equations(model, scope, formulas, span, guesses, this::freshResult);
    List<Problem.Event> events = new ArrayList<>(scope.impulses.events(system, span));
    events.addAll(new EventReader(model, scope, formulas, system).read());
    Delays.checkHistories(draft, scope, formulas);
    QuestionReader questions = new QuestionReader(draft, scope, formulas, this::freshResult);
    scope.ambiguities.refuseAny();
    UnitCheck units = new UnitCheck(model, scope, formulas);
    List<Problem.Bound> bounds = new ArrayList<>(Bounds.of(model, scope, span));
    system.algebraic.ifPresent(algebraic -> bounds.addAll(algebraic.reduced.bounds));
    Expr to = span.end(units.unit(declared.variable), questions.queries());
    List<Problem.Delay> delays = Delays.of(scope, system, span.from, to, warnings, draft);
    warnings.addAll(units.warnings);
    warnings.addAll(
        declared.tables.review(
            scope.value(span.from), scope.value(to), units.unit(declared.variable).shown()));
    warnAboutUnused();
    warnAboutRates();
    Map<Sym, ShownUnit> shown = new LinkedHashMap<>();
    declared.names().forEach(name -> shown.put(Sym.real(name), units.unit(name).shown()));

    List<Problem.Definition> definitions = definitions(system.algebra.solved());
    Problem problem =
        new Problem(
            scope.variable,
            span.from,
            to,
            system.unknowns,
            system.residuals.stream().map(scope.impulses::removedFrom).toList(),
            system.conditions,
            guesses,
            List.copyOf(scope.parameters),
            declared.tables.inputs(),
            delays,
            definitions,
            List.copyOf(bounds),
            List.copyOf(events),
            questions.questions(units),
            draft.settings,
            Collections.unmodifiableMap(shown),
            system.algebra);
    system.algebraic.ifPresent(algebraic -> warnings.addAll(algebraic.startWarnings(problem)));
    return new Checked(
        problem,
        questions.goal(units),
        List.copyOf(warnings),
        written,
        model,
        Statement.of(model, scope, formulas),
        scope,
        units);
  }

  private Sym freshResult() {
    return Sym.real("#" + ++probes);
  }

  private Map<Sym, Expr> guesses() {
    Map<Sym, Expr> guesses = new LinkedHashMap<>();
    for (Draft.Entry entry : draft.guesses) {
      String name = entry.name().text();
      if (!declared.is(name, Kind.UNKNOWN)) {
        throw entry
            .name()
            .fault("'" + name + "' is not an unknown", Spelling.hint(name, declared.unknowns));
      }
      Parsed formula = declared.parse(entry.value());
      formulas.assigned().add(new Formulas.Assigned(name, formula));
      Expr guess = scope.numbers(FormulaReader.along(scope, formula));
      if (guess.symbols().stream().anyMatch(scope::isUnknown)) {
        throw entry
            .value()
            .fault("a guess is a formula of " + declared.variable + " and the parameters", "");
      }
      guesses.put(Sym.real(name), guess);
    }
    return Collections.unmodifiableMap(guesses);
  }

  private List<Problem.Definition> definitions(List<Sym> solved) {
    List<Problem.Definition> definitions = new ArrayList<>();
    solved.forEach(name -> definitions.add(new Problem.Definition(name, scope.withFixed(name))));
    for (String name : declared.formulas.keySet()) {
      Expr meaning = scope.resolve(name, 0);
      if (scope.impulses.occurIn(meaning)) {
        continue;
      }
      if (declared.is(name, Kind.DEFINITION)
          || (scope.varies(meaning) && !model.folded().contains(name))) {
        definitions.add(new Problem.Definition(Sym.real(name), scope.keep(meaning)));
      }
    }
    scope
        .bareLookups()
        .forEach(
            (name, lookup) ->
                definitions.add(new Problem.Definition(Sym.real(name), scope.keep(lookup))));
    return List.copyOf(definitions);
  }

  private void warnAboutUnused() {
    List<String> slots =
        model.template().stream()
            .flatMap(template -> template.slots().stream())
            .map(Template.Slot::name)
            .toList();
    // A list or a range is in use if any of its elements is.
    Map<String, Source> unused = new LinkedHashMap<>();
    Set<String> inUse = new HashSet<>(slots);
    Stream.concat(
            draft.parameters.values().stream().map(Draft.Entry::name),
            draft.measured.values().stream().map(Draft.Measured::name))
        .forEach(
            name -> {
              Source key = ElementSource.originOf(name);
              unused.put(key.text(), key);
              if (scope.isUsed(name.text())
                  || model.indices().isBuiltIn(name.text())
                  || draft.drawn.contains(DraftParser.familyOf(name.text()))) {
                inUse.add(key.text());
              }
            });
    unused.keySet().removeAll(inUse);
    unused.forEach(
        (name, key) ->
            warnings.add(
                key.where(0)
                    + ": the parameter '"
                    + name
                    + "' is unused: nothing uses it."
                    + declared.remarkOnUnused(name)
                    + Spelling.nearest(name, slots)
                        .map(slot -> " Did you mean '" + slot + "'?")
                        .orElse("")));
  }

  /** With {@code variable: year}, {@code 0.05 /year} divides by the variable. */
  private void warnAboutRates() {
    for (Parsed formula : declared.formulas.values()) {
      if (formula.syntax() instanceof Quotient rate
          && rate.numerator() instanceof Numeral number
          && rate.denominator() instanceof Name name
          && name.text().equals(declared.variable)
          && name.text().length() > 1
          && CountedVariable.isPossible(draft)) {
        warnings.add(
            formula.source().where(name.at())
                + ": this divides by the span's variable. For a rate, write "
                + number.digits()
                + " 1/"
                + name.text()
                + ".");
      }
    }
  }
}
