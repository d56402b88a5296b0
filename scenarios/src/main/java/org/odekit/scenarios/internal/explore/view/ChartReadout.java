package org.odekit.scenarios.internal.explore.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.symbolic.internal.print.UnitTypography;

/**
 * Reads values off a chart. Curves over the horizontal axis are all read at one place, which is a
 * computed point of the nearest; anything else gives its nearest point.
 */
public final class ChartReadout {
  private static final int DIGITS = 5;

  /** A straight line between a chart's points is good for about so many. */
  private static final int DIGITS_BETWEEN_POINTS = 4;

  private static final int MOST_ROWS = 12;

  /** Within this share of the panel, a measured point wins over the curve that passes it. */
  private static final double ON_A_POINT = 0.025;

  private final Panel panel;
  private final Pointer pointer;

  /** A place along an axis, whose ends are those on the screen. */
  public record Along(double value, double low, double high) {
    /** From the place to a value, as a share of the axis; NaN if the value has no place. */
    double distance(double other, Axis axis) {
      return axis.log()
          ? Math.log(other / value) / Math.log(high / low)
          : (other - value) / (high - low);
    }
  }

  /** Where a chart is pointed at. */
  public record Pointer(String chart, int panel, Along x, Along y) {}

  /** A point with its name and its value in words. */
  private record Row(String name, String value, double x, double y) {}

  private ChartReadout(Panel panel, Pointer pointer) {
    this.panel = panel;
    this.pointer = pointer;
  }

  /** The {@code rows} under a {@code heading}; there are none if the panel has nothing to read. */
  public static JsonObject at(List<Figure> figures, Pointer pointer) {
    return figures.stream()
        .filter(figure -> figure.name().equals(pointer.chart()))
        .filter(figure -> pointer.panel() >= 0 && pointer.panel() < figure.panels().size())
        .findFirst()
        .map(
            figure ->
                new ChartReadout(figure.panels().get(pointer.panel()), pointer).json(figure.note()))
        .orElseGet(() -> new JsonObject().put("rows", List.of()));
  }

  /** Where a curve runs in a band it may be a mean, which the figure's note then says. */
  private JsonObject json(String note) {
    Optional<Row> point =
        panel.layers().stream()
            .flatMap(this::nearestPoint)
            .filter(row -> distance(row) >= 0)
            .min(byDistance());
    List<Row> curves = curves();
    boolean pointWins =
        point.isPresent() && (curves.isEmpty() || distance(point.get()) < ON_A_POINT);
    List<Row> rows = pointWins ? List.of(point.get()) : curves;
    boolean headed = !rows.isEmpty() && panel.y().categories().isEmpty();
    return new JsonObject()
        .put("heading", headed ? named(panel.x(), rows.get(0).x()) : "")
        .put("note", panel.layers(Layer.Band.class).isEmpty() ? "" : note)
        .put(
            "rows",
            rows.stream()
                .map(
                    row ->
                        new JsonObject()
                            .put("name", row.name().isEmpty() ? panel.y().name() : row.name())
                            .put("value", row.value())
                            .put("x", row.x())
                            .put("y", row.y()))
                .toList());
  }

  private List<Row> curves() {
    boolean hasDots = !panel.layers(Layer.Dots.class).isEmpty();
    List<Layer.Line> lines =
        panel.layers(Layer.Line.class).stream()
            .filter(line -> rises(line.x()) && !(hasDots && line.ink().equals(Layer.Ink.GUIDE)))
            .toList();
    double x =
        lines.stream()
            .map(
                line ->
                    point(
                        line.name(), line.x(), line.y(), nearest(line.x(), pointer.x(), panel.x())))
            .filter(row -> distance(row) >= 0)
            .min(byDistance())
            .map(Row::x)
            .orElse(pointer.x().value());
    List<Row> rows = new ArrayList<>();
    for (Layer.Line line : lines) {
      double y = between(line.x(), line.y(), x);
      boolean computed = Arrays.binarySearch(line.x(), x) >= 0;
      String value =
          computed
              ? shown(panel.y(), y, DIGITS)
              : "≈ " + shown(panel.y(), y, DIGITS_BETWEEN_POINTS);
      rows.add(new Row(line.name(), value, x, y));
    }
    for (Layer.Band band : panel.layers(Layer.Band.class)) {
      // A nameless band belongs to the curve in its colour.
      String name =
          lines.stream()
              .filter(line -> band.name().isEmpty() && line.ink().index() == band.ink().index())
              .map(Layer.Line::name)
              .reduce((pinned, own) -> own)
              .orElse(band.name());
      double high = between(band.x(), band.high(), x);
      String low = Digits.of(between(band.x(), band.low(), x), DIGITS_BETWEEN_POINTS);
      rows.add(
          new Row(name, low + " to " + shown(panel.y(), high, DIGITS_BETWEEN_POINTS), x, high));
    }
    rows.removeIf(row -> !Double.isFinite(row.y()));
    return rows.stream()
        .sorted(byDistance())
        .limit(MOST_ROWS)
        .sorted(Comparator.comparingDouble(row -> -row.y()))
        .toList();
  }

  private Stream<Row> nearestPoint(Layer layer) {
    if (layer instanceof Layer.Line line && !rises(line.x())) {
      return points(line.name(), line.x(), line.y());
    } else if (layer instanceof Layer.Dots dots) {
      return points(dots.name(), dots.x(), dots.y());
    } else if (layer instanceof Layer.Cells cells) {
      int i = nearest(cells.x(), pointer.x(), panel.x());
      int j = nearest(cells.y(), pointer.y(), panel.y());
      String value = shown(cells.scale(), cells.values()[i][j], DIGITS);
      return Stream.of(
          new Row(
              cells.scale().name(),
              value + " at " + named(panel.y(), cells.y()[j]),
              cells.x()[i],
              cells.y()[j]));
    } else if (layer instanceof Layer.Bars bars) {
      int i =
          (int) Math.max(0, Math.min(bars.length().length - 1, Math.round(pointer.y().value())));
      String name = (panel.y().categories().get(i) + " " + bars.name()).strip();
      return Stream.of(
          new Row(name, shown(panel.x(), bars.length()[i], DIGITS), bars.length()[i], i));
    } else if (layer instanceof Layer.Distribution cases) {
      double x = pointer.x().value();
      double share =
          DoubleStream.of(cases.values()).map(value -> value <= x ? 100 : 0).average().orElse(0);
      return Stream.of(
          new Row("cases up to this", Digits.of(share, 3) + " %", x, pointer.y().value()));
    }
    return Stream.of();
  }

  private Stream<Row> points(String name, double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .filter(i -> distance(x[i], y[i]) >= 0)
        .boxed()
        .min(Comparator.comparingDouble(i -> distance(x[i], y[i])))
        .map(i -> point(name, x, y, i))
        .stream();
  }

  private Row point(String name, double[] x, double[] y, int index) {
    return new Row(name, shown(panel.y(), y[index], DIGITS), x[index], y[index]);
  }

  private Comparator<Row> byDistance() {
    return Comparator.comparingDouble(this::distance);
  }

  private double distance(Row row) {
    return distance(row.x(), row.y());
  }

  private double distance(double x, double y) {
    return Math.hypot(pointer.x().distance(x, panel.x()), pointer.y().distance(y, panel.y()));
  }

  private static int nearest(double[] places, Along along, Axis axis) {
    return IntStream.range(0, places.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(along.distance(places[i], axis))))
        .orElseThrow();
  }

  private static boolean rises(double[] x) {
    return x.length > 0 && IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1]);
  }

  /** NaN beyond the curve's ends; at a jump, the value after it. */
  private static double between(double[] x, double[] y, double at) {
    for (int i = x.length - 1; i >= 0; i--) {
      if (x[i] == at) {
        return y[i];
      } else if (x[i] < at) {
        return i + 1 == x.length
            ? Double.NaN
            : y[i] + (y[i + 1] - y[i]) * (at - x[i]) / (x[i + 1] - x[i]);
      }
    }
    return Double.NaN;
  }

  private static String named(Axis axis, double value) {
    return axis.dates()
        .map(dates -> dates.at(value).toString().replace('T', ' '))
        .orElseGet(() -> axis.name() + " = " + shown(axis, value, DIGITS));
  }

  private static String shown(Axis axis, double value, int digits) {
    return UnitTypography.quantity(Digits.of(value, digits), axis.unit());
  }
}
