package org.odekit.scenarios.internal.study.sweep;

import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.sweep.SobolIndex;

/** Sobol's indices of each answer, as JSON, as tables and as ranked bars. */
record SobolResults(Map<String, List<SobolIndex>> byAnswer, Nomenclature names) {
  private static final int MOST_IN_BRIEF = 8;
  private static final int MOST_BARS = 15;

  JsonObject json() {
    JsonObject answers = new JsonObject();
    byAnswer.forEach(
        (answer, indices) -> {
          JsonObject parameters = new JsonObject();
          indices.forEach(
              index ->
                  parameters.put(
                      index.parameter(),
                      new JsonObject()
                          .put("first", index.first().value())
                          .put("first_error", index.first().error())
                          .put("total", index.total().value())
                          .put("total_error", index.total().error())));
          answers.put(answer, parameters);
        });
    return answers;
  }

  List<Block> blocks(boolean brief) {
    List<List<Inline>> rows = new ArrayList<>();
    for (String answer : byAnswer.keySet()) {
      List<SobolIndex> ranked = ranked(answer, brief ? MOST_IN_BRIEF : Integer.MAX_VALUE);
      for (SobolIndex index : ranked) {
        rows.add(
            List.of(
                index.equals(ranked.get(0)) ? Parts.named(answer) : text(""),
                Parts.named(index.parameter()),
                share(index.first()),
                share(index.total())));
      }
    }
    if (rows.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Block.Heading(2, "Which inputs matter"),
        grid(rows, "Answer", "Input", ">Alone", ">With interactions"),
        Block.Paragraph.of(
            "These are shares of each answer's variance (Sobol's first-order and total indices), with their standard errors."));
  }

  List<Figure> figures(ChartRequest request) {
    return byAnswer.keySet().stream()
        .filter(answer -> request.of().map(name -> name.text().equals(answer)).orElse(true))
        .filter(answer -> !ranked(answer, 1).isEmpty())
        .map(this::bars)
        .toList();
  }

  private Figure bars(String answer) {
    // The axis counts upwards, and the weightiest belongs at the top.
    List<SobolIndex> ranked = new ArrayList<>(ranked(answer, MOST_BARS));
    Collections.reverse(ranked);
    return new Figure(
        "sensitivity-" + answer,
        names.subject(answer) + ": which inputs matter",
        List.of(
            new Panel(
                Axis.of("Share of the variance", "%"),
                Axis.ofCategories(
                    ranked.stream().map(index -> names.full(index.parameter())).toList()),
                List.of(
                    bars("alone (first order)", ranked.stream().map(SobolIndex::first).toList(), 0),
                    bars(
                        "with interactions (total)",
                        ranked.stream().map(SobolIndex::total).toList(),
                        1)))));
  }

  /** An estimate of a share that is nearly zero may be negative; its bar is drawn at zero. */
  private static Layer bars(String name, List<SobolIndex.Share> shares, int ink) {
    double[] percent =
        shares.stream().mapToDouble(share -> 100 * Math.max(0, share.value())).toArray();
    return new Layer.Bars(
        name,
        percent,
        shares.stream().mapToDouble(share -> 100 * share.error()).toArray(),
        DoubleStream.of(percent)
            .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
            .toList(),
        Layer.Ink.of(ink));
  }

  /** The weightiest first; none if the answer does not vary. */
  private List<SobolIndex> ranked(String answer, int most) {
    return byAnswer.getOrDefault(answer, List.of()).stream()
        .filter(index -> !Double.isNaN(index.total().value()))
        .sorted(Comparator.comparingDouble(index -> -index.total().value()))
        .limit(most)
        .toList();
  }

  private static Inline share(SobolIndex.Share share) {
    return text(
        String.format(Locale.ROOT, "%.3f ± %.3f", share.value(), share.error())
            .replace("-0.000", "0.000"));
  }
}
