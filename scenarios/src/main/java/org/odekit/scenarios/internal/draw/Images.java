package org.odekit.scenarios.internal.draw;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.ImageFormat;
import org.odekit.scenarios.internal.figure.PlotArea;
import org.w3c.dom.Element;

/** Figures as PNG, SVG and PDF. */
public final class Images {
  /** Pixels for each point of a PNG. A chart of the usual width is then 17 cm wide at 300 dpi. */
  private static final int PIXELS_PER_POINT = 3;

  private static final String PIXELS_PER_METRE = "11811";
  private static final int PHONE_WIDTH = 380;

  private Images() {}

  /** Why charts cannot be drawn on this machine, if they cannot. */
  public static Optional<String> obstacle() {
    try {
      Lettering.width("x", Theme.SMALL);
      return Optional.empty();
    } catch (InternalError | LinkageError | RuntimeException noFonts) {
      return Optional.of(
          "no charts were drawn, as Java finds no fonts. Install fontconfig and a font, such as the package"
              + " fonts-dejavu-core (Debian, Ubuntu), dejavu-sans-fonts (Fedora) or font-dejavu (Alpine).");
    }
  }

  public static byte[] of(Figure figure, ImageFormat format) {
    return encode(
        new FigurePainter(figure, figure.width() > 0 ? figure.width() : FigurePainter.USUAL_WIDTH),
        format);
  }

  /** An SVG laid out afresh for a phone's width, where a shrunken one could not be read. */
  public static byte[] narrow(Figure figure) {
    return encode(new FigurePainter(figure, PHONE_WIDTH), ImageFormat.SVG);
  }

  /** An SVG with the place of each panel in it, for a page that is pointed at. */
  public record Located(String svg, int width, int height, List<PlotArea> panels) {}

  public static Located located(Figure figure, int width) {
    FigurePainter painter = new FigurePainter(figure, width);
    String svg = new String(encode(painter, ImageFormat.SVG), StandardCharsets.UTF_8);
    return new Located(svg, painter.width, painter.height, List.copyOf(painter.painted));
  }

  private static byte[] encode(FigurePainter painter, ImageFormat format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      switch (format) {
        case PNG -> png(painter, bytes);
        case SVG -> svg(painter, bytes);
        case PDF -> Pdf.write(painter, bytes);
      }
    } catch (IOException | ParserConfigurationException | TransformerException impossibleInMemory) {
      throw new IllegalStateException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  private static void png(FigurePainter painter, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            painter.width * PIXELS_PER_POINT,
            painter.height * PIXELS_PER_POINT,
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    painter.paint(graphics);
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", PIXELS_PER_METRE);
    resolution.setAttribute("pixelsPerUnitYAxis", PIXELS_PER_METRE);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static void svg(FigurePainter painter, OutputStream out)
      throws ParserConfigurationException, TransformerException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(painter.width, painter.height));
    painter.paint(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + painter.width + " " + painter.height);
    // Batik's own writer adds a DOCTYPE, which some viewers try to fetch.
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(out));
  }

  /** A class of its own, so that PDFBox is loaded only for a PDF. */
  private static final class Pdf {
    static void write(FigurePainter painter, OutputStream out) throws IOException {
      try (PDDocument document = new PDDocument()) {
        PDPage page = new PDPage(new PDRectangle(painter.width, painter.height));
        document.addPage(page);
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, painter.width, painter.height);
        painter.paint(graphics);
        graphics.dispose();
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawForm(graphics.getXFormObject());
        }
        document.save(out);
      }
    }
  }
}
