package org.odekit.scenarios.internal.explore.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Values;
import org.odekit.scenarios.internal.explore.control.ParameterControl.Kind;
import org.odekit.scenarios.internal.explore.control.ParameterControl.Slider;
import org.odekit.scenarios.internal.explore.control.ParameterControl.Splice;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.Sequence;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Finds a control for each parameter. The text is the only state that a page has, so a control is a
 * way to edit it, and what is shown is always what {@code run} would give for that text.
 */
public final class ControlReader {
  /** A longer list is data, and nobody would drag its elements one by one. */
  private static final int LONGEST_LIST = 24;

  /** Bounds the page's size and the work of each move; the others are edited as text. */
  private static final int MOST_CONTROLS = 200;

  /** A rate of so many over the span has done nearly all that it can do. */
  private static final double E_FOLDINGS = 10;

  private final String text;
  private final int[] lineStarts;
  private final Checked model;
  private final Values values;
  private final List<ParameterControl> controls = new ArrayList<>();

  private ControlReader(String text, Checked model) {
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
            .toArray();
    this.model = model;
    this.values = Values.of(model.problem());
  }

  /** In the file's order, and then the defaults. The root and the model were read from the text. */
  public static List<ParameterControl> read(String text, Mapping root, Checked model) {
    ControlReader reader = new ControlReader(text, model);
    root.get("parameters").ifPresent(section -> reader.addAll(section.asMapping("'parameters'")));
    return reader.controls.stream().limit(MOST_CONTROLS).toList();
  }

  private void addAll(Mapping section) {
    section.pairs().stream()
        .limit(MOST_CONTROLS)
        .forEach(pair -> add(pair.key().text(), pair.value()));
    Optional<Template> template = model.predefined().flatMap(Catalog::named);
    for (Template.Slot slot : template.map(Template::slots).orElse(List.of())) {
      // A half-life and its rate are one parameter, which only one line may give.
      if (section.get(slot.name()).isEmpty()
          && template.orElseThrow().partner(slot.name()).isEmpty()) {
        Optional<Slider> slider =
            constant(slot.name())
                .map(this::perUnitOfTheSpan)
                .flatMap(
                    number ->
                        newEntry(section, slot.name(), number.after())
                            .map(splice -> slider(slot.name(), number, splice)));
        controls.add(new ParameterControl(slot.name(), slot.fallback(), Kind.DEFAULT, slider));
      }
    }
  }

  private void add(String name, Node value) {
    if (value instanceof Scalar scalar) {
      controls.add(control(name, scalar));
    } else if (value instanceof Sequence list && list.items().size() <= LONGEST_LIST) {
      for (int i = 0; i < list.items().size(); i++) {
        add(name + "[" + (i + 1) + "]", list.items().get(i));
      }
    } else {
      String what =
          value instanceof Mapping table
              ? table.scalar("data").map(file -> "from " + file.text()).orElse("a table")
              : value.asList().size() + " values";
      controls.add(new ParameterControl(name, what, Kind.GIVEN, Optional.empty()));
    }
  }

  private ParameterControl control(String name, Scalar value) {
    int from = offset(value.place());
    int to = offset(value.end());
    // Escapes in quotes, and letters that YAML counts differently, shift the places.
    if (to < from || !squeezed(text.substring(from, to)).equals(squeezed(value.text()))) {
      return new ParameterControl(name, value.text(), Kind.GIVEN, Optional.empty());
    }
    Optional<WrittenNumber> leading = WrittenNumber.leading(text.substring(from, to));
    Optional<WrittenNumber> following =
        leading.filter(WrittenNumber::isQuantity).isPresent() ? Optional.empty() : constant(name);
    Optional<Slider> slider =
        following
            .map(number -> slider(name, number, new Splice(from, to, "", number.after())))
            .or(() -> leading.map(number -> slider(name, number, digitsOf(number, from))));
    return new ParameterControl(
        name, value.text(), following.isPresent() ? Kind.FOLLOWING : Kind.GIVEN, slider);
  }

  private static Splice digitsOf(WrittenNumber number, int at) {
    int from = at + number.before().length();
    return new Splice(from, from + number.digits().length(), "", "");
  }

  private Slider slider(String name, WrittenNumber number, Splice splice) {
    boolean whole = model.shapesIndices(name) && number.value() == Math.rint(number.value());
    Problem problem = model.problem();
    ShownUnit time = problem.unit(problem.variable());
    double span = (values.evaluate(problem.to()) - values.evaluate(problem.from())) / time.scale();
    boolean isRate = number.after().strip().equals("1/" + time.text()) && span > 0;
    return new Slider(number, splice, whole, isRate ? E_FOLDINGS / span : 1);
  }

  /** A rate that nobody gave is in SI, and nobody drags a lake's decay per second. */
  private WrittenNumber perUnitOfTheSpan(WrittenNumber number) {
    String time = model.problem().unit(model.problem().variable()).text();
    return number.value() == 0 && number.after().endsWith("/s") && time.matches("\\p{L}+")
        ? new WrittenNumber("", "0", number.after().replaceFirst("s$", time))
        : number;
  }

  /** The value of a parameter that does not change along the span. */
  private Optional<WrittenNumber> constant(String name) {
    Sym symbol = Sym.real(name);
    ShownUnit unit = model.problem().unit(symbol);
    if (values.has(symbol)) {
      return Optional.of(WrittenNumber.of(values.get(symbol), unit));
    }
    try {
      // A default is folded into the equations, and has no symbol.
      return Optional.of(WrittenNumber.of(model.valueFor(name, Source.labelled(name, name)), unit));
    } catch (IllegalArgumentException varies) {
      return Optional.empty();
    }
  }

  /** A new entry goes first between braces, and else below the last line that gives a value. */
  private Optional<Splice> newEntry(Mapping section, String name, String unit) {
    int start = offset(section.place());
    if (text.startsWith("{", start)) {
      return Optional.of(new Splice(start + 1, start + 1, name + ": ", unit + ", "));
    }
    return section.pairs().stream()
        .filter(
            pair ->
                pair.value() instanceof Scalar
                    && pair.value().place().line() >= pair.key().place().line())
        .reduce((earlier, later) -> later)
        .map(
            last -> {
              Place end = ((Scalar) last.value()).end();
              int at = lineStarts[end.line() - 1] + end.lineText().length();
              String line = last.key().place().lineText();
              String indent = line.substring(0, line.length() - line.stripLeading().length());
              return new Splice(at, at, "\n" + indent + name + ": ", unit);
            });
  }

  private int offset(Place place) {
    return Math.min(text.length(), lineStarts[place.line() - 1] + place.column() - 1);
  }

  private static String squeezed(String text) {
    return text.replaceAll("[\\s\u00a0]", "");
  }
}
