package org.odekit.scenarios.internal.explore.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.draw.Images;
import org.odekit.scenarios.internal.explore.control.ParameterControl;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.UnitTypography;

/**
 * What is kept of a result, to draw it again or to compare a later one with it.
 *
 * @param parameters by name, each in words such as "V = 100 gal", as are the answers
 */
public record Snapshot(
    long id,
    List<Figure> figures,
    Map<String, String> parameters,
    Map<String, String> answers,
    List<String> warnings) {
  public static Snapshot of(long id, Run run, List<ParameterControl> controls) {
    List<String> warnings = new ArrayList<>(run.warnings());
    Optional<String> obstacle = Images.obstacle();
    obstacle.ifPresent(warnings::add);
    List<Figure> figures = obstacle.isPresent() ? List.of() : Charts.of(run, warnings::add);
    if (figures.isEmpty() && obstacle.isEmpty()) {
      // The file may ask only for the charts of a study that has not run.
      figures = Charts.chosenFor(run, warnings::add);
    }
    Nomenclature names = run.scenario().nomenclature();
    Map<String, String> parameters = new LinkedHashMap<>();
    controls.forEach(control -> parameters.put(control.name(), control.written()));
    Map<String, String> answers = new LinkedHashMap<>();
    run.solved().ifPresent(solved -> addFindings(solved, parameters, answers));
    parameters.replaceAll((name, value) -> names.marked(name) + " = " + value);
    answers.replaceAll(names::valued);
    return new Snapshot(id, figures, parameters, answers, List.copyOf(warnings));
  }

  private static void addFindings(
      Solved solved, Map<String, String> parameters, Map<String, String> answers) {
    for (Sym chosen : new TreeSet<>(solved.chosen().keySet())) {
      parameters.put(
          chosen.name(),
          solved.problem().unit(chosen).show(solved.solution().values().get(chosen)));
    }
    for (Answer answer : solved.findings().answers()) {
      ShownUnit unit = answer.question().unit();
      answers.put(
          answer.question().symbol().name(),
          answer.value().isPresent()
              ? UnitTypography.quantity(
                  Digits.of(unit.fromSi(answer.value().getAsDouble())), unit.text())
              : "no answer");
    }
  }

  /** This one's parameters that another has otherwise. */
  List<String> parametersUnlike(Snapshot other) {
    return unlike(parameters, other.parameters);
  }

  List<String> answersUnlike(Snapshot other) {
    return unlike(answers, other.answers);
  }

  private static List<String> unlike(Map<String, String> own, Map<String, String> others) {
    return own.entrySet().stream()
        .filter(entry -> !entry.getValue().equals(others.get(entry.getKey())))
        .map(Map.Entry::getValue)
        .toList();
  }
}
