package org.odekit.scenarios.internal.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.ImageFormat;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.figure.PlotArea;
import org.w3c.dom.Document;

class ImagesTest {
  private static final double NAN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static Figure figure(String title, Axis y, double... values) {
    double[] x = IntStream.range(0, values.length).asDoubleStream().toArray();
    Layer line = new Layer.Line("a line", x, values, Layer.Ink.of(0));
    return new Figure(
        "test",
        title,
        List.of(new Panel(Axis.of("t", "s"), y, List.of(line, new Layer.Mark("a mark", 1, NAN)))));
  }

  private static String textOf(Figure figure) throws Exception {
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Images.of(figure, ImageFormat.SVG)));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    return svg.getDocumentElement().getTextContent().replaceAll("\\s+", " ");
  }

  @Test
  void usersTextStaysTextInAnSvgThatNeedsNoNetwork() throws Exception {
    Figure figure = figure("<script>alert(1)</script> & \u0001co", Axis.of("$x$", "$"), 1, 2);
    assertTrue(textOf(figure).contains("<script>alert(1)</script> & co"));
    assertFalse(
        new String(Images.of(figure, ImageFormat.SVG), StandardCharsets.UTF_8).contains("DOCTYPE"));
  }

  @Test
  void valuesWithNoPlaceOnAnAxisLeaveGaps() throws Exception {
    Axis log = Axis.of("c", "").withLog(true);
    assertTrue(textOf(figure("log", log, 0, 1e-9, -1, NAN, INFINITY, 1e-3)).contains("10⁻⁶"));
    for (double[] values :
        new double[][] {
          {}, {NAN, NAN}, {0, 0}, {5}, {1e308, -1e308}, {1e-320, 0}, {1, 1 + 1e-15}
        }) {
      assertTrue(textOf(figure("plain", Axis.of("c", ""), values)).contains("t [s]"));
      assertTrue(textOf(figure("log", log, values)).contains("t [s]"));
    }
  }

  @Test
  void ticksAreRound() throws Exception {
    assertTrue(textOf(figure("ticks", Axis.of("y", ""), 0.137, 0.981)).contains("0.20.40.60.81"));
  }

  private static Figure of(Panel panel) {
    return new Figure("test", "", List.of(panel));
  }

  /** The colour at a point of the first panel, given in its axes' values. */
  private static int colourAt(Figure figure, BufferedImage png, double x, double y) {
    Images.Located image = Images.located(figure, 680);
    PlotArea plot = image.panels().get(0);
    double across =
        plot.left() + plot.width() * (x - plot.x().low()) / (plot.x().high() - plot.x().low());
    double down =
        plot.top() + plot.height() * (plot.y().high() - y) / (plot.y().high() - plot.y().low());
    double scale = (double) png.getWidth() / image.width();
    return png.getRGB((int) (scale * across), (int) (scale * down)) & 0xFFFFFF;
  }

  private static BufferedImage png(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Images.of(figure, ImageFormat.PNG)));
  }

  @Test
  void aMapsCellsStandAtTheirUnevenPlaces() throws IOException {
    double[][] values = {{0, 0}, {0, NAN}, {1, 1}};
    Layer cells =
        new Layer.Cells(new double[] {0, 1, 9}, new double[] {0, 1}, values, Axis.of("z", ""));
    Figure map = of(new Panel(Axis.of("x", ""), Axis.of("y", ""), List.of(cells)));
    BufferedImage png = png(map);
    assertEquals(0x440154, colourAt(map, png, 4.7, 0.2));
    assertEquals(0xFDE725, colourAt(map, png, 5.3, 0.2));
    assertEquals(Theme.MISSING.getRGB() & 0xFFFFFF, colourAt(map, png, 2, 0.8));
  }

  @Test
  void groupedBarsHaveTheirLengthsAndErrors() throws IOException {
    List<Layer> bars =
        List.of(
            new Layer.Bars(
                "first", new double[] {-2.5, 6.5}, new double[] {0, 1}, List.of(), Layer.Ink.of(0)),
            new Layer.Bars(
                "total", new double[] {1.5, 3.5}, new double[0], List.of(), Layer.Ink.of(1)));
    Figure figure = of(new Panel(Axis.of("", ""), Axis.ofCategories(List.of("a", "b")), bars));
    BufferedImage png = png(figure);
    int white = 0xFFFFFF;
    int first = colourAt(figure, png, 6.3, 1.3);
    assertNotEquals(white, first);
    assertEquals(first, colourAt(figure, png, -2.3, 0.3));
    assertEquals(white, colourAt(figure, png, 6.7, 1.3));
    assertNotEquals(white, colourAt(figure, png, 3.3, 0.8));
    assertEquals(white, colourAt(figure, png, 3.7, 0.8));
    assertNotEquals(white, colourAt(figure, png, 7.3, 1.175));
    assertEquals(white, colourAt(figure, png, 7.6, 1.175));
  }

  @Test
  void aHistogramSharesItsValuesOut() {
    HistogramBins bins =
        HistogramBins.of(
            new Layer.Distribution(new double[] {1, 2, 3, 1e5}), Axis.of("", "").withLog(true));
    assertArrayEquals(new double[] {75, 0, 0, 0, 25}, bins.shares());
    assertEquals(1e5, bins.to(), 1e-6);
  }

  @Test
  void aPanelToScaleHasOneLengthForAUnit() {
    Layer line = new Layer.Line("", new double[] {0, 3}, new double[] {0, 9}, Layer.Ink.of(0));
    Figure figure =
        of(new Panel(Axis.of("x", "m"), Axis.of("y", "m"), List.of(line)).drawnToScale());
    for (int width : new int[] {380, 680}) {
      PlotArea plot = Images.located(figure, width).panels().get(0);
      assertEquals(
          plot.width() / (plot.x().high() - plot.x().low()),
          plot.height() / (plot.y().high() - plot.y().low()),
          1e-9);
    }
  }

  @Test
  void datesScriptsAndUnitsAreTypesetAndTheLegendListsOnlyWhatIsDrawn() throws Exception {
    Axis days =
        Axis.of("Date", "day").dated(new Axis.Dates(LocalDateTime.of(2024, 10, 20, 0, 0), 86_400));
    List<Layer> layers =
        List.of(
            new Layer.Line("drawn", new double[] {0, 150}, new double[] {0, 1}, Layer.Ink.of(0)),
            new Layer.Instants("beyond", new double[] {400}));
    Figure figure = of(new Panel(days, Axis.of("c_{in}", "delta_degC/km^3"), layers));
    String text = textOf(figure);
    assertTrue(text.contains("Nov 2024DecJan 2025FebMarDate"), text);
    assertTrue(text.contains("drawn") && !text.contains("beyond"), text);
    assertTrue(text.contains("cin [°C/km³]"), text);
    assertTrue(Images.located(figure, 680).svg().contains(">in</tspan>"));
  }

  @Test
  void aLabelKeepsOffMeasuredPoints() throws IOException {
    // The points crowd above the mark and to its right, where a label would go first.
    double[] x = IntStream.range(0, 40).mapToDouble(i -> 5.2 + 0.3 * (i % 10)).toArray();
    double[] y =
        IntStream.range(0, 40).mapToDouble(i -> 4.4 + 0.4 * Math.floorDiv(i, 10)).toArray();
    List<Layer> layers =
        List.of(
            new Layer.Dots("", x, y, Layer.Ink.of(1)), new Layer.Mark("the highest level", 5, 5));
    Axis axis = Axis.of("", "").between(0, 10);
    Figure figure = of(new Panel(axis, axis, layers));
    BufferedImage png = png(figure);
    for (int i = 0; i < x.length; i += 3) {
      assertEquals(0xD55E00, colourAt(figure, png, x[i], y[i]), "point " + i);
    }
  }

  @Test
  void aPngIsFitToPrintAndAPdfIsOne() throws IOException {
    Figure figure = figure("formats", Axis.of("y", "m"), 1, 3, 2);
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(Images.of(figure, ImageFormat.PNG)));
    assertTrue(png.getWidth() >= 2000);
    assertTrue(
        new String(Images.of(figure, ImageFormat.PDF), StandardCharsets.ISO_8859_1)
            .startsWith("%PDF"));
  }
}
