package org.odekit.model.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** The probes that have no formula, sorted into passes of which each needs only those before it. */
final class OpenProbes {
  /** Stands for 1 if every pass vouches for the case, else -1. */
  static final Sym TRUSTED = Sym.real("#trusted");

  final CaseFunction function;
  final Values values;

  /** Whether a closed form's ten digits are owed, whatever the user's tolerances. */
  final boolean exact;

  private final List<Sym> columns;
  private final List<ProbePass> passes = new ArrayList<>();

  private OpenProbes(
      CaseFunction function, Values values, boolean exact, List<AnswerFormulas.OpenProbe> open) {
    this.function = function;
    this.values = values;
    this.exact = exact;
    columns = new ArrayList<>(function.varying());
    open.forEach(probe -> columns.addAll(List.of(probe.probe().result(), probe.found())));
    columns.add(TRUSTED);
  }

  /** Empty if the problem or a probe is beyond the compiled path. */
  static Optional<OpenProbes> of(
      CaseFunction function, List<AnswerFormulas.OpenProbe> open, Values values, boolean exact) {
    OpenProbes all = new OpenProbes(function, values, exact, open);
    List<AnswerFormulas.OpenProbe> left = new ArrayList<>(open);
    while (!left.isEmpty()) {
      List<AnswerFormulas.OpenProbe> together = nextTogether(left);
      Optional<ProbePass> pass =
          together.get(0).probe().kind() == ProbeKind.FIND
              ? Optional.of(new SearchPass(all, together.get(0)))
              : IntegrationPass.of(all, together);
      if (pass.isEmpty()) {
        return Optional.empty();
      }
      all.passes.add(pass.get());
      left.removeAll(together);
    }
    return Optional.of(all);
  }

  /** The first probe, and those that wait for none and can share its integration. */
  private static List<AnswerFormulas.OpenProbe> nextTogether(List<AnswerFormulas.OpenProbe> left) {
    Probe first = left.get(0).probe();
    List<Sym> pending =
        left.stream().flatMap(open -> Stream.of(open.probe().result(), open.found())).toList();
    return first.residual().isPresent()
        ? List.of(left.get(0))
        : left.stream()
            .filter(
                open ->
                    open.probe().residual().isEmpty()
                        && open.probe().isEndless() == first.isEndless())
            .filter(
                open ->
                    Stream.concat(open.earlier().values().stream(), Stream.of(open.given()))
                        .noneMatch(formula -> Symbols.occur(pending, formula)))
            .toList();
  }

  /** The symbols of a block's columns. */
  List<Sym> columns() {
    return columns;
  }

  int firstColumn(AnswerFormulas.OpenProbe open) {
    return columns.indexOf(open.probe().result());
  }

  /** A kernel for constant formulas, which reads a block's columns. */
  ColumnKernel kernel(List<Expr> formulas) {
    List<Sym> varying = function.varying();
    return ColumnKernel.of(
        formulas.stream()
            .map(formula -> values.inTermsOf(varying, formula))
            .map(f -> Symbols.replace(f, s -> columns.contains(s) ? s : values.exact(s)))
            .toList(),
        columns);
  }

  /** Fills all the columns that follow the varying parameters, for the cases that are wanted. */
  ProbePass.Worker worker() {
    List<ProbePass.Worker> workers = passes.stream().map(ProbePass::worker).toList();
    boolean[] trusted = new boolean[CaseFunction.BLOCK];
    return (block, count, wanted) -> {
      System.arraycopy(wanted, 0, trusted, 0, count);
      for (ProbePass.Worker worker : workers) {
        worker.fill(block, count, trusted);
      }
      double[] flags = block[block.length - 1];
      for (int row = 0; row < count; row++) {
        flags[row] = trusted[row] ? 1 : -1;
      }
    };
  }
}
