package org.odekit.model.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.find.MonotoneRootSearch;
import org.odekit.model.internal.question.find.NearestRoot;
import org.odekit.model.internal.question.find.ResidualTrials;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Answers a {@code find} for each case, with its residual as a {@link CaseFunction} of one more
 * parameter. The quick searches of a block share each round of trials; a case whose quick search
 * gives up gets the full one, on the same function.
 */
final class SearchPass implements ProbePass {
  private static final int OWN = 0;
  private static final int GIVEN = 1;
  private static final int FIRST_END = 2;

  /** The search converges faster than linearly, so its last step leaves about twice the digits. */
  private static final double LAST_STEP = 3e-8;

  /** Gives each term of the residual, since their sum has no digits at a root. */
  private final CaseFunction terms;

  private final ColumnKernel setup;
  private final boolean ranged;
  private final boolean keepsSign;
  private final int outer;
  private final int parameterColumn;
  private final int resultColumn;
  private final double lastStep;
  private final double noise;

  SearchPass(OpenProbes all, AnswerFormulas.OpenProbe open) {
    PreparedProblem prepared = all.function.prepared();
    Probe probe = open.probe();
    Sym parameter = (Sym) probe.subject();
    Query residual = probe.residual().orElseThrow();
    List<Sym> varying =
        Stream.concat(all.function.varying().stream(), Stream.of(parameter)).distinct().toList();
    terms =
        CaseFunction.of(
            prepared,
            all.values,
            varying,
            residual.formula().terms().stream()
                .map(term -> new Query(term, residual.probes()))
                .toList());
    List<Expr> numbers = new ArrayList<>(List.of(parameter, ifElse(open.given(), ONE, ZERO)));
    probe.points().forEach(end -> numbers.add(end.substitute(open.earlier())));
    setup = all.kernel(numbers);
    ranged = !probe.points().isEmpty();
    keepsSign = prepared.keepsSign(parameter);
    outer = all.function.varying().size();
    parameterColumn = varying.indexOf(parameter);
    resultColumn = all.firstColumn(open);
    lastStep =
        Math.max(LAST_STEP, all.exact ? 0 : prepared.integration().tolerance().relativeOr(0));
    noise = all.exact ? ResidualTrials.FORMULA_NOISE : ResidualTrials.NUMERICAL_NOISE;
  }

  @Override
  public Worker worker() {
    return new Searches();
  }

  /** Thrown through a full search whose trial the compiled path cannot vouch for. */
  private static final class Doubt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Doubt() {
      super(null, null, false, false);
    }
  }

  private final class Searches implements Worker {
    private static final int BLOCK = CaseFunction.BLOCK;

    private final BlockEvaluator evaluator = terms.evaluator();
    private final double[][] numbers = new double[FIRST_END + 2][BLOCK];
    private final double[][] tried = new double[terms.varying().size()][BLOCK];
    private final double[][] values = new double[terms.queries().size()][BLOCK];
    private final boolean[] doubtful = new boolean[BLOCK];
    private final int[] rows = new int[BLOCK];
    private final MonotoneRootSearch[] searches =
        Stream.generate(MonotoneRootSearch::new).limit(BLOCK).toArray(MonotoneRootSearch[]::new);

    @Override
    public void fill(double[][] columns, int count, boolean[] trusted) {
      setup.evaluate(columns, numbers, count);
      int active = 0;
      for (int row = 0; row < count; row++) {
        trusted[row] &= numbers[GIVEN][row] != 1 || low(row) < high(row);
        if (trusted[row] && numbers[GIVEN][row] == 1) {
          double own = numbers[OWN][row];
          // The quick search stays short of a zero that the model forbids.
          double low = keepsSign && own > 0 ? Math.max(low(row), own / 1000) : low(row);
          searches[row].begin(own, low, high(row), lastStep);
          rows[active++] = row;
        }
      }
      while (active > 0) {
        active = round(columns, active);
      }
      for (int row = 0; row < count; row++) {
        boolean sought = trusted[row] && numbers[GIVEN][row] == 1;
        double root = sought ? searches[row].root() : Double.NaN;
        try {
          root = sought && Double.isNaN(root) ? fullSearch(columns, row) : root;
        } catch (Doubt doubt) {
          trusted[row] = false;
        }
        ProbePass.store(columns, resultColumn, row, root);
      }
    }

    private double low(int row) {
      return ranged
          ? Math.min(numbers[FIRST_END][row], numbers[FIRST_END + 1][row])
          : Double.NEGATIVE_INFINITY;
    }

    private double high(int row) {
      return ranged
          ? Math.max(numbers[FIRST_END][row], numbers[FIRST_END + 1][row])
          : Double.POSITIVE_INFINITY;
    }

    /** Takes one trial for each search in progress, and gives how many go on. */
    private int round(double[][] columns, int active) {
      for (int k = 0; k < active; k++) {
        place(columns, rows[k], k, searches[rows[k]].next());
      }
      evaluator.evaluateCompiled(tried, active, values, doubtful);
      int left = 0;
      for (int k = 0; k < active; k++) {
        MonotoneRootSearch search = searches[rows[k]];
        search.report(residual(k));
        if (!Double.isNaN(search.next())) {
          rows[left++] = rows[k];
        }
      }
      return left;
    }

    private void place(double[][] columns, int row, int place, double value) {
      for (int column = 0; column < outer; column++) {
        tried[column][place] = columns[column][row];
      }
      tried[parameterColumn][place] = value;
    }

    private double residual(int place) {
      double sum = 0;
      for (double[] term : values) {
        sum += term[place];
      }
      return sum;
    }

    private double fullSearch(double[][] columns, int row) {
      return new NearestRoot(
              value -> trial(columns, row, value), numbers[OWN][row], low(row), high(row))
          .find()
          .orElse(Double.NaN);
    }

    private NearestRoot.Trial trial(double[][] columns, int row, double value) {
      place(columns, row, 0, value);
      evaluator.evaluateCompiled(tried, 1, values, doubtful);
      if (doubtful[0]) {
        throw new Doubt();
      }
      double least = Arrays.stream(values).mapToDouble(term -> Math.abs(term[0])).min().orElse(0);
      return new NearestRoot.Trial(residual(0), values.length == 1 ? 0 : noise * least);
    }
  }
}
