package org.odekit.scenarios.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Writes blocks as one HTML file that needs no network and no scripts. */
public final class Html {
  /**
   * A piece of a formula wider than this would not fit even a shrunken printed page, so it is shown
   * as typed.
   */
  private static final double CHARACTERS_ON_A_LINE = 115;

  private static final double RAISED_SIZE = 0.7;

  private final StringBuilder page = new StringBuilder();

  private Html() {}

  public static String of(String title, List<Block> blocks) {
    Html html = new Html();
    html.page
        .append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n")
        .append(element("title", escaped(title)))
        .append("\n<style>\n")
        .append(style())
        .append("</style>\n</head>\n<body>\n<main>\n");
    html.page.append(fragment(blocks));
    return html.page.append("</main>\n</body>\n</html>\n").toString();
  }

  /** The blocks alone, for a page that has the {@link #style}. */
  public static String fragment(List<Block> blocks) {
    return each(blocks, block -> block(block) + "\n");
  }

  public static String style() {
    try (InputStream css = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return element("h" + heading.level(), escaped(heading.text()));
    } else if (block instanceof Block.Paragraph paragraph) {
      return element("p", inline(paragraph.parts()));
    } else if (block instanceof Block.Equations equations) {
      return each(
          equations.formulas(), formula -> "<div class=\"equation\">" + math(formula) + "</div>\n");
    } else if (block instanceof Block.Items list) {
      return element(
          list.numbered() ? "ol" : "ul", each(list.items(), item -> element("li", inline(item))));
    } else if (block instanceof Block.Warnings warnings) {
      return "<ul class=\"warnings\">"
          + each(warnings.items(), item -> element("li", escaped(item)))
          + "</ul>";
    } else if (block instanceof Block.Grid grid) {
      return grid(grid);
    } else if (block instanceof Block.Picture picture) {
      return "<figure><picture><source media=\"screen and (max-width: 560px)\" srcset=\""
          + embedded(picture.narrowSvg())
          + "\"><img alt=\""
          + escaped(picture.title())
          + "\" src=\""
          + embedded(picture.svg())
          + "\"></picture></figure>";
    }
    return element("pre", escaped(((Block.Listing) block).text()));
  }

  private static String grid(Block.Grid grid) {
    StringBuilder table = new StringBuilder("<div class=\"table\"><table>\n<thead><tr>");
    grid.columns().forEach(column -> table.append(cell("th", column, escaped(column.heading()))));
    table.append("</tr></thead>\n<tbody>\n");
    for (List<Inline> row : grid.rows()) {
      table.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        table.append(cell("td", grid.columns().get(i), inline(List.of(row.get(i)))));
      }
      table.append("</tr>\n");
    }
    return table.append("</tbody></table></div>").toString();
  }

  private static String cell(String tag, Block.Column column, String content) {
    return "<" + tag + (column.numeric() ? " class=\"number\">" : ">") + content + "</" + tag + ">";
  }

  private static String inline(List<Inline> parts) {
    return each(
        parts,
        part -> {
          if (part instanceof Inline.Text text) {
            return escaped(text.text());
          } else if (part instanceof Inline.Strong strong) {
            return element("strong", escaped(strong.text()));
          }
          return part instanceof Inline.Code code
              ? element("code", escaped(code.text()))
              : math(((Inline.Formula) part).formula());
        });
  }

  /** Browsers do not break a line inside MathML, so a formula is set as pieces that can wrap. */
  private static String math(Syntax formula) {
    if (widestPiece(formula) > CHARACTERS_ON_A_LINE) {
      return "<code class=\"long\">" + escaped(Print.plain(formula)) + "</code>";
    }
    return "<span class=\"math\">" + String.join("", Print.mathMl(formula)) + "</span>";
  }

  private static double widestPiece(Syntax formula) {
    boolean breaks = formula instanceof Syntax.Sum || formula instanceof Syntax.Logic;
    return breaks
        ? formula.parts().stream().mapToDouble(Html::widestPiece).max().orElse(0)
        : width(formula);
  }

  /** About how many characters wide a formula is when it is typeset. */
  private static double width(Syntax formula) {
    double[] parts = formula.parts().stream().mapToDouble(Html::width).toArray();
    String function = formula instanceof Syntax.Apply call ? call.name() : "";
    if (formula instanceof Syntax.Quotient || function.equals("if")) {
      return DoubleStream.of(parts).max().orElse(0) + (function.isEmpty() ? 0 : 1);
    }
    double inLine =
        parts.length == 0
            ? Print.plain(formula).length()
            : DoubleStream.of(parts).sum() + parts.length + function.length();
    return function.equals("exp") ? RAISED_SIZE * inLine : inLine;
  }

  private static String embedded(String svg) {
    return "data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
  }

  private static <T> String each(List<T> items, Function<T, String> write) {
    return items.stream().map(write).collect(Collectors.joining());
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
