package org.odekit.scenarios.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.ModelSections;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.scenario.Version;

/** The order of a report's sections. */
public final class Report {
  private Report() {}

  /** For the terminal, whose warnings go elsewhere. */
  public static List<Block> brief(Run run) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, run.scenario().title())));
    run.solved().ifPresent(solved -> blocks.addAll(new ModelSections(solved).solution(true)));
    blocks.addAll(studies(run, true, true));
    run.solved().ifPresent(solved -> blocks.addAll(new ModelSections(solved).answers(true)));
    blocks.addAll(studies(run, false, true));
    return blocks;
  }

  /** With the answers first; for a file that holds only regressions, those are the answers. */
  public static List<Block> full(Run run, List<Block> pictures) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, run.scenario().title())));
    run.solved().ifPresent(solved -> blocks.addAll(new ModelSections(solved).answers(false)));
    if (!run.warnings().isEmpty()) {
      blocks.add(
          new Block.Warnings(
              List.of(
                  "Read the "
                      + (run.warnings().size() == 1
                          ? "warning"
                          : run.warnings().size() + " warnings")
                      + " below before you rely on these results.")));
    }
    run.solved()
        .ifPresentOrElse(
            solved -> {
              blocks.addAll(studies(run, true, false));
              blocks.addAll(new ModelSections(solved).model());
              blocks.addAll(new ModelSections(solved).solution(false));
            },
            () -> blocks.addAll(studies(run, false, false)));
    if (!pictures.isEmpty()) {
      blocks.add(new Block.Heading(2, "Charts"));
      blocks.addAll(pictures);
    }
    if (run.solved().isPresent()) {
      blocks.addAll(studies(run, false, false));
    }
    if (!run.warnings().isEmpty()) {
      blocks.add(new Block.Heading(2, "Warnings"));
      blocks.add(new Block.Warnings(run.warnings()));
    }
    blocks.addAll(source(run.scenario()));
    return blocks;
  }

  /** The parts that a live page sets out around its charts. */
  public record Live(List<Block> answers, List<Block> studies, List<Block> solution) {}

  public static Live live(Run run) {
    Optional<ModelSections> model = run.solved().map(ModelSections::new);
    return new Live(
        model.map(sections -> sections.answers(false)).orElse(List.of()),
        run.studies().stream().flatMap(study -> study.blocks(false).stream()).toList(),
        model.map(sections -> sections.solution(true)).orElse(List.of()));
  }

  /** The parts of the studies that chose values for the model, or of the others. */
  private static List<Block> studies(Run run, boolean choosing, boolean brief) {
    return run.studies().stream()
        .filter(study -> study.chosen().isPresent() == choosing)
        .flatMap(study -> study.blocks(brief).stream())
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
