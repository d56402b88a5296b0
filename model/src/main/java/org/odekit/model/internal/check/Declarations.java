package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.model.internal.index.IndexExpansion;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;

/** Every name that a draft declares, and the parsed formulas of its equations and named parts. */
final class Declarations {
  static final int MAX_ORDER = 20;

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_₀-₉]{0,99}(?:\\[-?\\d{1,9}(?:,-?\\d{1,9}){0,9}])?");
  private static final List<String> RESERVED = List.of("pi", "π", "inf", "and", "or", "not");

  /** What a name stands for. */
  enum Kind {
    VARIABLE("the span's variable"),
    UNKNOWN("an unknown"),
    PARAMETER("a parameter"),
    MEASURED("a measured parameter"),
    DEFINITION("a definition"),
    QUESTION("a question");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    @Override
    public String toString() {
      return description;
    }
  }

  final String variable;
  final List<Parsed> equations = new ArrayList<>();
  final List<String> unknowns = new ArrayList<>();

  /** The formulas of parameters and definitions, by name. */
  final Map<String, Parsed> formulas = new LinkedHashMap<>();

  /** What names were before the span's start. */
  final Map<String, Parsed> histories = new HashMap<>();

  final MeasuredTables tables;
  final ExtremeWindows windows = new ExtremeWindows(this);

  private final Map<String, Kind> kinds = new LinkedHashMap<>();

  private final IndexExpansion indices;

  /** Present if there are more equations than differentiated names. */
  private Optional<AlgebraicNames> algebraic = Optional.empty();

  private final Optional<CountedVariable> counted;

  Declarations(Expansion model) {
    Draft draft = model.draft();
    indices = model.indices();
    if (draft.equations.isEmpty()) {
      throw draft.origin.fault(
          "there is nothing to solve", "Give a 'model', or 'equations' and 'conditions'.");
    }
    if (draft.equations.size() > Draft.MAX_EQUATIONS) {
      throw draft
          .equations
          .get(Draft.MAX_EQUATIONS)
          .fault("there are more than the limit of 20,000 equations", "");
    }
    tables = new MeasuredTables(draft);
    draft.parameters.values().forEach(entry -> declare(entry.name(), Kind.PARAMETER));
    draft.measured.values().forEach(input -> declare(input.name(), Kind.MEASURED));
    draft.definitions.forEach(entry -> declare(entry.name(), Kind.DEFINITION));
    draft.equations.forEach(source -> equations.add(parsed(source, indices.single(source))));
    variable = draft.variable != null ? draft.variable.text() : impliedVariable();
    if (kinds.containsKey(variable)) {
      throw nameSource(draft, variable)
          .fault(
              "'"
                  + variable
                  + "' is the span's variable, so it cannot also be "
                  + kinds.get(variable),
              "Rename it, or set another 'variable' under 'span'.");
    }
    declare(
        draft.variable == null ? draft.origin.implying(variable) : draft.variable, Kind.VARIABLE);
    Stream.concat(draft.parameters.values().stream(), draft.definitions.stream())
        .forEach(
            entry ->
                formulas.put(
                    entry.name().text(), parsed(entry.value(), indices.single(entry.value()))));
    findUnknowns(draft);
    counted = model.counted() ? Optional.of(new CountedVariable(this)) : Optional.empty();
    equations.replaceAll(this::withCounts);
    formulas.replaceAll((name, formula) -> withCounts(formula));
    draft.histories.forEach(entry -> histories.put(entry.name().text(), parse(entry.value())));
  }

  Parsed parse(Source source) {
    return withCounts(parsed(source, indices.single(source)));
  }

  /** Parses the question at the start of a source's text. */
  Parsed parseQuestion(Source source, int length) {
    Parsed question = withCounts(parsed(source, indices.single(source, length)));
    return new Parsed(question.source(), windows.marked(question.syntax()));
  }

  /** Parses a point of the span, or a length of it. */
  Parsed parsePoint(Source source) {
    Parsed point = parse(source);
    return new Parsed(point.source(), asPoint(point.syntax()));
  }

  /** With the variable's unit, if the variable counts in one and this has none. */
  Syntax asPoint(Syntax value) {
    return counted.map(unit -> unit.point(value)).orElse(value);
  }

  private static Parsed parsed(Source source, ElementSource element) {
    return new Parsed(element.syntax() == element.written() ? source : element, element.syntax());
  }

  private Parsed withCounts(Parsed formula) {
    return counted
        .map(unit -> new Parsed(formula.source(), unit.inside(formula.syntax())))
        .orElse(formula);
  }

  /**
   * Whether a word is a name of the model or of a family of its elements, rather than only a unit.
   */
  boolean claims(String word) {
    return indices.parser().declares(word);
  }

  Optional<Kind> kind(String name) {
    return Optional.ofNullable(kinds.get(name));
  }

  boolean is(String name, Kind kind) {
    return kinds.get(name) == kind;
  }

  Set<String> names() {
    return Collections.unmodifiableSet(kinds.keySet());
  }

  void declare(Source source, Kind kind) {
    String name = source.text();
    if (!NAME.matcher(name).matches()) {
      throw source.fault(
          "'" + name + "' cannot be a name",
          "Use letters, digits and _, starting with a letter, as in " + suggestion(name) + ".");
    }
    if (RESERVED.contains(name)) {
      throw source.fault("'" + name + "' has a fixed meaning in formulas", "Choose another name.");
    }
    if (kind == Kind.QUESTION) {
      indices.parser().declare(name);
    }
    Kind earlier = kinds.put(name, kind);
    if (earlier != null) {
      throw source.fault("'" + name + "' is already " + earlier, "Give each a name of its own.");
    }
  }

  static String stem(String name) {
    return Sym.real(name).stem();
  }

  static Source nameSource(Draft draft, String name) {
    return Stream.of(
            draft.parameters.values().stream().map(Draft.Entry::name),
            draft.measured.values().stream().map(Draft.Measured::name),
            draft.definitions.stream().map(Draft.Entry::name))
        .flatMap(names -> names)
        .filter(source -> source.text().equals(name))
        .findFirst()
        .orElse(draft.origin);
  }

  private static String suggestion(String name) {
    String mended = name.replaceAll("[^\\p{L}\\d_]+", "_");
    return NAME.matcher(mended).matches() ? mended : "flow_rate";
  }

  /** Without a stated variable, {@code dy/dx} names it. */
  private String impliedVariable() {
    return equations.stream()
        .flatMap(equation -> equation.syntax().descendants().stream())
        .filter(Leibniz.class::isInstance)
        .map(part -> ((Leibniz) part).variable())
        .findFirst()
        .orElse("t");
  }

  /**
   * What to say of a parameter that nothing uses; refuses one that an unknown seems to stand for.
   */
  String remarkOnUnused(String parameter) {
    return algebraic.map(names -> names.remarkOn(parameter)).orElse("");
  }

  /**
   * An unknown is a name that an equation differentiates and that nothing else declares. The other
   * undeclared names are unknowns too, if that gives each equation one.
   */
  private void findUnknowns(Draft draft) {
    List<String> declaredToo = new ArrayList<>();
    List<Parsed> plain = new ArrayList<>();
    for (Parsed equation : equations) {
      List<Name> primed =
          equation.names().stream().filter(name -> name.text().endsWith("'")).toList();
      if (primed.isEmpty()) {
        plain.add(equation);
      }
      for (Name name : primed) {
        String stem = stem(name.text());
        if (!kinds.containsKey(stem)) {
          declare(equation.source().implying(stem), Kind.UNKNOWN);
          unknowns.add(stem);
        } else if (!is(stem, Kind.UNKNOWN) && !is(stem, Kind.VARIABLE)) {
          declaredToo.add(stem);
        }
      }
    }
    int wanted = equations.size() - unknowns.size();
    if (wanted > 0 && plain.size() < equations.size()) {
      algebraic = Optional.of(new AlgebraicNames(this));
      unknowns.addAll(algebraic.get().declare(wanted));
    }
    if (unknowns.size() < equations.size() && !declaredToo.isEmpty()) {
      String name = declaredToo.get(0);
      throw nameSource(draft, name)
          .fault(
              "'" + name + "' has an equation, so it cannot also be " + kinds.get(name),
              "Give its starting value under 'conditions', as in " + name + "(0) = 1.");
    }
    if (unknowns.size() < equations.size()) {
      if (plain.isEmpty()) {
        refuseASecondEquation();
      }
      algebraic.ifPresent(names -> names.refuseAny(wanted));
      if (!plain.isEmpty()) {
        throw plain
            .get(0)
            .source()
            .fault(
                "this equation has no derivative, and no unknown of its own",
                "Write a derivative as y' or dy/dt. An algebraic unknown is a name that nothing declares.");
      }
    }
    if (unknowns.size() != equations.size()) {
      throw equations
          .get(equations.size() - 1)
          .source()
          .fault(
              "there "
                  + (equations.size() == 1 ? "is " : "are ")
                  + Plural.count(equations.size(), "equation")
                  + " for "
                  + Plural.count(unknowns.size(), "unknown")
                  + some(unknowns),
              unknowns.isEmpty()
                  ? "'" + variable + "' is the span's variable; set another under 'span'."
                  : "Each unknown needs one equation.");
    }
  }

  /** Ranges that overlap give an element two equations. */
  private void refuseASecondEquation() {
    Set<String> led = new HashSet<>();
    for (Parsed equation : equations) {
      List<String> primed =
          equation.names().stream()
              .map(Name::text)
              .filter(name -> name.endsWith("'"))
              .map(Declarations::stem)
              .distinct()
              .toList();
      if (primed.size() == 1 && !led.add(primed.get(0))) {
        throw equation
            .source()
            .fault(
                "this is a second equation for " + primed.get(0),
                "Each unknown needs one equation; remove one, or shorten a range.");
      }
    }
  }

  private static String some(List<String> names) {
    return names.isEmpty() || names.size() > 10 ? "" : " (" + String.join(", ", names) + ")";
  }
}
