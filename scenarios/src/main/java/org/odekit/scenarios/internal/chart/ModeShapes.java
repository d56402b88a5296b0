package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.solution.Samples;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;

/** The solution for each eigenvalue that is asked for, scaled to a largest value of 1. */
public final class ModeShapes {
  private ModeShapes() {}

  public static List<Figure> of(Solved solved, ChartRequest request) {
    Plotted along = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    String name = Curves.subjects(solved, request).get(0);
    List<Layer> lines = new ArrayList<>();
    for (Answer answer : solved.findings().answers()) {
      if (answer.eigenfunction().isPresent()) {
        Samples samples =
            answer.eigenfunction().get().sample(solved.formula(name), Drawable.POINTS);
        lines.add(
            new Layer.Line(
                new AnswerMarks(solved).label(answer),
                along.fromSi(samples.times()),
                scaled(samples.values()),
                Layer.Ink.of(lines.size())));
      }
    }
    Axis x =
        along
            .axis()
            .between(
                along.unit().fromSi(solved.solution().from()),
                along.unit().fromSi(solved.solution().to()));
    Axis y = Axis.of(solved.names().full(name) + " (scaled)", "");
    return lines.isEmpty()
        ? List.of()
        : List.of(new Figure("eigenfunctions", "Eigenfunctions", List.of(new Panel(x, y, lines))));
  }

  /** It starts upwards. */
  private static double[] scaled(double[] values) {
    double size = DoubleStream.of(values).map(Math::abs).max().orElse(1);
    double sign =
        Math.signum(
            DoubleStream.of(values)
                .filter(value -> Math.abs(value) > size / 10)
                .findFirst()
                .orElse(1));
    return DoubleStream.of(values).map(value -> sign * value / size).toArray();
  }
}
