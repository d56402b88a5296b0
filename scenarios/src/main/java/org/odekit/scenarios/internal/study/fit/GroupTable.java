package org.odekit.scenarios.internal.study.fit;

import static org.odekit.scenarios.internal.report.Parts.column;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.batch.CaseFunction;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.fit.FitWording;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.table.CsvText;
import org.odekit.symbolic.internal.expr.Sym;

/** Each group's own estimates, and the scenario's questions answered with them. */
public final class GroupTable {
  /** A terminal gets no more rows than fit on a screen. */
  private static final int MOST_IN_BRIEF = 30;

  private final FitPlan.Grouping by;
  private final List<FitResult.Group> groups;
  private final List<FitResult.Estimate> own;
  private final Values medians;
  private final Problem problem;

  /** By question and group, in SI units; NaN where there is none. */
  private final double[][] answers;

  private final List<String> warnings = new ArrayList<>();

  GroupTable(PreparedProblem prepared, FitPlan plan, FitResult fit) {
    this.by = plan.by().orElseThrow();
    this.groups = fit.groups();
    this.own = groups.get(0).estimates();
    this.medians = fit.values();
    this.problem = prepared.problem();
    this.answers = new double[problem.questions().size()][CaseFunction.BLOCK];
    if (answers.length > 0) {
      Progress.begin("answering for each group");
      List<Sym> varying = Stream.concat(plan.estimated().stream(), plan.given().stream()).toList();
      double[][] columns =
          varying.stream()
              .map(
                  symbol ->
                      groups.stream().mapToDouble(each -> each.values().get(symbol)).toArray())
              .map(column -> Arrays.copyOf(column, CaseFunction.BLOCK))
              .toArray(double[][]::new);
      CaseFunction.of(prepared, groups.get(0).values(), varying)
          .evaluator()
          .evaluate(columns, groups.size(), answers, new String[CaseFunction.BLOCK]);
      IntStream.range(0, answers.length).forEach(q -> warnIfLacking(prepared, q));
    }
  }

  /** Only a single run, which is slow, can say why an answer is lacking; one is made. */
  private void warnIfLacking(PreparedProblem prepared, int q) {
    List<FitResult.Group> lacking =
        IntStream.range(0, groups.size())
            .filter(g -> Double.isNaN(answers[q][g]))
            .mapToObj(groups::get)
            .toList();
    if (lacking.isEmpty()) {
      return;
    }
    Optional<String> why;
    try {
      why = Questions.answer(prepared, lacking.get(0).values()).answers().get(q).note();
    } catch (UnsolvableException failure) {
      why = Optional.ofNullable(failure.getMessage());
    }
    String first = lacking.size() > 1 ? "; for " + lacking.get(0).label() + ", " : ": ";
    warnings.add(
        FitWording.groups(by, lacking.stream().map(FitResult.Group::label).toList())
            + ": "
            + problem.questions().get(q).symbol().name()
            + " has no answer"
            + why.map(reason -> first + reason).orElse(""));
  }

  List<String> warnings() {
    return warnings;
  }

  private DoubleStream answers(int group) {
    return IntStream.range(0, answers.length)
        .mapToDouble(q -> problem.questions().get(q).unit().tidyFromSi(answers[q][group]));
  }

  JsonObject json() {
    JsonObject all = new JsonObject();
    for (int g = 0; g < groups.size(); g++) {
      double[] values = answers(g).toArray();
      JsonObject named = new JsonObject();
      for (int q = 0; q < values.length; q++) {
        Problem.Question question = problem.questions().get(q);
        named.put(
            question.symbol().name(),
            new JsonObject().put("value", values[q]).put("unit", question.unit().text()));
      }
      FitResult.Group group = groups.get(g);
      all.put(
          group.label(),
          new JsonObject()
              .put("parameters", FitReport.json(group.estimates()))
              .put("answers", named)
              .put("rss", group.rss()));
    }
    return all;
  }

  List<Block> blocks(boolean brief) {
    List<Block.Column> columns = new ArrayList<>(List.of(new Block.Column(by.name(), false)));
    own.forEach(
        each ->
            columns.addAll(
                List.of(column(each.name(), each.unit()), new Block.Column("Std. error", true))));
    problem
        .questions()
        .forEach(each -> columns.add(column(each.symbol().name(), each.unit().text())));
    if (columns.size() == 1) {
      return List.of();
    }
    int listed = brief ? Math.min(MOST_IN_BRIEF, groups.size()) : groups.size();
    List<List<Inline>> rows = new ArrayList<>();
    for (int g = 0; g < listed; g++) {
      List<Inline> row = new ArrayList<>(List.of(text(groups.get(g).label())));
      for (FitResult.Estimate estimate : groups.get(g).estimates()) {
        row.addAll(
            List.of(
                new Inline.Strong(Digits.of(estimate.value())), number(estimate.stdError(), 3)));
      }
      answers(g).forEach(answer -> row.add(number(answer)));
      rows.add(row);
    }
    List<Block> blocks = new ArrayList<>(List.of(grid(rows, columns)));
    if (listed < groups.size()) {
      blocks.add(
          Block.Paragraph.of(
              "These are the first "
                  + listed
                  + " of "
                  + groups.size()
                  + " groups; the report and fit-groups.csv have them all."));
    }
    if (!own.isEmpty()) {
      List<Sym> symbols = own.stream().map(each -> Sym.real(each.name())).toList();
      blocks.add(
          Block.Paragraph.of(
              "The rest of the run uses the groups' medians: "
                  + FitWording.values(problem, symbols, medians.get(symbols))
                  + "."));
    }
    return blocks;
  }

  byte[] csv() {
    CsvText csv = new CsvText().label(by.name());
    own.forEach(
        each ->
            csv.heading(each.name(), each.unit()).heading(each.name() + " std_error", each.unit()));
    problem.questions().forEach(each -> csv.heading(each.symbol().name(), each.unit().text()));
    csv.endRow();
    for (int g = 0; g < groups.size(); g++) {
      csv.label(groups.get(g).label());
      groups.get(g).estimates().forEach(each -> csv.number(each.value()).number(each.stdError()));
      answers(g).forEach(csv::number);
      csv.endRow();
    }
    return csv.bytes();
  }
}
