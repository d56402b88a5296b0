package org.odekit.model.internal.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Indexed;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Range;
import org.odekit.symbolic.internal.syntax.Syntax.Repeated;
import org.odekit.symbolic.internal.syntax.Syntax.Vector;

/** A draft in which each element has an equation, a condition or a formula of its own. */
public final class IndexExpansion {
  static final int MOST_ELEMENTS = 200_000;

  /** Tells an index from the brackets of a unit, as in {@code 2 [m]}. */
  private static final Pattern INDEXED = Pattern.compile("[\\p{L}_][\\d₀-₉']{0,100}\\[");

  private final Draft written;
  private final Draft draft;
  private final DraftParser parser;
  private final IndexConstants constants;
  private final IndexResolver resolver;

  /** The formulas of the parameters and definitions that are written out so far. */
  private final Map<String, Source> named = new HashMap<>();

  private Map<String, List<ElementName>> unknowns = Map.of();
  private int elements;

  /** The varied names are those that a study, an event or {@code find} gives other values. */
  public IndexExpansion(Draft written, DraftParser parser, Set<String> varied) {
    this.written = written;
    this.draft = written.copy();
    this.parser = parser;
    this.constants =
        new IndexConstants(name -> Optional.ofNullable(named.get(name)).map(this::single), varied);
    this.resolver = new IndexResolver(constants, parser);
    expandNames();
    expandEquations();
    expandConditions();
    draft.histories.clear();
    written.histories.forEach(history -> draft.histories.addAll(entries(history, Map.of(), true)));
    draft.guesses.clear();
    written.guesses.forEach(guess -> draft.guesses.addAll(entries(guess, Map.of(), true)));
    draft.events.clear();
    written.events.forEach(this::expandEvent);
  }

  public Draft draft() {
    return draft;
  }

  /** The draft with its indices as they were written. */
  public Draft written() {
    return written;
  }

  public DraftParser parser() {
    return parser;
  }

  /** Whether a parameter's value has been built into the model, so that it cannot simply vary. */
  public boolean isBuiltIn(String name) {
    return constants.consulted.contains(name);
  }

  /** The start of a source's text as one formula, with any indices and sums written out. */
  public ElementSource single(Source source, int length) {
    if (source instanceof ElementSource element) {
      return element;
    }
    Syntax syntax = parser.parse(source, length);
    return mayHaveIndices(source)
        ? resolver.element(source, syntax, syntax, Map.of())
        : new ElementSource(source, syntax, syntax, Map.of());
  }

  public ElementSource single(Source source) {
    return source instanceof ElementSource element
        ? element
        : single(source, source.text().length());
  }

  private static boolean mayHaveIndices(Source source) {
    String text = source.text();
    return text.contains("..")
        || text.contains(" for ")
        || (text.contains("[") && INDEXED.matcher(text).find());
  }

  /** Plain names come first and ranges last, as each kind may use the values of those before it. */
  private void expandNames() {
    List<Draft.Entry> all = new ArrayList<>(written.parameters.values());
    all.addAll(written.definitions);
    Map<Draft.Entry, List<Draft.Entry>> expanded = new IdentityHashMap<>();
    Set<String> ofAFamily = new HashSet<>();
    for (Draft.Entry entry :
        all.stream().sorted(Comparator.comparingInt(IndexExpansion::turn)).toList()) {
      boolean isFamily = turn(entry) % 2 == 1;
      List<Draft.Entry> own = new ArrayList<>();
      for (Draft.Entry element :
          turn(entry) == 1 ? listed(entry) : entries(entry, Map.of(), false)) {
        String name = element.name().text();
        // An element that is given by itself takes the place of its family's.
        if (isFamily && named.containsKey(name) && !ofAFamily.contains(name)) {
          continue;
        }
        if (named.put(name, element.value()) != null
            && element != entry
            && isFamily == ofAFamily.contains(name)) {
          throw element
              .name()
              .fault("'" + name + "' is given twice", "Remove one, or shorten a range.");
        }
        if (isFamily) {
          ofAFamily.add(name);
        } else {
          ofAFamily.remove(name);
        }
        own.add(element);
      }
      expanded.put(entry, own);
    }
    Function<Draft.Entry, Stream<Draft.Entry>> kept =
        entry ->
            expanded.getOrDefault(entry, List.of()).stream()
                .filter(
                    element ->
                        element == entry || named.get(element.name().text()) == element.value());
    draft.parameters.clear();
    written.parameters.values().stream()
        .flatMap(kept)
        .forEach(entry -> draft.parameters.put(entry.name().text(), entry));
    draft.definitions.clear();
    written.definitions.stream().flatMap(kept).forEach(draft.definitions::add);
    draft.measured.clear();
    written.measured.values().forEach(this::expandMeasured);
  }

  /** 0 for a plain name, 1 for a list, 2 for one element and 3 for a range of them. */
  private static int turn(Draft.Entry entry) {
    if (entry.name().text().contains("[")) {
      return (entry.name().text() + " " + entry.value().text()).matches("(?s).*\\sfor\\s.*")
          ? 3
          : 2;
    }
    return entry.value().text().startsWith("[") ? 1 : 0;
  }

  private void expandMeasured(Draft.Measured table) {
    Source name = mayHaveIndices(table.name()) ? single(table.name()) : table.name();
    draft.parameters.remove(name.text());
    draft.measured.put(name.text(), table.named(name));
  }

  /** A list's items, indexed from 1; a list of lists has two indices. */
  private List<Draft.Entry> listed(Draft.Entry list) {
    List<Draft.Entry> entries = new ArrayList<>();
    addItems(list.name(), list.value(), List.of(), entries);
    return entries;
  }

  private void addItems(
      Source key, Source value, List<Integer> indices, List<Draft.Entry> entries) {
    List<? extends Source> items;
    if (value instanceof Source.Listed list) {
      items = list.items();
    } else if (value.text().startsWith("[") && single(value).syntax() instanceof Vector vector) {
      Source origin = ElementSource.originOf(value);
      items =
          vector.parts().stream()
              .map(item -> new ElementSource(origin, vector, item, Map.of()))
              .toList();
    } else {
      Name name =
          new Name(indices.isEmpty() ? key.text() : new ElementName(key.text(), indices).text(), 0);
      entries.add(new Draft.Entry(new ElementSource(key, name, name, Map.of()), value));
      return;
    }
    if (items.isEmpty()) {
      throw value.fault("this list is empty", "");
    }
    count(items.size(), value);
    for (int i = 0; i < items.size(); i++) {
      addItems(
          key, items.get(i), Stream.concat(indices.stream(), Stream.of(i + 1)).toList(), entries);
    }
  }

  private void count(int more, Source place) {
    elements += more;
    if (elements > MOST_ELEMENTS) {
      throw place.fault("the model's lists and ranges go past the limit of 200,000 elements", "");
    }
  }

  /**
   * A name and its formula, once for each value of the ranges after either.
   *
   * @param ofUnknowns whether an index without a range runs over an unknown's elements
   */
  private List<Draft.Entry> entries(
      Draft.Entry entry, Map<String, Integer> outer, boolean ofUnknowns) {
    if (!entry.name().text().contains("[") && outer.isEmpty()) {
      if (entry.value().text().contains(" for ")
          && parser.parse(entry.value()) instanceof Repeated repeated) {
        String indices =
            repeated.ranges().stream().map(Range::index).collect(Collectors.joining(","));
        throw entry
            .name()
            .fault(
                "this formula has a range, but its name has no index",
                "Name it "
                    + entry.name().text()
                    + "["
                    + indices
                    + "], or add the terms up with sum(...).");
      }
      return List.of(entry);
    }
    Syntax key = parser.parse(entry.name());
    Syntax value = parser.parse(entry.value());
    List<Map<String, Integer>> all =
        key instanceof Repeated
            ? values(entry.name(), key, outer)
            : value instanceof Repeated || !ofUnknowns || !(key instanceof Indexed pattern)
                ? values(entry.value(), value, outer)
                : matching(entry.name(), pattern, outer);
    Syntax formula = key instanceof Repeated ? value : body(value);
    resolver.requireRoom(entry.value(), formula, all);
    List<Draft.Entry> entries = new ArrayList<>();
    for (Map<String, Integer> indices : all) {
      entries.add(
          new Draft.Entry(
              resolver.element(entry.name(), key, body(key), indices),
              resolver.element(entry.value(), value, formula, indices)));
    }
    return entries;
  }

  private static Syntax body(Syntax formula) {
    return formula instanceof Repeated repeated ? repeated.body() : formula;
  }

  private List<Map<String, Integer>> values(
      Source source, Syntax formula, Map<String, Integer> outer) {
    List<Map<String, Integer>> all =
        values(source, formula, outer, MOST_ELEMENTS, "200,000 elements");
    count(all.size(), source);
    return all;
  }

  private List<Map<String, Integer>> values(
      Source source, Syntax formula, Map<String, Integer> outer, int most, String limit) {
    return formula instanceof Repeated repeated
        ? source.reading(() -> resolver.values(repeated.ranges(), outer, most, limit))
        : List.of(outer);
  }

  private void expandEquations() {
    draft.equations.clear();
    Set<String> differentiated = new LinkedHashSet<>();
    for (Source equation : written.equations) {
      if (!mayHaveIndices(equation)) {
        draft.equations.add(equation);
        continue;
      }
      Syntax syntax = parser.parse(equation);
      int room = Draft.MAX_EQUATIONS - draft.equations.size();
      List<Map<String, Integer>> all = values(equation, syntax, Map.of(), room, "20,000 equations");
      resolver.requireRoom(equation, body(syntax), all);
      for (Map<String, Integer> indices : all) {
        ElementSource element = resolver.element(equation, syntax, body(syntax), indices);
        draft.equations.add(element);
        for (Syntax part : element.syntax().descendants()) {
          String name = nameOf(part);
          if (name.endsWith("'")) {
            differentiated.add(name.replace("'", ""));
          }
        }
      }
    }
    differentiated.removeAll(named.keySet());
    unknowns = ElementName.families(differentiated);
  }

  private static String nameOf(Syntax part) {
    return part instanceof Leibniz derivative
        ? derivative.primed().text()
        : part instanceof Apply call ? call.name() : part instanceof Name name ? name.text() : "";
  }

  /** A condition whose index has no range covers what those with fewer such indices have not. */
  private void expandConditions() {
    if (written.conditions.stream().noneMatch(IndexExpansion::mayHaveIndices)) {
      return;
    }
    List<Syntax> parsed = written.conditions.stream().map(parser::parse).toList();
    Map<Integer, List<Integer>> byFreedom = new TreeMap<>();
    for (int i = 0; i < parsed.size(); i++) {
      int free =
          pattern(parsed.get(i)).map(pattern -> freeIndices(pattern, Map.of()).size()).orElse(0);
      byFreedom.computeIfAbsent(free, key -> new ArrayList<>()).add(i);
    }
    draft.conditions.clear();
    Set<String> covered = new HashSet<>();
    for (List<Integer> alike : byFreedom.values()) {
      Set<String> earlier = Set.copyOf(covered);
      for (int i : alike) {
        Source source = written.conditions.get(i);
        Syntax syntax = parsed.get(i);
        for (Map<String, Integer> indices :
            pattern(syntax)
                .map(pattern -> matching(source, pattern, Map.of()))
                .orElseGet(() -> values(source, syntax, Map.of()))) {
          ElementSource element = resolver.element(source, syntax, body(syntax), indices);
          String subject = subject(element.syntax());
          if (!earlier.contains(subject)) {
            covered.add(subject);
            draft.conditions.add(element);
          }
        }
      }
    }
  }

  /** The first element of an unknown that a condition reads, with its primes. */
  private String subject(Syntax condition) {
    if (condition instanceof Apply call
        && unknowns.containsKey(DraftParser.familyOf(call.name()))) {
      return call.name();
    }
    return condition.parts().stream()
        .map(this::subject)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The first unknown in a condition that has an index with no range. */
  private Optional<Indexed> pattern(Syntax condition) {
    if (condition instanceof Indexed indexed
        && indexed.target() instanceof Apply
        && !freeIndices(indexed, Map.of()).isEmpty()) {
      return Optional.of(indexed);
    }
    return condition instanceof Repeated
            || condition.parts().stream().anyMatch(part -> part instanceof Range)
        ? Optional.empty()
        : condition.parts().stream().flatMap(part -> pattern(part).stream()).findFirst();
  }

  private List<Syntax> freeIndices(Indexed pattern, Map<String, Integer> outer) {
    return pattern.indices().stream()
        .filter(
            index ->
                index instanceof Name name
                    && !outer.containsKey(name.text())
                    && !named.containsKey(name.text()))
        .toList();
  }

  /** The values of a pattern's free indices, for each element of an unknown that fits it. */
  private List<Map<String, Integer>> matching(
      Source source, Indexed pattern, Map<String, Integer> outer) {
    List<Syntax> free = freeIndices(pattern, outer);
    List<Map<String, Integer>> all = new ArrayList<>();
    for (ElementName element :
        unknowns.getOrDefault(DraftParser.familyOf(pattern.name()), List.of())) {
      Map<String, Integer> indices = new LinkedHashMap<>(outer);
      boolean fits = element.indices().size() == pattern.indices().size();
      for (int place = 0; fits && place < pattern.indices().size(); place++) {
        Syntax index = pattern.indices().get(place);
        if (free.contains(index)) {
          indices.putIfAbsent(((Name) index).text(), element.indices().get(place));
        }
        fits =
            source
                .reading(() -> resolver.whole(index, indices))
                .equals(element.indices().get(place));
      }
      if (fits) {
        all.add(indices);
      }
    }
    if (all.isEmpty() && !free.isEmpty()) {
      throw source.fault(
          pattern.at(),
          "no unknown has the form " + Print.plain(pattern).replaceFirst("(?<=])['(].*", ""),
          Spelling.hint("", unknowns.values().stream().map(ElementName::extent).toList()));
    }
    count(all.size(), source);
    return free.isEmpty() ? List.of(outer) : all;
  }

  private void expandEvent(Draft.Change event) {
    Source trigger = event.formula();
    boolean hasManyTimes = trigger instanceof Source.Listed || event.timing().table().isPresent();
    Syntax syntax = hasManyTimes ? new Vector(List.of(), 0) : parser.parse(trigger);
    int room = Draft.MAX_EVENTS - draft.events.size();
    for (Map<String, Integer> indices : values(trigger, syntax, Map.of(), room, "10,000 events")) {
      draft.events.add(
          new Draft.Change(
              event.trigger(),
              indices.isEmpty()
                  ? trigger
                  : resolver.element(trigger, syntax, body(syntax), indices),
              event.assignments().stream()
                  .flatMap(entry -> entries(entry, indices, true).stream())
                  .toList(),
              event.stops(),
              event.timing()));
    }
  }
}
