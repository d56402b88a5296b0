package org.odekit.scenarios.internal.report;

import static org.odekit.scenarios.internal.report.Parts.count;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.sentence;
import static org.odekit.scenarios.internal.report.Parts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.check.Statement;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Account;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The answers, the model and its solution. */
public final class ModelSections {
  private static final int MOST_LISTED = 30;

  /** A formula past this many nodes helps no reader. */
  private static final int LARGEST_SHOWN = 600;

  private static final int LARGEST_ON_A_LINE = 45;

  private final Solved solved;
  private final Statement statement;
  private final Account account;

  public ModelSections(Solved solved) {
    this.solved = solved;
    this.statement = solved.model().statement();
    this.account = solved.solution().account();
  }

  public List<Block> answers(boolean brief) {
    List<List<Inline>> rows = new ArrayList<>();
    List<Syntax> formulas = new ArrayList<>();
    for (Answer answer : solved.findings().answers()) {
      Sym name = answer.question().symbol();
      ShownUnit unit = answer.question().unit();
      boolean known = answer.value().isPresent();
      Optional<Expr> formula =
          answer
              .formula()
              .filter(found -> !(found instanceof Num) && found.size() <= LARGEST_ON_A_LINE);
      formula.ifPresent(found -> formulas.add(Layout.ROUNDED.equation(name, found)));
      Inline last =
          !brief
              ? new Inline.Code(statement.questions().getOrDefault(name.name(), ""))
              : text(formula.map(found -> "= " + Print.plain(Layout.ROUNDED.of(found))).orElse(""));
      rows.add(
          List.of(
              text(name.name()),
              known
                  ? new Inline.Strong(Digits.of(unit.fromSi(answer.value().getAsDouble())))
                  : text("no answer"),
              text(known ? unit.text() : ""),
              last));
    }
    List<Block> blocks = new ArrayList<>();
    if (!rows.isEmpty()) {
      blocks.add(new Block.Heading(2, "Answers"));
      blocks.add(
          brief ? grid(rows, "", ">", "", "") : grid(rows, "Name", ">Value", "Unit", "Question"));
    }
    if (!brief && !formulas.isEmpty()) {
      blocks.add(Block.Paragraph.of("As formulas:"));
      blocks.add(new Block.Equations(formulas));
    }
    return blocks;
  }

  public List<Block> model() {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Model")));
    Problem problem = solved.problem();
    ShownUnit unit = problem.unit(problem.variable());
    String span =
        problem.variable().name()
            + " runs from "
            + unit.show(solved.solution().from())
            + " to "
            + unit.show(solved.solution().values().evaluate(problem.to()))
            + ".";
    blocks.add(
        Block.Paragraph.of(
            (statement.summary().isEmpty() ? "" : sentence(statement.summary()) + " ")
                + "The variable "
                + span));
    blocks.addAll(
        some(
            Stream.concat(statement.equations().stream(), statement.definitions().stream())
                .toList(),
            "equation"));
    blocks.add(
        Block.Paragraph.of(
            statement.conditions().size() == 1 ? "The condition is:" : "The conditions are:"));
    blocks.addAll(some(statement.conditions(), "condition"));
    if (!statement.events().isEmpty()) {
      blocks.add(
          Block.Paragraph.of(
              "Events, which fired "
                  + count(solved.solution().firings().size(), "time")
                  + " in all:"));
      blocks.add(
          new Block.Items(
              statement.events().stream()
                  .limit(MOST_LISTED)
                  .map(event -> List.<Inline>of(new Inline.Code(event)))
                  .toList(),
              false));
    }
    if (!statement.parameters().isEmpty()) {
      blocks.add(
          grid(
              statement.parameters().stream().map(this::parameter).toList(),
              "Parameter",
              "Value",
              "Note"));
    }
    return blocks;
  }

  private List<Inline> parameter(Statement.Given given) {
    Sym symbol = Sym.real(given.name());
    if (solved.chosen().containsKey(symbol)) {
      return List.of(
          text(given.name()),
          text(solved.problem().unit(symbol).show(solved.solution().values().get(symbol))),
          text(solved.chosen().get(symbol) + ", starting from " + given.value()));
    }
    return List.of(
        text(given.name()), text(given.value()), text(given.isDefault() ? "default" : ""));
  }

  private static List<Block> some(List<Syntax> formulas, String noun) {
    Block shown = new Block.Equations(formulas.subList(0, Math.min(formulas.size(), MOST_LISTED)));
    return formulas.size() <= MOST_LISTED
        ? List.of(shown)
        : List.of(
            shown,
            Block.Paragraph.of(
                "And " + count(formulas.size() - MOST_LISTED, "more " + noun) + "."));
  }

  public List<Block> solution(boolean brief) {
    List<Block> blocks = new ArrayList<>(method(brief));
    solved
        .solution()
        .ending()
        .filter(why -> solved.solution().stopsAsAsked())
        .ifPresent(why -> blocks.add(Block.Paragraph.of("As asked, " + why + ".")));
    return blocks;
  }

  private List<Block> method(boolean brief) {
    String work =
        account
            .work()
            .map(done -> done.integrator() + ", " + count(done.steps(), "step"))
            .orElse("");
    if (!account.isClosedForm()) {
      return List.of(
          new Block.Heading(2, "Numerical solution"),
          Block.Paragraph.of(
              "Solved by " + work + ". Reason: " + sentence(account.reason().orElseThrow())));
    }
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Heading(2, "Closed form (" + account.method() + ")")));
    blocks.addAll(ClosedFormBlocks.of(solved, account, brief));
    if (brief) {
      return blocks;
    }
    account
        .disagreement()
        .ifPresent(
            gap ->
                blocks.add(
                    Block.Paragraph.of(
                        "It was checked against a numerical solution ("
                            + work
                            + "). "
                            + (gap == 0
                                ? "The two agree to every digit."
                                : "The largest difference is "
                                    + Digits.of(gap, 1)
                                    + " of the solution's size."))));
    if (!account.derivation().isEmpty()) {
      blocks.add(new Block.Heading(3, "Derivation"));
      blocks.add(new Block.Items(steps(), true));
    }
    return blocks;
  }

  /** A step that only restates the one before it is left out. */
  private List<List<Inline>> steps() {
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
        distinct.size() > MOST_LISTED
            ? Stream.of(Step.of("And " + count(distinct.size() - MOST_LISTED, "more step")))
            : Stream.of();
    return Stream.concat(distinct.stream().limit(MOST_LISTED), rest)
        .map(ModelSections::step)
        .toList();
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
