package org.odekit.scenarios.internal.scenario;

import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.figure.ImageFormat;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;

/** Reads {@code charts}. */
final class ChartSection {
  private static final int MAX_CHARTS = 50;
  private static final int SMALLEST_SIDE = 240;
  private static final int LARGEST_SIDE = 1600;

  private ChartSection() {}

  static List<ChartRequest> read(Node section, Optional<Checked> model) {
    if (section.asList().size() > MAX_CHARTS) {
      throw section.error("there are more than the limit of " + MAX_CHARTS + " charts", "");
    }
    return section.asList().stream().map(node -> chart(node, model)).toList();
  }

  private static ChartRequest chart(Node node, Optional<Checked> model) {
    if (node instanceof Scalar kind) {
      return ChartRequest.of(kind.asChoice("kind of chart", ChartRequest.Kind.class), kind);
    }
    Mapping chart =
        node.asMapping("a chart")
            .allowing(
                "kind", "name", "title", "x", "y", "of", "x_axis", "y_axis", "size", "formats");
    Scalar kind = chart.require("kind", "curves").asScalar("'kind'");
    chart
        .scalar("name")
        .filter(name -> !name.text().matches("[\\w-]{1,80}"))
        .ifPresent(
            name -> {
              throw name.error(
                  "a chart's name is that of its files, so it may hold only letters, digits, _ and -",
                  "");
            });
    List<Source> size = pair(chart, "size", "[width, height]");
    int[] sides =
        size.stream()
            .mapToInt(
                side ->
                    (int)
                        ((Scalar) side).asWhole("a side, in points,", SMALLEST_SIDE, LARGEST_SIDE))
            .toArray();
    return new ChartRequest(
        kind.asChoice("kind of chart", ChartRequest.Kind.class),
        kind,
        chart.scalar("name").map(Scalar::text),
        chart.scalar("title").map(Scalar::text),
        chart.scalar("x").map(name -> element(name, model)),
        scalars(chart, "y").stream().map(name -> element(name, model)).toList(),
        chart.scalar("of").map(Source.class::cast),
        axis(chart, "x_axis"),
        axis(chart, "y_axis"),
        size.isEmpty() ? 0 : sides[0],
        size.isEmpty() ? 0 : sides[1],
        scalars(chart, "formats").stream()
            .map(format -> format.asChoice("format", ImageFormat.class))
            .distinct()
            .toList());
  }

  /** A name with its indices worked out, so that {@code T[n]} can be drawn. */
  private static Source element(Source name, Optional<Checked> model) {
    return name.text().contains("[") && model.isPresent()
        ? model.get().elements(name).get(0)
        : name;
  }

  private static ChartRequest.AxisRequest axis(Mapping chart, String key) {
    return chart
        .get(key)
        .map(node -> node.asMapping("'" + key + "'").allowing("label", "unit", "log", "range"))
        .map(
            axis ->
                new ChartRequest.AxisRequest(
                    axis.scalar("label").map(Scalar::text),
                    axis.scalar("unit").map(Source.class::cast),
                    axis.scalar("log").map(log -> log.asBoolean("'log'")),
                    pair(axis, "range", "[low, high]")))
        .orElse(ChartRequest.AxisRequest.NONE);
  }

  private static List<Source> pair(Mapping parent, String key, String form) {
    List<Scalar> values = scalars(parent, key);
    if (!values.isEmpty() && values.size() != 2) {
      throw values.get(0).error("'" + key + "' takes two values", "Write it as " + form + ".");
    }
    return List.copyOf(values);
  }

  private static List<Scalar> scalars(Mapping parent, String key) {
    return parent.get(key).map(Node::asList).orElse(List.of()).stream()
        .map(item -> item.asScalar("each of '" + key + "'"))
        .toList();
  }
}
