package org.odekit.scenarios.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Writes blocks as Markdown, with LaTeX formulas and links to the charts. */
public final class Markdown {
  /** The ems of a displayed formula's line. */
  private static final double LINE = 50;

  private final Nomenclature names;

  private Markdown(Nomenclature names) {
    this.names = names;
  }

  public static String of(List<Block> blocks, Nomenclature names) {
    return blocks.stream()
        .map(new Markdown(names)::block)
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private String displayed(Syntax formula) {
    List<String> lines = Print.latexLines(formula, names::symbol, LINE);
    return lines.size() == 1
        ? lines.get(0)
        : "\\begin{aligned}\n&" + String.join(" \\\\\n&\\qquad {}", lines) + "\n\\end{aligned}";
  }

  private String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return "#".repeat(heading.level()) + " " + escaped(heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      return inline(paragraph.parts());
    } else if (block instanceof Block.Equations equations) {
      return equations.formulas().stream()
          .map(formula -> "$$\n" + displayed(formula) + "\n$$")
          .collect(Collectors.joining("\n\n"));
    } else if (block instanceof Block.Items list) {
      return IntStream.range(0, list.items().size())
          .mapToObj(i -> (list.numbered() ? (i + 1) + ". " : "- ") + inline(list.items().get(i)))
          .collect(Collectors.joining("\n"));
    } else if (block instanceof Block.Warnings warnings) {
      return warnings.items().stream()
          .map(item -> "- " + escaped(item))
          .collect(Collectors.joining("\n"));
    } else if (block instanceof Block.Grid grid) {
      return grid(grid);
    } else if (block instanceof Block.Picture picture) {
      return "![" + escaped(picture.description()) + "](" + picture.file() + ")";
    }
    Block.Listing listing = (Block.Listing) block;
    String fence = fence(listing.text(), 3);
    return fence + listing.language() + "\n" + listing.text().stripTrailing() + "\n" + fence;
  }

  private String grid(Block.Grid grid) {
    List<Stream<String>> rows = new ArrayList<>();
    rows.add(grid.columns().stream().map(column -> cell(column, column.heading())));
    rows.add(grid.columns().stream().map(column -> column.numeric() ? "---:" : "---"));
    for (List<Inline> row : grid.rows()) {
      rows.add(
          IntStream.range(0, row.size()).mapToObj(k -> cell(grid.columns().get(k), row.get(k))));
    }
    return rows.stream()
        .map(cells -> cells.collect(Collectors.joining(" | ", "| ", " |")))
        .collect(Collectors.joining("\n"));
  }

  private String cell(Block.Column column, Inline content) {
    return inline(List.of(column.numeric() ? content.asNumber() : content))
        .replace("\\left|", "\\left\\vert ")
        .replace("\\right|", "\\right\\vert ")
        .replace("|", "\\|");
  }

  private String inline(List<Inline> parts) {
    StringBuilder line = new StringBuilder();
    for (Inline part : parts) {
      if (part instanceof Inline.Text text) {
        line.append(escaped(text.text()));
      } else if (part instanceof Inline.Strong strong) {
        line.append("**").append(escaped(strong.text())).append("**");
      } else if (part instanceof Inline.Code code) {
        String fence = fence(code.text(), 1);
        String pad = fence.length() > 1 ? " " : "";
        line.append(fence)
            .append(pad)
            .append(code.text().replaceAll("\\R", " "))
            .append(pad)
            .append(fence);
      } else if (part instanceof Inline.UnitText unit) {
        line.append(escaped(UnitTypography.unit(unit.text())));
      } else if (part instanceof Inline.Named named) {
        line.append(inline(List.of(named.in(names))));
      } else if (part instanceof Inline.Phrase phrase) {
        line.append(inline(phrase.parts()));
      } else {
        line.append('$')
            .append(Print.latex(((Inline.Formula) part).formula(), names::symbol))
            .append('$');
      }
    }
    return line.toString();
  }

  /** More backticks than any run of them in the text. */
  private static String fence(String text, int least) {
    int longest =
        Pattern.compile("`+")
            .matcher(text)
            .results()
            .mapToInt(run -> run.end() - run.start())
            .max()
            .orElse(0);
    return "`".repeat(Math.max(least, longest + 1));
  }

  /** An underscore inside a word has no meaning in Markdown, so names keep theirs. */
  private static String escaped(String text) {
    return text.replaceAll("\\R", " ")
        .replaceAll("[\\\\`*\\[\\]<>&$#~]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0");
  }
}
