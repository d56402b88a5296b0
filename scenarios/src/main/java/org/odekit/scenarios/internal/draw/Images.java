package org.odekit.scenarios.internal.draw;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.ImageFormat;
import org.odekit.scenarios.internal.figure.PlotArea;

/** Figures as PNG, SVG and PDF. */
public final class Images {
  /** Pixels for each point of a PNG. A chart of the usual width is then 17 cm wide at 300 dpi. */
  private static final int PIXELS_PER_POINT = 3;

  private static final String PIXELS_PER_METRE = "11811";
  private static final int USUAL_WIDTH = 680;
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
        new FigureLayout(figure, figure.width() > 0 ? figure.width() : USUAL_WIDTH), format);
  }

  /** An SVG laid out afresh for a phone's width, where a shrunken one could not be read. */
  public static byte[] narrow(Figure figure) {
    return encode(new FigureLayout(figure, PHONE_WIDTH), ImageFormat.SVG);
  }

  /** An SVG with the place of each panel in it, for a page that is pointed at. */
  public record Located(String svg, int width, int height, List<PlotArea> panels) {}

  public static Located located(Figure figure, int width) {
    FigureLayout layout = new FigureLayout(figure, width);
    return new Located(
        new String(encode(layout, ImageFormat.SVG), StandardCharsets.UTF_8),
        layout.width,
        layout.height,
        layout.placed.stream()
            .map(FigureLayout.Placed::area)
            .map(
                area ->
                    new PlotArea(
                        area.box().x,
                        area.box().y,
                        area.box().width,
                        area.box().height,
                        area.x().fitted(),
                        area.y().fitted()))
            .toList());
  }

  private static byte[] encode(FigureLayout layout, ImageFormat format) {
    try {
      return switch (format) {
        case PNG -> png(pixels(layout));
        case SVG -> svg(layout);
        case PDF -> Pdf.of(layout);
      };
    } catch (IOException | ParserConfigurationException | TransformerException impossibleInMemory) {
      throw new IllegalStateException(impossibleInMemory);
    }
  }

  private static BufferedImage pixels(FigureLayout layout) {
    BufferedImage image =
        new BufferedImage(
            layout.width * PIXELS_PER_POINT,
            layout.height * PIXELS_PER_POINT,
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    FigurePainter.paint(layout, graphics);
    graphics.dispose();
    return image;
  }

  static byte[] png(RenderedImage image) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", PIXELS_PER_METRE);
    resolution.setAttribute("pixelsPerUnitYAxis", PIXELS_PER_METRE);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException impossibleInMemory) {
      throw new IllegalStateException(impossibleInMemory);
    } finally {
      writer.dispose();
    }
    return out.toByteArray();
  }

  private static byte[] svg(FigureLayout layout)
      throws ParserConfigurationException, TransformerException {
    SvgCanvas canvas = new SvgCanvas(layout.width, layout.height);
    FigurePainter.paint(layout, canvas);
    return canvas.bytes();
  }

  /** A class of its own, so that PDFBox is loaded only for a PDF. */
  private static final class Pdf {
    static byte[] of(FigureLayout layout) throws IOException {
      try (PDDocument document = new PDDocument()) {
        PDPage page = new PDPage(new PDRectangle(layout.width, layout.height));
        document.addPage(page);
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, layout.width, layout.height);
        FigurePainter.paint(layout, graphics);
        graphics.dispose();
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawForm(graphics.getXFormObject());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out);
        return out.toByteArray();
      }
    }
  }
}
