package org.odekit.scenarios;

import java.util.List;
import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;

/** A chart to draw. Whatever is left open, the run chooses. Immutable. */
public final class ChartSpec {
  /** What a chart shows; the manual's page on charts describes each. */
  public enum Kind {
    /** The charts that the run would pick by itself. */
    AUTO,
    CURVES,
    FAMILY,
    BAND,
    SWEEP,
    HEAT_MAP,
    HISTOGRAM,
    BARS,
    PROFILE,
    MAP,
    PHASE,
    DIRECTION_FIELD,
    EIGENFUNCTIONS,
    BIFURCATION,
    BODE,
    FIT,
    OPTIMUM,
    SENSITIVITY,
    PREDICTED,
    RESIDUALS
  }

  /** One of a chart's axes. */
  public enum Direction {
    X,
    Y
  }

  /** A kind of file. */
  public enum Format {
    PNG,
    SVG,
    PDF
  }

  final KeyEdits keys;

  private ChartSpec(KeyEdits keys) {
    this.keys = keys;
  }

  /** A chart of this kind. */
  public static ChartSpec of(Kind kind) {
    return new ChartSpec(KeyEdits.NONE.set("kind", kind));
  }

  /** Names its files, and the chart in {@link Results#chart}. */
  public ChartSpec name(String name) {
    return new ChartSpec(keys.set("name", name));
  }

  /** Sets its title. */
  public ChartSpec title(String title) {
    return new ChartSpec(keys.set("title", title));
  }

  /** Chooses the name along the horizontal axis. */
  public ChartSpec x(String name) {
    return new ChartSpec(keys.set("x", name));
  }

  /** Chooses the names to draw. */
  public ChartSpec y(String... names) {
    return new ChartSpec(keys.set("y", List.of(names)));
  }

  /** Chooses the answer, family or regression that it is of: a file's {@code of}. */
  public ChartSpec subject(String name) {
    return new ChartSpec(keys.set("of", name));
  }

  /** Labels an axis. */
  public ChartSpec label(Direction axis, String label) {
    return axis(axis, "label", label);
  }

  /** Draws an axis in this unit. */
  public ChartSpec unit(Direction axis, String unit) {
    return axis(axis, "unit", unit);
  }

  /** Makes an axis logarithmic, or linear. */
  public ChartSpec log(Direction axis, boolean logarithmic) {
    return axis(axis, "log", logarithmic);
  }

  /** Fixes the ends of an axis. */
  public ChartSpec range(Direction axis, Quantity low, Quantity high) {
    return axis(axis, "range", List.of(low, high));
  }

  /** Sets its size in points, each side from 240 to 1,600. */
  public ChartSpec size(int width, int height) {
    return new ChartSpec(keys.set("size", List.of(width, height)));
  }

  /** Chooses its files, in place of PNG and SVG. */
  public ChartSpec formats(Format... formats) {
    return new ChartSpec(keys.set("formats", List.of(formats)));
  }

  private ChartSpec axis(Direction axis, String key, Object value) {
    return new ChartSpec(keys.set(axis == Direction.X ? "x_axis" : "y_axis", key, value));
  }
}
