package org.odekit.model.internal.regress;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Vocabulary;

/** A regression formula such as {@code y ~ a + ln(b) + b^2 - 1}, read against named columns. */
public final class Design {
  static final int MAX_TERMS = 100;

  private final Source source;
  private final Optional<Source> weights;
  private final ColumnReader reader;
  private final List<WrittenTerm> written = new ArrayList<>();
  private final List<WrittenTerm.Regressor> regressors = new ArrayList<>();
  private final String response;
  private final Expr responseFormula;
  private final Expr weight;
  private boolean intercept = true;

  public Design(Source source, Optional<Source> weights, ColumnReader.Columns columns) {
    this.source = source;
    this.weights = weights;
    this.reader = new ColumnReader(columns);
    String text = source.text();
    int tilde = text.indexOf('~');
    if (tilde < 0) {
      throw source.fault("a regression formula needs a '~'", "Write it as y ~ a + ln(b).");
    }
    // Spaces in place of the left side keep offsets right, and the extra term keeps (a + b) as one.
    // R's a:b is a product too.
    String padded = " ".repeat(tilde + 1) + text.substring(tilde + 1).replace(':', '*') + " + 1";
    Syntax right = source.reading(() -> Parser.parse(padded, Vocabulary.INDICES));
    List<Syntax> terms =
        right instanceof Syntax.Sum
            ? right.parts().subList(0, right.parts().size() - 1)
            : List.of(right);
    terms.forEach(term -> readTerm(term, columns));
    if (intercept) {
      written.add(0, WrittenTerm.INTERCEPT);
    }
    for (int i = 0; i < written.size() && regressors.size() <= MAX_TERMS; i++) {
      regressors.addAll(written.get(i).regressors(written));
    }
    if (regressors.isEmpty() || regressors.size() > MAX_TERMS) {
      throw source.fault(
          tilde,
          "a regression takes from 1 to " + MAX_TERMS + " terms",
          categories().isEmpty() ? "" : "Each level of a category is one.");
    }
    Syntax left = source.reading(() -> Parser.parse(text.substring(0, tilde), Vocabulary.INDICES));
    this.response = Print.plain(left);
    this.responseFormula = source.reading(() -> reader.value(left));
    this.weight = weights.map(reader::read).orElse(ONE);
  }

  private void readTerm(Syntax term, ColumnReader.Columns columns) {
    String plain = Print.plain(term);
    if (plain.equals("-1") || plain.equals("0")) {
      intercept = false;
    } else if (term instanceof Syntax.Negation) {
      throw source.fault(
          term.at(),
          "only the intercept can be taken away, with - 1",
          "For a difference as one term, put it in brackets.");
    } else if (!plain.equals("1")) {
      written.add(source.reading(() -> WrittenTerm.read(term, reader, columns)));
    }
  }

  public Source source() {
    return source;
  }

  /** The formula of the weights, if there is one. */
  public Optional<Source> weights() {
    return weights;
  }

  /** The names that the formula and the weights use; rows give their values in this order. */
  public List<String> variables() {
    return List.copyOf(reader.used().keySet());
  }

  /** The columns that the {@link #variables} mean. */
  public List<String> columns() {
    return List.copyOf(reader.used().values());
  }

  /** The variables on the right of the formula, which a prediction must give. */
  public List<String> predictors() {
    return variables().stream()
        .filter(name -> regressors.stream().anyMatch(term -> term.formula().has(Sym.real(name))))
        .toList();
  }

  /** The variables of the weights, which a prediction may give. */
  public List<String> weighers() {
    return variables().stream().filter(name -> weight.has(Sym.real(name))).toList();
  }

  public List<Category> categories() {
    return written.stream()
        .flatMap(term -> term.categories().values().stream())
        .distinct()
        .toList();
  }

  /** The category whose levels a variable numbers, if it is one. */
  public Optional<Category> category(String variable) {
    return categories().stream().filter(each -> each.variable().equals(variable)).findFirst();
  }

  /** A variable as the formula names it. */
  public String name(String variable) {
    return category(variable).map(Category::name).orElse(variable);
  }

  /** The one predictor that is a number, if there is just one and at most one category. */
  public Optional<String> abscissa() {
    List<String> numbers = predictors().stream().filter(name -> category(name).isEmpty()).toList();
    return numbers.size() == 1 && categories().size() <= 1
        ? Optional.of(numbers.get(0))
        : Optional.empty();
  }

  public List<String> terms() {
    return regressors.stream().map(WrittenTerm.Regressor::name).toList();
  }

  public String response() {
    return response;
  }

  boolean hasIntercept() {
    return intercept;
  }

  /** Which rows have every variable, term and response; takes a column for each variable. */
  public IntPredicate completeRows(double[][] columns) {
    Kernel kernel = compile();
    return index -> {
      double[] values = Stream.of(columns).mapToDouble(column -> column[index]).toArray();
      double[] row = new double[regressors.size() + 2];
      kernel.evaluate(values, row);
      return Rows.isComplete(values, values.length) && Rows.isComplete(row, row.length - 1);
    };
  }

  /** Compiles the step from a row of variables to its terms, its response and its weight. */
  public Kernel compile() {
    return Kernel.of(
        Stream.concat(
                regressors.stream().map(WrittenTerm.Regressor::formula),
                Stream.of(responseFormula, weight))
            .toList(),
        variables().stream().map(Sym::real).toList());
  }
}
