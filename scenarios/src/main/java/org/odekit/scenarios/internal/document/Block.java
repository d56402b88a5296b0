package org.odekit.scenarios.internal.document;

import java.util.List;
import org.odekit.symbolic.internal.syntax.Syntax;

/** One part of a report. All text is plain; each writer escapes it. */
public sealed interface Block {
  /** A heading: level 1 is the title. */
  record Heading(int level, String text) implements Block {}

  /** Running text. */
  record Paragraph(List<Inline> parts) implements Block {
    public static Paragraph of(String text) {
      return new Paragraph(List.of(new Inline.Text(text)));
    }
  }

  /** Formulas, each on a line of its own. */
  record Equations(List<Syntax> formulas) implements Block {}

  /** A list; a numbered one is a derivation. */
  record Items(List<List<Inline>> items, boolean numbered) implements Block {}

  /** Things that the reader must not miss. */
  record Warnings(List<String> items) implements Block {}

  /** A table. */
  record Grid(List<Column> columns, List<List<Inline>> rows) implements Block {}

  /** A column of a table. */
  record Column(Inline heading, Role role) {
    /** Numbers are set flush right; remarks give way on a narrow page. */
    public enum Role {
      TEXT,
      NUMBER,
      REMARK
    }

    public Column(String heading, boolean numeric) {
      this(new Inline.Text(heading), numeric ? Role.NUMBER : Role.TEXT);
    }

    public boolean numeric() {
      return role == Role.NUMBER;
    }
  }

  /** A chart, as the file to link to and as the SVGs to embed for wide and narrow pages. */
  record Picture(String description, String file, String svg, String narrowSvg) implements Block {}

  /** A file's text, shown as it is. */
  record Listing(String language, String text) implements Block {}
}
