package org.odekit.model.internal.regress;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.draft.Source;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;
import org.odekit.symbolic.internal.syntax.Vocabulary;

/** Reads formulas of a table's columns, and notes the columns that they use. */
public final class ColumnReader extends Lowering {
  /** The columns that formulas may name. */
  public interface Columns {
    /** The column that a name means. */
    Optional<String> find(String name);

    /** Those to offer in an error. */
    Collection<String> names();

    /** Whether a column holds text, and so is a category. */
    default boolean isText(String column) {
      return false;
    }

    /** A column's distinct values, in their order as the levels of a category. */
    default Optional<List<String>> levels(String column) {
      return Optional.empty();
    }

    /** Columns of numbers, known by their exact names. */
    static Columns named(Collection<String> all) {
      return new Columns() {
        @Override
        public Optional<String> find(String name) {
          return Optional.of(name).filter(all::contains);
        }

        @Override
        public Collection<String> names() {
          return all;
        }
      };
    }
  }

  private final Columns columns;
  private final Map<String, String> used = new LinkedHashMap<>();

  public ColumnReader(Columns columns) {
    this.columns = columns;
  }

  /** A whole formula of columns of numbers. */
  public Expr read(Source formula) {
    return formula.reading(() -> value(Parser.parse(formula.text(), Vocabulary.INDICES)));
  }

  /** The symbols' names in the order of their first use, each with its column. */
  public Map<String, String> used() {
    return Collections.unmodifiableMap(used);
  }

  /** The column that a name means, noted as used under a symbol. */
  String use(Syntax.Name name, String symbol) {
    String column =
        columns
            .find(name.text())
            .orElseThrow(
                () ->
                    new SyntaxException(
                        name.at(),
                        "there is no column '" + name.text() + "'",
                        Spelling.hint(name.text(), columns.names())));
    used.put(symbol, column);
    return column;
  }

  @Override
  protected boolean isValue(String name) {
    return columns.find(name).isPresent();
  }

  @Override
  protected Expr quantity(Syntax.Quantity quantity) {
    throw new SyntaxException(
        quantity.unitAt(),
        "an operator is missing before '" + quantity.unit() + "'",
        "Write "
            + quantity.digits()
            + "*"
            + quantity.unit()
            + " for a product. A unit has no place here: each column counts in that of its header.");
  }

  @Override
  protected Expr name(Syntax.Name name) {
    Optional<Expr> constant = constant(name.text());
    if (constant.isPresent() && !isValue(name.text())) {
      return constant.get();
    }
    if (columns.isText(use(name, name.text()))) {
      throw new SyntaxException(
          name.at(),
          "the column '" + name.text() + "' holds text, but a number belongs here",
          "Text can only be a regression's category: a term, or a factor of one, as in x*"
              + name.text()
              + ".");
    }
    return Sym.real(name.text());
  }
}
