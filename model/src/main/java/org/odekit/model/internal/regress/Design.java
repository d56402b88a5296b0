package org.odekit.model.internal.regress;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.model.internal.draft.Source;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;
import org.odekit.symbolic.internal.syntax.SyntaxException;
import org.odekit.symbolic.internal.syntax.Vocabulary;

/** A regression formula such as {@code y ~ a + ln(b) + b^2 - 1}, read against named columns. */
public final class Design {
  private static final int MAX_TERMS = 100;

  private final Source source;
  private final Function<String, Optional<String>> columnFor;
  private final Collection<String> known;
  private final Map<String, String> columns = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Expr> formulas = new ArrayList<>();
  private final String response;
  private boolean intercept = true;

  /**
   * Reads a formula; {@code columnFor} gives the column that a name means, and the known ones are
   * offered in errors.
   */
  public Design(
      Source source, Function<String, Optional<String>> columnFor, Collection<String> known) {
    this.source = source;
    this.columnFor = columnFor;
    this.known = known;
    String text = source.text();
    int tilde = text.indexOf('~');
    if (tilde < 0) {
      throw source.fault("a regression formula needs a '~'", "Write it as y ~ a + ln(b).");
    }
    // Spaces in place of the left side keep offsets right, and the extra term keeps (a + b) as one.
    Syntax right =
        source.reading(
            () ->
                Parser.parse(
                    " ".repeat(tilde + 1) + text.substring(tilde + 1) + " + 1",
                    Vocabulary.INDICES));
    List<Syntax> terms =
        right instanceof Sum ? right.parts().subList(0, right.parts().size() - 1) : List.of(right);
    terms.forEach(this::readTerm);
    if (intercept) {
      names.add(0, "intercept");
      formulas.add(0, ONE);
    }
    if (formulas.isEmpty() || formulas.size() > MAX_TERMS) {
      throw source.fault(tilde, "a regression takes from 1 to " + MAX_TERMS + " terms", "");
    }
    Syntax left = source.reading(() -> Parser.parse(text.substring(0, tilde), Vocabulary.INDICES));
    this.response = Print.plain(left);
    formulas.add(lower(left));
  }

  private void readTerm(Syntax term) {
    String plain = Print.plain(term);
    if (plain.equals("-1") || plain.equals("0")) {
      intercept = false;
    } else if (term instanceof Negation) {
      throw source.fault(
          term.at(),
          "only the intercept can be taken away, with - 1",
          "For a difference as one term, put it in brackets.");
    } else if (!plain.equals("1")) {
      names.add(plain);
      formulas.add(lower(term));
    }
  }

  private Expr lower(Syntax formula) {
    Lowering reader =
        new Lowering() {
          @Override
          protected boolean isValue(String name) {
            return columnFor.apply(name).isPresent();
          }

          @Override
          protected Expr name(Name name) {
            Optional<String> column = columnFor.apply(name.text());
            column.ifPresent(found -> columns.put(name.text(), found));
            return column
                .<Expr>map(found -> Sym.real(name.text()))
                .or(() -> constant(name.text()))
                .orElseThrow(
                    () ->
                        new SyntaxException(
                            name.at(),
                            "there is no column '" + name.text() + "'",
                            Spelling.hint(name.text(), known)));
          }
        };
    return source.reading(() -> reader.value(formula));
  }

  public Source source() {
    return source;
  }

  /** The names that the formula uses; rows give their values in this order. */
  public List<String> variables() {
    return List.copyOf(columns.keySet());
  }

  /** The columns that the {@link #variables} mean. */
  public List<String> columns() {
    return List.copyOf(columns.values());
  }

  /** The variables on the right of the formula, which a prediction must give. */
  public List<String> predictors() {
    return variables().stream()
        .filter(
            name ->
                formulas.subList(0, names.size()).stream()
                    .anyMatch(term -> term.has(Sym.real(name))))
        .toList();
  }

  public List<String> terms() {
    return List.copyOf(names);
  }

  public String response() {
    return response;
  }

  boolean hasIntercept() {
    return intercept;
  }

  /** Compiles the step from a row of variables to its terms and, last, its response. */
  public Kernel compile() {
    return Kernel.of(formulas, variables().stream().map(Sym::real).toList());
  }
}
