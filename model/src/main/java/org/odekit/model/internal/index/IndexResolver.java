package org.odekit.model.internal.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Indexed;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Range;
import org.odekit.symbolic.internal.syntax.Syntax.Repeated;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Writes out one formula for given values of its indices. */
final class IndexResolver {
  /** The parts that may be written out, over the whole model. */
  private static final int MOST_STEPS = 5_000_000;

  private static final int FEWEST_ESTIMATED = 100;
  private static final String TOO_LARGE =
      "written out, the model's indices and sums go past the limit of 5,000,000 parts";
  private static final String SHARE_IT = "A sum that every equation shares can go under 'define'.";
  private static final List<String> OVER_A_RANGE = List.of("sum", "product", "mean", "max", "min");

  private final IndexConstants constants;
  private final DraftParser parser;
  private long steps;

  IndexResolver(IndexConstants constants, DraftParser parser) {
    this.constants = constants;
    this.parser = parser;
  }

  /** The part of a source's text that is given, written out. */
  ElementSource element(Source source, Syntax written, Syntax part, Map<String, Integer> indices) {
    try {
      return new ElementSource(source, written, resolve(part, indices), indices);
    } catch (SyntaxException fault) {
      throw source.fault(
          fault.at(), fault.getMessage() + ElementSource.describe(indices), fault.hint());
    }
  }

  /**
   * Refuses a formula whose elements will pass the limit, before they are all written out. The
   * smallest of the first, the middle and the last stands for each.
   */
  void requireRoom(Source source, Syntax part, List<Map<String, Integer>> all) {
    if (all.size() < FEWEST_ESTIMATED) {
      return;
    }
    long before = steps;
    long smallest = Long.MAX_VALUE;
    for (int probe : new int[] {0, all.size() / 2, all.size() - 1}) {
      element(source, part, part, all.get(probe));
      smallest = Math.min(smallest, steps - before);
      steps = before;
    }
    if (before + smallest * all.size() > MOST_STEPS) {
      throw source.fault(TOO_LARGE, SHARE_IT);
    }
  }

  /**
   * Each set of values that the ranges give, the last varying fastest.
   *
   * @param limit names the most that there may be, for the fault
   */
  List<Map<String, Integer>> values(
      List<Range> ranges, Map<String, Integer> outer, int most, String limit) {
    List<Map<String, Integer>> all = List.of(outer);
    for (Range range : ranges) {
      if (outer.containsKey(range.index())
          || (!all.isEmpty() && all.get(0).containsKey(range.index()))) {
        throw new SyntaxException(
            range.at(),
            "the index '" + range.index() + "' already has a range here",
            "Give this one another name.");
      }
      List<Map<String, Integer>> longer = new ArrayList<>();
      for (Map<String, Integer> known : all) {
        int low = whole(range.low(), known);
        int high = whole(range.high(), known);
        if (high < low - 1 && range.high() instanceof Numeral && known.isEmpty()) {
          throw new SyntaxException(
              range.at(),
              "this range runs backwards",
              "Write " + Print.plain(new Range(range.index(), range.high(), range.low(), 0)) + ".");
        }
        if (longer.size() + (long) high - low + 1 > most) {
          throw new SyntaxException(range.at(), "this range goes past the limit of " + limit, "");
        }
        for (int value = low; value <= high; value++) {
          Map<String, Integer> next = new LinkedHashMap<>(known);
          next.put(range.index(), value);
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }

  int whole(Syntax index, Map<String, Integer> indices) {
    Integer known = index instanceof Name name ? indices.get(name.text()) : null;
    return known != null ? known : constants.whole(resolve(index, indices), parser::declares);
  }

  private Syntax resolve(Syntax part, Map<String, Integer> indices) {
    if (++steps > MOST_STEPS) {
      throw new SyntaxException(0, TOO_LARGE, SHARE_IT);
    }
    if (part instanceof Name name && indices.containsKey(name.text())) {
      int value = whole(name, indices);
      Syntax size = new Numeral(Integer.toString(Math.abs(value)), name.at());
      return value < 0 ? new Negation(size, name.at()) : size;
    } else if (part instanceof Indexed indexed) {
      List<String> values =
          indexed.indices().stream().map(index -> Integer.toString(whole(index, indices))).toList();
      return indexed.element(values).map(argument -> resolve(argument, indices));
    } else if (part instanceof Range || part instanceof Repeated) {
      throw new SyntaxException(
          part.at(),
          "a range cannot stand here",
          "Ranges end an equation, condition, parameter, definition or event, or go in sum(f, i = 1..n).");
    } else if (part instanceof Apply call
        && OVER_A_RANGE.contains(call.name())
        && !call.parts().isEmpty()) {
      List<Syntax> args = call.parts();
      if (args.size() == 1 && args.get(0) instanceof Repeated repeated) {
        return combined(call, repeated.body(), repeated.ranges(), indices);
      }
      if (args.size() > 1 && args.stream().skip(1).allMatch(Range.class::isInstance)) {
        return combined(
            call, args.get(0), args.stream().skip(1).map(Range.class::cast).toList(), indices);
      }
    } else if (part instanceof Apply call && call.name().equals("if") && call.parts().size() == 3) {
      Optional<Boolean> settled = truth(call.parts().get(0), indices);
      if (settled.isPresent()) {
        return resolve(call.parts().get(settled.get() ? 1 : 2), indices);
      }
    }
    return part.map(inner -> resolve(inner, indices));
  }

  /** One part that is settled may settle the whole, so {@code i > 1 and c[i-1] > 0} is safe. */
  private Optional<Boolean> truth(Syntax condition, Map<String, Integer> indices) {
    if (!(condition instanceof Logic logic)) {
      return Optional.empty();
    }
    if (logic.operator().isRelation()) {
      return constants.truth(resolve(condition, indices));
    }
    if (logic.operator() == Fn.NOT) {
      return truth(logic.parts().get(0), indices).map(holds -> !holds);
    }
    boolean decisive = logic.operator() == Fn.OR;
    boolean open = false;
    for (Syntax part : logic.parts()) {
      Optional<Boolean> truth = truth(part, indices);
      if (truth.equals(Optional.of(decisive))) {
        return truth;
      }
      open |= truth.isEmpty();
    }
    return open ? Optional.empty() : Optional.of(!decisive);
  }

  private Syntax combined(
      Apply call, Syntax body, List<Range> ranges, Map<String, Integer> indices) {
    List<Syntax> terms = new ArrayList<>();
    for (Map<String, Integer> values :
        values(ranges, indices, IndexExpansion.MOST_ELEMENTS, "200,000 terms")) {
      terms.add(resolve(body, values));
    }
    int at = call.at();
    if (terms.size() == 1) {
      return terms.get(0);
    }
    if (terms.isEmpty() && !List.of("sum", "product").contains(call.name())) {
      throw new SyntaxException(
          ranges.get(0).at(), "this range is empty, so it has no " + call.name(), "");
    }
    return switch (call.name()) {
      case "sum" -> terms.isEmpty() ? new Numeral("0", at) : new Sum(terms, at);
      case "product" -> terms.isEmpty() ? new Numeral("1", at) : new Product(terms, at);
      case "mean" ->
          new Quotient(new Sum(terms, at), new Numeral(Integer.toString(terms.size()), at), at);
      default -> new Apply(call.name(), terms, at);
    };
  }
}
