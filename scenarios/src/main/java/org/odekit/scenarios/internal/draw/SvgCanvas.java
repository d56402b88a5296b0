package org.odekit.scenarios.internal.draw;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Batik's SVG surface, with a text and its scripts as one anchored element, which stays in place in
 * whatever font the reader has, and with pictures embedded.
 */
final class SvgCanvas extends SVGGraphics2D {
  /** The curves drawn on this surface and its copies, whose elements are filled in at the end. */
  private final List<Polyline> polylines;

  private @Nullable Polyline open;

  /** Segments that follow one another in one style, on one surface. */
  private static final class Polyline {
    final Element element;
    final List<Object> style;
    final StringBuilder points = new StringBuilder();
    Point2D end;

    Polyline(Element element, List<Object> style, Point2D start) {
      this.element = element;
      this.style = style;
      this.end = start;
      add(start);
    }

    void add(Point2D point) {
      points
          .append(hundredths(point.getX()))
          .append(',')
          .append(hundredths(point.getY()))
          .append(' ');
      end = point;
    }

    private static String hundredths(double value) {
      return BigDecimal.valueOf(Math.round(100 * value), 2).toString();
    }
  }

  SvgCanvas(int width, int height) throws ParserConfigurationException {
    super(context(), false);
    polylines = new ArrayList<>();
    setSVGCanvasSize(new Dimension(width, height));
  }

  private SvgCanvas(SvgCanvas other) {
    super(other);
    polylines = other.polylines;
  }

  private static SVGGeneratorContext context() throws ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(2);
    return context;
  }

  @Override
  public Graphics create() {
    return new SvgCanvas(this);
  }

  /**
   * XChart draws a curve segment by segment, each of which would be an element with its own dashes.
   */
  @Override
  public void draw(Shape shape) {
    if (!(shape instanceof Line2D segment)) {
      super.draw(shape);
      return;
    }
    List<Object> style = List.of(getPaint(), getStroke(), getTransform());
    if (open == null || !open.end.equals(segment.getP1()) || !open.style.equals(style)) {
      Element element = getDOMFactory().createElementNS(SVG_NAMESPACE_URI, "polyline");
      getDOMGroupManager().addElement(element, DOMGroupManager.DRAW);
      open = new Polyline(element, style, segment.getP1());
      polylines.add(open);
    }
    open.add(segment.getP2());
  }

  void write(List<Lettering.Span> spans, Font font, double x, double y, Lettering.Anchor anchor) {
    setFont(font);
    Element text = element("text", x, y);
    text.setAttribute("stroke", "none");
    text.setAttribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
    double drop = 0;
    for (Lettering.Span span : spans) {
      Element part = text;
      if (span.drop() != 0 || drop != 0) {
        part = getDOMFactory().createElementNS(SVG_NAMESPACE_URI, "tspan");
        part.setAttribute("dy", number((span.drop() - drop) * font.getSize2D()));
        part.setAttribute("font-size", number(span.in(font).getSize2D()));
        text.appendChild(part);
      }
      part.appendChild(getDOMFactory().createTextNode(span.text()));
      drop = span.drop();
    }
    getDOMGroupManager().addElement(text, DOMGroupManager.FILL);
  }

  @Override
  public boolean drawImage(
      Image picture, int x, int y, int width, int height, ImageObserver observer) {
    Element image = element("image", x, y);
    image.setAttribute("width", number(width));
    image.setAttribute("height", number(height));
    image.setAttribute("preserveAspectRatio", "none");
    image.setAttribute("style", "image-rendering:pixelated");
    image.setAttributeNS(
        XLINK_NAMESPACE_URI,
        "xlink:href",
        "data:image/png;base64,"
            + Base64.getEncoder().encodeToString(Images.png((RenderedImage) picture)));
    getDOMGroupManager().addElement(image);
    return true;
  }

  private Element element(String tag, double x, double y) {
    Element element = getDOMFactory().createElementNS(SVG_NAMESPACE_URI, tag);
    element.setAttribute("x", number(x));
    element.setAttribute("y", number(y));
    return element;
  }

  private String number(double value) {
    return getGeneratorContext().doubleString(value);
  }

  byte[] bytes() throws TransformerException {
    polylines.forEach(line -> line.element.setAttribute("points", line.points.toString().strip()));
    Element root = getRoot();
    Dimension size = getSVGCanvasSize();
    root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // Batik's own writer adds a DOCTYPE, which some viewers try to fetch.
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(out));
    return out.toByteArray();
  }
}
