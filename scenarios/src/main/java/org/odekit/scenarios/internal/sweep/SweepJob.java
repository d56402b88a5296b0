package org.odekit.scenarios.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.batch.CaseFunction;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.Rows;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.scenarios.internal.table.CsvText;

/**
 * A sweep of one model, cut into chunks that any thread or machine can run. The cut depends on the
 * number of cases alone.
 */
public final class SweepJob {
  /** Up to this many answers in all, quantiles are exact; past it they come from a sample. */
  static final long MOST_EXACT_VALUES = 4_000_000;

  static final long MOST_EXACT_CASES = 1_000_000;
  static final long SAMPLE_FOR_QUANTILES = 250_000;
  static final long MOST_CHARTED = 10_000;

  private static final int FEWEST_CHUNKS = 64;
  private static final int BLOCK = CaseFunction.BLOCK;
  private static final int LARGEST_CHUNK = 8 * BLOCK;
  private static final int MOST_CELLS_IN_A_CHUNK = 80_000;
  private static final int MOST_CHARTED_CELLS = 1_000_000;

  /** Answers a block of cases in SI units, with the reason for each that fails. For one thread. */
  public interface Solver {
    void evaluate(
        double[][] parameters, int count, double[][] answers, @Nullable String[] failures);
  }

  /** A column of the sweep's table: a swept parameter or an answer. */
  public record Heading(String name, ShownUnit unit) {}

  /** What one chunk gives; its rows are empty unless they were wanted. */
  public record Chunk(Tally tally, byte[] rows) {}

  /** Receives each case, with its values in the headings' units. */
  public interface RowSink {
    void accept(String label, double[][] block, int row, String failure);
  }

  final SweepPlan plan;

  private final List<Heading> headings;
  private final int swept;
  private final List<Design> designs;
  private final List<Kernel> designKernels;
  private final Supplier<Solver> solvers;
  private final ThreadLocal<Solver> solver;
  private final ThreadLocal<SobolRuns> sobolRuns;
  private final ThreadLocal<double[][]> blocks;
  private final long size;
  private final int chunkSize;

  public SweepJob(SweepPlan plan, Problem problem, Supplier<Solver> solvers, List<Design> designs) {
    this(plan, headings(plan, problem), solvers, designs);
  }

  private SweepJob(
      SweepPlan plan, List<Heading> headings, Supplier<Solver> solvers, List<Design> designs) {
    this.plan = plan;
    this.headings = headings;
    this.swept = plan.parameters().size();
    this.designs = designs;
    this.designKernels = designs.stream().map(Design::compile).toList();
    this.solvers = solvers;
    this.solver = ThreadLocal.withInitial(solvers);
    this.sobolRuns =
        ThreadLocal.withInitial(() -> new SobolRuns(plan, headings.size() - swept, solver.get()));
    this.blocks = ThreadLocal.withInitial(() -> new double[headings.size()][BLOCK]);
    this.size = plan.size();
    long longest = Math.min(LARGEST_CHUNK, MOST_CELLS_IN_A_CHUNK / headings.size());
    this.chunkSize = (int) Math.max(1, Long.highestOneBit(Math.min(longest, size / FEWEST_CHUNKS)));
  }

  /** The swept parameters, then the answers. */
  public static List<Heading> headings(SweepPlan plan, Problem problem) {
    return Stream.concat(
            plan.parameters().stream()
                .map(symbol -> new Heading(symbol.name(), problem.unit(symbol))),
            problem.questions().stream()
                .map(question -> new Heading(question.symbol().name(), question.unit())))
        .toList();
  }

  public List<Heading> headings() {
    return headings;
  }

  public SweepPlan plan() {
    return plan;
  }

  /** The same model over other cases, with no regressions. */
  public SweepJob over(SweepPlan other) {
    return new SweepJob(other, headings, solvers, List.of());
  }

  public long chunks() {
    return (size + chunkSize - 1) / chunkSize;
  }

  long casesBefore(long chunk) {
    return Math.min(size, chunk * chunkSize);
  }

  int swept() {
    return swept;
  }

  long quantileStride() {
    long room = MOST_EXACT_VALUES / Math.max(1, headings.size() - swept);
    return size <= Math.min(MOST_EXACT_CASES, room)
        ? 1
        : (size - 1) / Math.min(SAMPLE_FOR_QUANTILES, room) + 1;
  }

  long chartStride() {
    return (size - 1) / Math.min(MOST_CHARTED, MOST_CHARTED_CELLS / headings.size()) + 1;
  }

  public Tally emptyTally() {
    int answers = headings.size() - swept;
    List<Rows> regressions =
        IntStream.range(0, designs.size())
            .mapToObj(k -> new Rows(designs.get(k), designKernels.get(k)))
            .toList();
    return new Tally(
        answers,
        plan.ranked().size(),
        new Picked(answers, quantileStride()),
        new Picked(headings.size(), chartStride()),
        regressions);
  }

  /** The first line of sweep.csv. */
  public byte[] header() {
    CsvText csv = new CsvText();
    if (plan.hasLabels()) {
      csv.label("case");
    }
    headings.forEach(heading -> csv.heading(heading.name(), heading.unit().text()));
    return csv.label("failure").endRow().bytes();
  }

  /** Runs a chunk, and writes its lines of sweep.csv if they are wanted. */
  public Chunk run(long chunk, boolean withRows) {
    CsvText csv = new CsvText();
    RowSink lines =
        (label, block, row, failure) -> {
          if (plan.hasLabels()) {
            csv.label(label);
          }
          for (double[] column : block) {
            csv.number(column[row]);
          }
          csv.label(failure).endRow();
        };
    Tally tally = run(chunk, withRows ? Optional.of(lines) : Optional.empty());
    return new Chunk(tally, csv.bytes());
  }

  public Tally run(long chunk, Optional<RowSink> sink) {
    Tally tally = emptyTally();
    double[][] block = blocks.get();
    double[][] parameters = Arrays.copyOf(block, swept);
    double[][] answers = Arrays.copyOfRange(block, swept, block.length);
    @Nullable String[] failures = new String[BLOCK];
    long end = casesBefore(chunk + 1);
    for (long first = casesBefore(chunk); first < end; first += BLOCK) {
      int count = (int) Math.min(BLOCK, end - first);
      plan.fill(first, count, parameters);
      solver.get().evaluate(parameters, count, answers, failures);
      if (plan.sobolIndices()) {
        sobolRuns.get().addAll(first, count, parameters, answers, tally.shares);
      }
      for (int k = swept; k < block.length; k++) {
        toShownUnit(k, block[k], count);
      }
      tally.addAll(first, count, block, failures);
      // Most sweeps that write no rows never need their parameters in other units than SI.
      for (int k = 0; k < swept && (sink.isPresent() || !designs.isEmpty()); k++) {
        toShownUnit(k, block[k], count);
      }
      for (int k = 0; k < designs.size(); k++) {
        tally
            .regressions
            .get(k)
            .addAll(
                designs.get(k).columns().stream()
                    .map(name -> block[column(name)])
                    .toArray(double[][]::new),
                count);
      }
      for (int row = 0; sink.isPresent() && row < count; row++) {
        sink.get()
            .accept(
                plan.label(first + row), block, row, Objects.requireNonNullElse(failures[row], ""));
      }
    }
    return tally;
  }

  /** Converts the first values of the k-th column from SI units. */
  void toShownUnit(int k, double[] column, int count) {
    ShownUnit unit = headings.get(k).unit();
    if (unit.scale() == 1 && unit.offset() == 0) {
      return;
    }
    if (k >= swept) {
      for (int i = 0; i < count; i++) {
        column[i] = unit.fromSi(column[i]);
      }
      return;
    }
    // Tidying is slow, and a grid repeats its values.
    double last = Double.NaN;
    for (int i = 0; i < count; i++) {
      double value = column[i];
      column[i] = value == last ? column[i - 1] : unit.tidyFromSi(value);
      last = value;
    }
  }

  int column(String name) {
    return headings.stream().map(Heading::name).toList().indexOf(name);
  }
}
