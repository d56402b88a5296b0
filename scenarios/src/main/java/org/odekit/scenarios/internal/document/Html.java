package org.odekit.scenarios.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.document.Block.Column.Role;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Writes blocks as one HTML file that needs no network and no scripts. */
public final class Html {
  /**
   * The ems that a piece of a formula has on a wide page and in print, in a table there, and on a
   * phone. They follow from report.css.
   */
  private static final double WIDE_LINE = 38;

  private static final double WIDE_CELL = 20;
  private static final double NARROW_LINE = 19;

  /** The characters of a table's row on a wide page and in print, and on a phone. */
  private static final int WIDE_ROW = 84;

  private static final int NARROW_ROW = 40;

  /** A table with more columns is set smaller, so that it fits a printed page. */
  private static final int FEW_COLUMNS = 7;

  private final Nomenclature names;

  private Html(Nomenclature names) {
    this.names = names;
  }

  public static String of(String title, List<Block> blocks, Nomenclature names) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        """
        + element("title", escaped(title))
        + "\n<style>\n"
        + style()
        + "</style>\n</head>\n<body>\n<main>\n"
        + fragment(blocks, names)
        + "</main>\n</body>\n</html>\n";
  }

  /** The blocks alone, for a page that has the {@link #style}. */
  public static String fragment(List<Block> blocks, Nomenclature names) {
    Html html = new Html(names);
    return each(blocks, block -> html.block(block) + "\n");
  }

  public static String style() {
    try (InputStream css = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return element("h" + heading.level(), escaped(heading.text()));
    } else if (block instanceof Block.Paragraph paragraph) {
      return element("p", inline(paragraph.parts(), WIDE_LINE));
    } else if (block instanceof Block.Equations equations) {
      return each(
          equations.formulas(),
          formula -> "<div class=\"equation\">" + math(formula, WIDE_LINE) + "</div>\n");
    } else if (block instanceof Block.Items list) {
      return element(
          list.numbered() ? "ol" : "ul",
          each(list.items(), item -> element("li", inline(item, WIDE_LINE))));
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
          + escaped(picture.description())
          + "\" src=\""
          + embedded(picture.svg())
          + "\"></picture></figure>";
    }
    return element("pre", escaped(((Block.Listing) block).text()));
  }

  private String grid(Block.Grid grid) {
    List<Block.Column> columns = grid.columns();
    boolean[] always = TableFolding.folded(grid, names, WIDE_ROW, false);
    boolean[] onPhones = TableFolding.folded(grid, names, NARROW_ROW, true);
    int[] kept = IntStream.range(0, always.length).filter(k -> !always[k]).toArray();
    StringBuilder table =
        new StringBuilder(
            kept.length > FEW_COLUMNS ? "<div class=\"table dense\">" : "<div class=\"table\">");
    table.append("<table>\n<thead><tr>");
    IntStream.of(kept)
        .forEach(
            k -> table.append(cell("th", columns.get(k), columns.get(k).heading(), onPhones[k])));
    table.append("</tr></thead>\n<tbody>\n");
    for (List<Inline> row : grid.rows()) {
      table.append("<tr>");
      IntStream.of(kept)
          .forEach(k -> table.append(cell("td", columns.get(k), row.get(k), onPhones[k])));
      table.append("</tr>");
      table.append(under("<tr class=\"under wide\">", columns, row, always));
      table
          .append(under("<tr class=\"under narrow\" hidden>", columns, row, onPhones))
          .append('\n');
    }
    return table.append("</tbody></table></div>").toString();
  }

  private String cell(String tag, Block.Column column, Inline content, boolean wideOnly) {
    String classes = ((column.numeric() ? "number" : "") + (wideOnly ? " wide" : "")).strip();
    return "<"
        + tag
        + (classes.isEmpty() ? ">" : " class=\"" + classes + "\">")
        + inline(column.numeric() ? content.asNumber() : content, WIDE_CELL)
        + "</"
        + tag
        + ">";
  }

  /** A row's folded cells, each after its heading; empty if they all are. */
  private String under(
      String opening, List<Block.Column> columns, List<Inline> row, boolean[] folded) {
    StringJoiner line = new StringJoiner("; ");
    int span = 0;
    for (int k = 0; k < folded.length; k++) {
      Block.Column column = columns.get(k);
      String cell =
          folded[k]
              ? inline(column.numeric() ? row.get(k).asNumber() : row.get(k), NARROW_LINE)
              : "";
      span += folded[k] ? 0 : 1;
      if (!cell.isEmpty()) {
        line.add(
            column.role() == Role.REMARK
                ? cell
                : inline(column.heading(), NARROW_LINE) + ":\u00a0" + cell);
      }
    }
    return line.length() == 0
        ? ""
        : opening + "<td colspan=\"" + span + "\">" + line + "</td></tr>";
  }

  private String inline(List<Inline> parts, double room) {
    return each(parts, part -> inline(part, room));
  }

  private String inline(Inline part, double room) {
    if (part instanceof Inline.Text text) {
      return escaped(text.text());
    } else if (part instanceof Inline.Strong strong) {
      return element("strong", escaped(strong.text()));
    } else if (part instanceof Inline.Code code) {
      return element("code", escaped(code.text()));
    } else if (part instanceof Inline.UnitText unit) {
      return "<span class=\"unit\">" + escaped(UnitTypography.unit(unit.text())) + "</span>";
    } else if (part instanceof Inline.Named named) {
      return inline(named.in(names), room);
    } else if (part instanceof Inline.Phrase phrase) {
      return inline(phrase.parts(), room);
    }
    return math(((Inline.Formula) part).formula(), room);
  }

  /**
   * Browsers do not break a line inside MathML, so a formula is set as pieces that can wrap, and
   * once more for a phone if it needs smaller ones there.
   */
  private String math(Syntax formula, double room) {
    String wide = String.join("", Print.mathMl(formula, names::symbol, room));
    String narrow = String.join("", Print.mathMl(formula, names::symbol, NARROW_LINE));
    return wide.equals(narrow)
        ? "<span class=\"math\">" + wide + "</span>"
        : "<span class=\"math wide\">"
            + wide
            + "</span><span class=\"math narrow\" hidden>"
            + narrow
            + "</span>";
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
