package org.odekit.scenarios.internal.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
