package org.odekit.scenarios.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.AnswerBlocks;
import org.odekit.scenarios.internal.report.ModelBlocks;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.report.SolutionBlocks;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.scenario.Version;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.StudyResult;

/** The order of a report's sections. */
public final class Report {
  /** So few warnings are given in full under the answers; more would push the chart away. */
  private static final int MOST_WARNINGS_AHEAD = 3;

  /** The folder of the file that a warning points into, which a report's reader does not have. */
  private static final Pattern FOLDER =
      Pattern.compile("^(?:(?!: ).)*[/\\\\](?=[^/\\\\:]+:\\d+(?::\\d+)?: )");

  /** A chart, and the study that it shows unless it shows the model. */
  public record Illustration(Block picture, Optional<StudyResult> study) {}

  /** The parts that a live page sets out around its charts. */
  public record Live(List<Block> answers, List<Block> studies, List<Block> solution) {}

  private Report() {}

  /** For the terminal, whose warnings go elsewhere. */
  public static List<Block> brief(Run run) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, run.scenario().title())));
    run.solved().ifPresent(solved -> blocks.addAll(new SolutionBlocks(solved).brief()));
    Predicate<StudyResult> ahead = study -> study.chosen().isPresent() || study.leads();
    run.studies().stream().filter(ahead).forEach(study -> blocks.addAll(study.blocks(true)));
    run.solved()
        .ifPresent(solved -> blocks.addAll(new AnswerBlocks(solved).brief(answersHeading(run))));
    run.studies().stream()
        .filter(ahead.negate())
        .forEach(study -> blocks.addAll(study.blocks(true)));
    return blocks;
  }

  /**
   * The notes, the answers and the main chart; then the other results, the model and its solution.
   */
  public static List<Block> full(Run run, List<Illustration> charts) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, run.scenario().title())));
    run.scenario().notes().forEach(note -> blocks.add(Block.Paragraph.of(note)));
    List<Block> answers = answers(run);
    Optional<StudyResult> leader =
        run.studies().stream()
            .filter(study -> (study.leads() || answers.isEmpty()) && !study.blocks(true).isEmpty())
            .findFirst();
    blocks.addAll(leader.map(study -> study.blocks(false)).orElse(answers));
    List<String> warnings =
        run.warnings().stream().map(warning -> FOLDER.matcher(warning).replaceFirst("")).toList();
    boolean few = warnings.size() <= MOST_WARNINGS_AHEAD;
    if (!warnings.isEmpty()) {
      blocks.add(
          new Block.Warnings(
              few
                  ? warnings.stream().map(warning -> "Warning: " + warning).toList()
                  : List.of(
                      "Read the "
                          + warnings.size()
                          + " warnings below before you rely on these results.")));
    }
    List<Illustration> left = new ArrayList<>(charts);
    blocks.addAll(take(left, leader));
    if (left.size() == charts.size() && !left.isEmpty()) {
      blocks.add(left.remove(mainChart(run, left)).picture());
    }
    List<Block> ofModel = take(left, Optional.empty());
    if (leader.isPresent()) {
      blocks.addAll(
          answers.isEmpty() && !ofModel.isEmpty()
              ? List.of(new Block.Heading(2, "Solution"))
              : answers);
    }
    blocks.addAll(ofModel);
    for (StudyResult study : run.studies()) {
      if (!leader.equals(Optional.of(study))) {
        blocks.addAll(study.blocks(false));
        blocks.addAll(take(left, Optional.of(study)));
      }
    }
    run.solved()
        .ifPresent(
            solved -> {
              blocks.addAll(ModelBlocks.of(solved));
              blocks.addAll(solution(solved));
              blocks.addAll(new SolutionBlocks(solved).derivation());
            });
    if (!few) {
      blocks.addAll(List.of(new Block.Heading(2, "Warnings"), new Block.Warnings(warnings)));
    }
    blocks.addAll(source(run.scenario()));
    return blocks;
  }

  /**
   * The first that the file asks for; or else that of a fit or an optimum, on which all the rest
   * depends.
   */
  private static int mainChart(Run run, List<Illustration> charts) {
    return IntStream.range(0, run.scenario().charts().isPresent() ? 0 : charts.size())
        .filter(i -> charts.get(i).study().flatMap(StudyResult::chosen).isPresent())
        .findFirst()
        .orElse(0);
  }

  /** Takes out the pictures of a study, or of the model. */
  private static List<Block> take(List<Illustration> charts, Optional<StudyResult> study) {
    Predicate<Illustration> own = chart -> chart.study().equals(study);
    List<Block> pictures = charts.stream().filter(own).map(Illustration::picture).toList();
    charts.removeIf(own);
    return pictures;
  }

  public static Live live(Run run) {
    return new Live(
        answers(run),
        run.studies().stream().flatMap(study -> study.blocks(false).stream()).toList(),
        run.solved().map(Report::solution).orElse(List.of()));
  }

  private static List<Block> answers(Run run) {
    return run.solved()
        .map(solved -> new AnswerBlocks(solved).table(answersHeading(run)))
        .orElse(List.of());
  }

  private static String answersHeading(Run run) {
    return run.studies().stream().anyMatch(StudyResult::leads)
        ? "At the scenario's own values"
        : "Answers";
  }

  private static List<Block> solution(Solved solved) {
    return Stream.concat(
            new SolutionBlocks(solved).result().stream(),
            new AnswerBlocks(solved).formulas().stream())
        .toList();
  }

  private static List<Block> source(Scenario scenario) {
    String made = "Made with odekit " + Version.current() + ".";
    if (scenario.text().isEmpty()) {
      return List.of(Block.Paragraph.of(made));
    }
    String tables =
        scenario.tables().isEmpty()
            ? ""
            : " beside " + String.join(" and ", scenario.tables().keySet());
    String command =
        Stream.concat(Stream.of("odekit run FILE"), scenario.overrides().stream())
            .collect(Collectors.joining(" "));
    return List.of(
        new Block.Heading(2, "Scenario"),
        new Block.Paragraph(
            List.of(
                Parts.text(
                    made + " To run it again, save this text as a file" + tables + " and type "),
                new Inline.Code(command),
                Parts.text("."))),
        new Block.Listing("yaml", scenario.text()));
  }
}
