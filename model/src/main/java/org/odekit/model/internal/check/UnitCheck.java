package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.UnitSpellings;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Checks a whole model for dimensions, and chooses the unit in which each name is shown. */
final class UnitCheck {
  /** Stands for whatever a predefined model counts; no user's name can clash with it. */
  private static final String AMOUNT = "the amount";

  final Dimensions dimensions;
  final List<String> warnings = new ArrayList<>();

  private final Expansion model;
  private final Scope scope;
  private final Formulas formulas;
  private final Temperatures temperatures;
  private final UnitChoice choice;
  private final DimensionRules rules;
  private final Map<String, Unit> own = new HashMap<>();
  private final boolean dimensional;

  UnitCheck(Expansion model, Scope scope, Formulas formulas) {
    this.model = model;
    this.scope = scope;
    this.formulas = formulas;
    List<Parsed> written =
        formulas
            .all(scope.declared)
            .filter(formula -> !isDefault(formula))
            .sorted(Comparator.comparingInt(formula -> formula.source().rank()))
            .toList();
    this.temperatures =
        new Temperatures(scope.declared, written.stream().flatMap(UnitCheck::quantities).toList());
    List<Unit> units = writtenUnits(written);
    this.choice = new UnitChoice(units);
    this.dimensions = new Dimensions(scope, choice);
    this.rules = new DimensionRules(scope, choice);
    this.dimensional = units.stream().anyMatch(unit -> !unit.dimension().isNone());
    if (dimensional) {
      checkModel();
      weighTemperatures();
    }
    noteOwnUnits();
    formulas.questions().forEach(this::checkQuestion);
    warnings.addAll(temperatures.warnings());
  }

  /** The unit in which a name's values are shown. */
  Unit unit(String name) {
    Unit stated = own.get(name);
    if (stated != null || !dimensional) {
      return stated != null ? stated : Unit.NONE;
    }
    return choice.of(dimensions.of(name), temperatures.isDifference(name));
  }

  /** Whether the file itself gives a name's unit. */
  boolean isStated(String name) {
    return own.containsKey(name);
  }

  /** Whether the model has any unit with a dimension; if not, it is plain numbers. */
  boolean isDimensional() {
    return dimensional;
  }

  private boolean isDefault(Parsed formula) {
    return formula.source() instanceof Source.Implied implied
        && implied.origin() == model.draft().predefined;
  }

  private static Stream<Quantity> quantities(Parsed formula) {
    return formula.syntax().descendants().stream()
        .filter(Quantity.class::isInstance)
        .map(Quantity.class::cast)
        .sorted(Comparator.comparingInt(Quantity::at));
  }

  /** The span's unit of time leads; then come the file's units in the order written. */
  private List<Unit> writtenUnits(List<Parsed> written) {
    List<Unit> units = new ArrayList<>();
    for (Parsed end : formulas.span()) {
      quantities(end)
          .map(quantity -> Units.parse(quantity.unit()))
          .filter(unit -> unit.dimension().equals(Dimension.TIME))
          .forEach(unit -> units.add(0, unit));
    }
    for (Parsed formula : written) {
      quantities(formula).map(Quantity::unit).distinct().map(Units::parse).forEach(units::add);
      formulas.questions().stream()
          .filter(question -> question.formula() == formula)
          .forEach(question -> question.unit().ifPresent(units::add));
    }
    for (Draft.Measured input : model.draft().measured.values()) {
      Stream.of(input.values().unit(), input.places().unit())
          .filter(unit -> !unit.text().isEmpty())
          .map(UnitCheck::parse)
          .forEach(units::add);
    }
    return units.stream().distinct().toList();
  }

  static Unit parse(Source unit) {
    return unit.reading(() -> Units.parse(unit.text()));
  }

  /** What states a dimension outright comes first, so that a clash shows where it is used. */
  private void checkModel() {
    String variable = scope.variable.name();
    formulas.span().stream()
        .filter(end -> end.syntax() instanceof Quantity)
        .forEach(end -> require(variable, end, "the span"));
    model
        .draft()
        .measured
        .forEach(
            (name, input) ->
                rules.add(
                    input.values().unit(),
                    Optional.of(
                        new DimensionRules.Given(
                            name, input.values().unit(), 0, "", input.values().unit().text())),
                    known -> known.fits(name, parse(input.values().unit()).dimension())));
    Map<Boolean, List<String>> early =
        scope.inOrderOfUse().stream()
            .collect(
                Collectors.partitioningBy(
                    name ->
                        model.template().isPresent() || scope.values.containsKey(Sym.real(name))));
    early
        .getOrDefault(true, List.of())
        .forEach(name -> require(name, formula(name), "elsewhere " + name));
    model
        .template()
        .ifPresent(
            template ->
                rules.add(
                    model.draft().origin, Optional.empty(), known -> checkSlots(template, known)));
    formulas.span().forEach(end -> require(variable, end, "the span's variable " + variable));
    for (Draft.Measured input : model.draft().measured.values()) {
      String along = input.along().map(Source::text).orElse(variable);
      Source unit = input.places().unit();
      if (input.along().isEmpty() || scope.bareLookups().containsKey(input.name().text())) {
        rules.add(
            unit,
            Optional.of(new DimensionRules.Given(along, unit, 0, "", unit.text())),
            known -> checkPlaces(along, unit, known));
      }
    }
    for (Parsed condition : formulas.conditions()) {
      List<Syntax> sides = condition.syntax().parts();
      rules.add(
          condition,
          sides.get(0) instanceof Apply call
              ? DimensionRules.Given.of(call.name(), condition.source(), sides.get(1))
              : Optional.empty(),
          known -> known.check(condition.syntax()));
    }
    early
        .getOrDefault(false, List.of())
        .forEach(name -> require(name, formula(name), "elsewhere " + name));
    scope.declared.equations.forEach(
        each -> rules.add(each, Optional.empty(), known -> known.check(each.syntax())));
    for (Formulas.Assigned each : formulas.assigned()) {
      rules.add(
          each.formula(),
          Optional.empty(),
          known -> known.require(each.name(), each.formula().syntax(), each.name()));
    }
    formulas
        .others()
        .forEach(each -> rules.add(each, Optional.empty(), known -> known.check(each.syntax())));
    rules.applyTo(dimensions);
  }

  private void require(String name, Parsed formula, String what) {
    rules.add(
        formula,
        DimensionRules.Given.of(name, formula.source(), formula.syntax()),
        known -> known.require(name, formula.syntax(), what));
  }

  private static void checkPlaces(String name, Source unit, Dimensions known) {
    Dimension column = parse(unit).dimension();
    if (!known.fits(name, column)) {
      throw unit.fault(
          name
              + " "
              + known.describe(known.of(name))
              + ", but the table's column for it "
              + known.describe(column),
          known.of(name).isNone()
              ? "Remove the unit from the header, or give the model's numbers units."
              : "A header gives its unit as in '"
                  + name
                  + " ["
                  + (known.of(name).equals(Dimension.TIME) ? "h" : Units.si(known.of(name)).text())
                  + "]'.");
    }
  }

  private Parsed formula(String name) {
    return Objects.requireNonNull(scope.declared.formulas.get(name));
  }

  /** A predefined model knows its parameters' dimensions, so a fault is laid at the right one. */
  private void checkSlots(Template template, Dimensions dimensions) {
    Draft draft = model.draft();
    boolean timed =
        template.slots().stream()
            .filter(slot -> !slot.unit().equals("X") && !slot.unit().equals("K"))
            .anyMatch(slot -> !dimensions.of(slot.name()).isNone());
    if (!timed && dimensions.of(scope.variable.name()).isNone()) {
      // Amounts have units but time does not, as in a loan of 100 USD at 0.06 for 20.
      return;
    }
    for (Template.Slot slot : template.slots()) {
      Dimension found = dimensions.of(slot.name());
      Dimension wanted = Units.parse(slot.unit().replace("X", "1")).dimension();
      if (!(slot.unit().contains("X")
          ? dimensions.fits(slot.name(), wanted, AMOUNT)
          : dimensions.fits(slot.name(), wanted))) {
        Dimension needed = slot.unit().contains("X") ? wanted.times(dimensions.of(AMOUNT)) : wanted;
        Draft.Entry entry = draft.parameters.get(slot.name());
        Source place = entry != null ? entry.value() : Declarations.nameSource(draft, slot.name());
        throw place.fault(
            slot.name() + " " + dimensions.describe(found) + ", which is the wrong dimension",
            needed.isNone()
                ? "Like the other amounts, it must be a plain number."
                : "Give it in " + Units.si(needed).text() + " or another unit of that dimension.");
      }
    }
    Dimension along = template.length().isPresent() ? Dimension.base("m") : Dimension.TIME;
    if (!dimensions.fits(scope.variable.name(), along)) {
      throw formulas
          .span()
          .get(0)
          .source()
          .fault("this model's span needs a unit such as " + along, "");
    }
  }

  private void weighTemperatures() {
    for (String name : scope.declared.names()) {
      if (!dimensions.of(name).equals(Dimension.TEMPERATURE)) {
        temperatures.exclude(name);
      }
    }
    List<String> names =
        scope.inOrderOfUse().stream()
            .filter(name -> dimensions.of(name).equals(Dimension.TEMPERATURE))
            .toList();
    names.forEach(name -> temperatures.define(name, formula(name)));
    formulas.conditions().forEach(temperatures::start);
    names.forEach(name -> temperatures.define(name, formula(name)));
    formulas
        .all(scope.declared)
        .filter(
            formula ->
                formulas.questions().stream().noneMatch(question -> question.formula() == formula))
        .forEach(temperatures::weigh);
  }

  /** A name that is given as a quantity is shown in that quantity's unit. */
  private void noteOwnUnits() {
    scope.declared.formulas.forEach(
        (name, formula) -> {
          if (formula.syntax() instanceof Quantity quantity
              && (dimensional || !isDefault(formula))) {
            own.put(name, Units.parse(quantity.unit()));
          }
        });
    model.draft().measured.forEach((name, input) -> own.put(name, parse(input.values().unit())));
    for (Parsed condition : formulas.conditions()) {
      List<Syntax> sides = condition.syntax().parts();
      if (sides.get(0) instanceof Apply call) {
        Unit unit =
            sides.get(1) instanceof Quantity quantity
                ? Units.parse(quantity.unit())
                : sides.get(1) instanceof Name name ? own.get(name.text()) : null;
        if (unit != null) {
          own.putIfAbsent(call.name(), unit);
        }
      }
    }
  }

  private void checkAnswer(Formulas.Asked question, Dimensions known) {
    String name = question.name();
    known.require(name, question.formula().syntax(), name);
    Unit unit = question.unit().map(asked -> Units.meantFor(known.of(name), asked)).orElse(null);
    if (unit != null && !known.fits(name, unit.dimension())) {
      Dimension found = known.of(name);
      throw new SyntaxException(
          question.unitAt(),
          "this answer "
              + known.describe(found)
              + ", so it cannot be given in the unit "
              + unit.text(),
          found.isNone()
              ? "Remove the unit, or give the model's numbers units."
              : UnitSpellings.slip(unit.text(), found, text -> "'in " + text + "'")
                  .orElse("Ask for it in " + choice.of(found, false).text() + ", for example."));
    }
  }

  /**
   * A sensitivity or a gain is shown in its answer's unit over its parameter's, such as
   * min/(gal/min).
   */
  private Optional<Unit> ofSlope(Formulas.Asked question) {
    if (!(question.formula().syntax() instanceof Apply call
            && ProbeReader.isQuestion(scope.declared, call)
            && ProbeKind.named(call.name()).orElseThrow().measure == ProbeKind.Measure.SLOPE
            && call.parts().get(1) instanceof Name parameter)
        || dimensions.of(question.name()).isNone()) {
      return Optional.empty();
    }
    Unit per = unit(parameter.text()).difference();
    Unit of =
        call.parts().get(0) instanceof Name answer
            ? unit(answer.text()).difference()
            : choice.of(dimensions.of(question.name()).times(per.dimension()), true);
    if (of.text().isEmpty() && per.text().startsWith("1/")) {
      return Optional.of(Units.parse(per.text().substring(2)));
    }
    String below = per.text().matches("[\\p{L}_]+") ? per.text() : "(" + per.text() + ")";
    return Optional.of(
        per.text().isEmpty()
            ? of
            : Units.parse((of.text().isEmpty() ? "1" : of.text()) + "/" + below));
  }

  private void checkQuestion(Formulas.Asked question) {
    String name = question.name();
    Source source = question.formula().source();
    if (dimensional) {
      rules.add(question.formula(), Optional.empty(), known -> checkAnswer(question, known));
      rules.applyTo(dimensions);
      temperatures.define(name, question.formula());
      AngularFrequency.check(scope.declared, formulas, question.formula());
    }
    Unit unit =
        question
            .unit()
            .map(asked -> Units.meantFor(dimensions.of(name), asked))
            .or(() -> ofSlope(question))
            .or(() -> AngularFrequency.tuned(scope.declared, question.formula()).map(this::unit))
            .orElse(null);
    if (unit == null) {
      return;
    }
    if (unit.hasOffset() && temperatures.isDifference(name)) {
      warnings.add(
          source.where(question.unitAt())
              + ": "
              + name
              + " is a temperature difference, so it is given in "
              + unit.difference().text()
              + ", not as a temperature in "
              + unit.text()
              + ".");
      unit = unit.difference();
    }
    if (unit.text().endsWith("Hz") && isAngular(question.formula().syntax())) {
      warnings.add(
          source.where(question.unitAt())
              + ": "
              + name
              + " is an angular speed, and Hz is only 1/s. For cycles per second, divide it by 2*pi.");
    }
    own.put(name, unit);
  }

  /** Whether it is a name, or a find for one, that the file gives in a unit of angle over time. */
  private boolean isAngular(Syntax answer) {
    Syntax subject =
        answer instanceof Apply call && call.name().equals(ProbeKind.FIND.word)
            ? call.parts().get(0)
            : answer;
    return subject instanceof Name name
        && Units.names(unit(name.text()).text()).stream()
            .anyMatch(Set.of("rad", "rpm", "rev", "deg")::contains);
  }
}
