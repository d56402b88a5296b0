package org.odekit.scenarios.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.regress.ColumnReader;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A formula for the weights of a table's rows, in the numbers of its columns as they stand. */
public final class RowWeights {
  private final Source formula;
  private final Table table;
  private final List<Column> columns;
  private final double[] weights;

  public RowWeights(Source formula, Table table) {
    this.formula = formula;
    this.table = table;
    TableColumns all = new TableColumns(table);
    ColumnReader reader = new ColumnReader(all);
    Expr weight = reader.read(formula);
    Kernel kernel =
        Kernel.of(List.of(weight), reader.used().keySet().stream().map(Sym::real).toList());
    this.columns = reader.used().values().stream().map(all::column).toList();
    List<double[]> numbers = columns.stream().map(Column::numbers).toList();
    this.weights = new double[table.size()];
    double[] out = new double[1];
    Arrays.setAll(
        weights,
        row -> {
          double[] in = numbers.stream().mapToDouble(column -> column[row]).toArray();
          kernel.evaluate(in, out);
          return DoubleStream.of(in).anyMatch(Double::isNaN) ? Double.NaN : out[0];
        });
  }

  /** Those that the formula reads. */
  public List<Column> columns() {
    return columns;
  }

  /**
   * NaN where a row has none. One that is negative or infinite is a fault, if its row is wanted.
   */
  public double[] checked(IntPredicate wanted) {
    for (int row = 0; row < weights.length; row++) {
      if ((weights[row] < 0 || Double.isInfinite(weights[row])) && wanted.test(row)) {
        throw (columns.isEmpty() ? table.columns() : columns)
            .get(0)
            .error(
                row,
                "the weight "
                    + formula.text()
                    + " is "
                    + (weights[row] < 0 ? "negative" : "infinite")
                    + " in this row",
                "A weight must be a finite number, zero or more. Mend the cell or the formula, or empty the cell to leave the row out.");
      }
    }
    return weights.clone();
  }
}
