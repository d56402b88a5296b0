package org.odekit.scenarios.internal.report;

import static org.odekit.scenarios.internal.report.Parts.sentence;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.solution.Account;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.syntax.Syntax;

/** How the model was solved: the closed form and its derivation, or the numerical method. */
public final class SolutionBlocks {
  private static final int MOST_STEPS = 30;

  /** A formula past this many nodes helps no reader. */
  private static final int LARGEST_SHOWN = 600;

  /** A closed form that takes more of a terminal's lines is left to the report. */
  private static final int MOST_LINES_IN_A_TERMINAL = 5;

  private final Solved solved;
  private final Account account;

  public SolutionBlocks(Solved solved) {
    this.solved = solved;
    this.account = solved.solution().account();
  }

  public List<Block> brief() {
    if (!account.isClosedForm()) {
      return result();
    }
    List<Block> formulas = ClosedFormBlocks.of(solved, account);
    boolean fits =
        PlainText.of(formulas).lines().count() <= MOST_LINES_IN_A_TERMINAL
            && formulas.stream()
                .noneMatch(
                    block -> block instanceof Block.Equations shown && shown.formulas().isEmpty());
    return headed(
        fits
            ? formulas
            : List.of(Block.Paragraph.of("It is too long to show here; see the report.")));
  }

  public List<Block> result() {
    if (!account.isClosedForm()) {
      return headed(
          List.of(
              Block.Paragraph.of(
                  "Solved by "
                      + work()
                      + ". Reason: "
                      + sentence(account.reason().orElseThrow()))));
    }
    List<Block> blocks = new ArrayList<>(ClosedFormBlocks.of(solved, account));
    account
        .disagreement()
        .ifPresent(
            gap ->
                blocks.add(
                    Block.Paragraph.of(
                        "It was checked against a numerical solution ("
                            + work()
                            + "). "
                            + (gap == 0
                                ? "The two agree to every digit."
                                : "The largest difference is "
                                    + UnitTypography.numbers(Digits.of(gap, 1))
                                    + " of the solution's size."))));
    return headed(blocks);
  }

  private List<Block> headed(List<Block> body) {
    List<Block> blocks = new ArrayList<>(body);
    blocks.add(
        0,
        new Block.Heading(
            2,
            account.isClosedForm()
                ? "Closed form (" + account.method() + ")"
                : "Numerical solution"));
    solved
        .solution()
        .ending()
        .filter(why -> solved.solution().stopsAsAsked())
        .ifPresent(why -> blocks.add(Block.Paragraph.of("As asked, " + why + ".")));
    return blocks;
  }

  private String work() {
    return account
        .work()
        .map(done -> done.integrator() + ", " + count(done.steps(), "step"))
        .orElse("");
  }

  /** A step that only restates the one before it is left out. */
  public List<Block> derivation() {
    List<Step> all = account.derivation();
    List<Step> distinct =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    i == 0
                        || all.get(i).formulas().isEmpty()
                        || !all.get(i).formulas().equals(all.get(i - 1).formulas()))
            .mapToObj(all::get)
            .toList();
    Stream<Step> rest =
        distinct.size() > MOST_STEPS
            ? Stream.of(Step.of("And " + count(distinct.size() - MOST_STEPS, "more step")))
            : Stream.of();
    return all.isEmpty()
        ? List.of()
        : List.of(
            new Block.Heading(3, "Derivation"),
            new Block.Items(
                Stream.concat(distinct.stream().limit(MOST_STEPS), rest)
                    .map(SolutionBlocks::step)
                    .toList(),
                true));
  }

  private static List<Inline> step(Step step) {
    List<Syntax> formulas =
        step.formulas().stream()
            .filter(formula -> formula.descendants().size() <= LARGEST_SHOWN)
            .toList();
    return Parts.listed(
        formulas.isEmpty() ? sentence(step.text()) : step.text().replaceFirst("[:.]?$", ": "),
        formulas,
        "");
  }
}
