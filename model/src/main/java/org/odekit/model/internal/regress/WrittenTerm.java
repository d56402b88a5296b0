package org.odekit.model.internal.regress;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * A term as the formula writes it: a product of numbers and categories. It stands for one column of
 * the design for each combination of their levels.
 *
 * @param factors their text, in the written order
 * @param categories by their places among the factors
 */
record WrittenTerm(List<String> factors, Expr numbers, SortedMap<Integer, Category> categories) {
  static final WrittenTerm INTERCEPT = new WrittenTerm(List.of("intercept"), ONE, new TreeMap<>());

  /** One column of the design. */
  record Regressor(String name, Expr formula) {}

  static WrittenTerm read(Syntax term, ColumnReader reader, ColumnReader.Columns columns) {
    List<String> factors = new ArrayList<>();
    List<Expr> numbers = new ArrayList<>();
    SortedMap<Integer, Category> categories = new TreeMap<>();
    for (Syntax factor : term instanceof Syntax.Product ? term.parts() : List.of(term)) {
      Optional<Syntax.Name> name = categoryIn(factor, columns);
      if (name.isPresent()) {
        categories.put(factors.size(), category(name.get(), reader, columns));
      } else {
        numbers.add(reader.value(factor));
      }
      factors.add(
          factor instanceof Syntax.Sum ? "(" + Print.plain(factor) + ")" : Print.plain(factor));
    }
    return new WrittenTerm(
        categories.isEmpty() ? List.of(Print.plain(term)) : factors, mul(numbers), categories);
  }

  /** A column of text, or as in R any column within {@code factor(...)}. */
  private static Optional<Syntax.Name> categoryIn(Syntax factor, ColumnReader.Columns columns) {
    if (factor instanceof Syntax.Apply call
        && call.name().equals("factor")
        && call.parts().size() == 1
        && call.parts().get(0) instanceof Syntax.Name name) {
      return Optional.of(name);
    }
    return factor instanceof Syntax.Name name
            && columns.find(name.text()).filter(columns::isText).isPresent()
        ? Optional.of(name)
        : Optional.empty();
  }

  private static Category category(
      Syntax.Name name, ColumnReader reader, ColumnReader.Columns columns) {
    List<String> levels =
        columns
            .levels(reader.use(name, Category.variable(name.text())))
            .orElseThrow(
                () ->
                    new SyntaxException(
                        name.at(), "only a table file's column can be a category", ""));
    if (levels.size() < 2) {
      throw new SyntaxException(
          name.at(),
          "the category '"
              + name.text()
              + "' needs two levels or more in the rows that count, but has "
              + (levels.isEmpty() ? "none" : "only '" + levels.get(0) + "'"),
          "Remove it from the formula.");
    }
    if (levels.size() > Design.MAX_TERMS) {
      throw new SyntaxException(
          name.at(),
          "the category '"
              + name.text()
              + "' has "
              + levels.size()
              + " levels, but a regression takes at most "
              + Design.MAX_TERMS
              + " terms",
          "");
    }
    return new Category(name.text(), levels);
  }

  /**
   * Its columns among all the formula's terms, or one more than the most allowed. As in R, the
   * first category varies fastest, and a base level is left out where other terms give its column.
   */
  List<Regressor> regressors(List<WrittenTerm> all) {
    List<Map.Entry<List<String>, Expr>> columns = List.of(Map.entry(factors, numbers));
    for (Map.Entry<Integer, Category> place : categories.entrySet()) {
      Category category = place.getValue();
      List<Map.Entry<List<String>, Expr>> crossed = new ArrayList<>();
      for (int level = hasBase(category, all) ? 1 : 0; level < category.levels().size(); level++) {
        for (Map.Entry<List<String>, Expr> column : columns) {
          List<String> names = new ArrayList<>(column.getKey());
          names.set(place.getKey(), category.name() + "=" + category.levels().get(level));
          crossed.add(Map.entry(names, mul(column.getValue(), category.indicator(level))));
        }
      }
      columns = crossed.subList(0, Math.min(crossed.size(), Design.MAX_TERMS + 1));
    }
    return columns.stream()
        .map(each -> new Regressor(String.join("*", each.getKey()), each.getValue()))
        .toList();
  }

  /** Whether a simpler or an earlier term spans this one without the category. */
  private boolean hasBase(Category category, List<WrittenTerm> all) {
    List<Category> rest =
        categories.values().stream().filter(each -> !each.equals(category)).toList();
    return IntStream.range(0, all.size())
        .filter(
            i ->
                all.get(i).categories.size() < categories.size()
                    || (all.get(i).categories.size() == categories.size() && i < all.indexOf(this)))
        .mapToObj(all::get)
        .anyMatch(
            other -> other.numbers.equals(numbers) && other.categories.values().containsAll(rest));
  }
}
