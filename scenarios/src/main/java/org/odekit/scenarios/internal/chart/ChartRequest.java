package org.odekit.scenarios.internal.chart;

import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.figure.ImageFormat;

/**
 * One entry of {@code charts}. Whatever is absent, the run chooses.
 *
 * @param x the name along the horizontal axis
 * @param y the names to draw
 * @param of the answer that colours a heat map, the family that colours a map, or the name of a
 *     regression
 * @param width in points, or 0, as is the height
 */
public record ChartRequest(
    Kind kind,
    Source place,
    Optional<String> name,
    Optional<String> title,
    Optional<Source> x,
    List<Source> y,
    Optional<Source> of,
    AxisRequest xAxis,
    AxisRequest yAxis,
    int width,
    int height,
    List<ImageFormat> formats) {

  /** What a chart shows. */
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

  /** Choices for one axis; the ends are numbers in its unit, or quantities. */
  public record AxisRequest(
      Optional<String> label, Optional<Source> unit, Optional<Boolean> log, List<Source> range) {
    public static final AxisRequest NONE =
        new AxisRequest(Optional.empty(), Optional.empty(), Optional.empty(), List.of());
  }

  /** A chart of this kind, with every other choice left open. */
  public static ChartRequest of(Kind kind, Source place) {
    return new ChartRequest(
        kind,
        place,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        AxisRequest.NONE,
        AxisRequest.NONE,
        0,
        0,
        List.of());
  }
}
