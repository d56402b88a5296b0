package org.odekit.scenarios.internal.draw;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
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
import org.w3c.dom.Element;

/**
 * Batik's SVG surface, with a text and its scripts as one anchored element, which stays in place in
 * whatever font the reader has, and with pictures embedded.
 */
final class SvgCanvas extends SVGGraphics2D {
  SvgCanvas(int width, int height) throws ParserConfigurationException {
    super(context(), false);
    setSVGCanvasSize(new Dimension(width, height));
  }

  private SvgCanvas(SvgCanvas other) {
    super(other);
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
