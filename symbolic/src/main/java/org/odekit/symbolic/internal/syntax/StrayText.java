package org.odekit.symbolic.internal.syntax;

import java.util.Map;

/** Says what is wrong with text that the grammar has no place for, and what was likely meant. */
final class StrayText {
  private static final Map<String, String> MEANT =
      Map.of(
          "'", "A prime follows a name, as in y'.",
          "|", "Write abs(x) for |x|, and 'or' for ||.",
          "&", "Write 'and' between conditions.",
          "!", "Write 'not' before a condition, != for unequal, and gamma(n + 1) for n!.",
          "?", "Write if(condition, a, b).",
          "{", "Use round brackets to group terms.",
          ";", "Part arguments with commas, and give each equation a line of its own.",
          ":", "Write a range as i = 1..n.",
          "%", "Write mod(a, b) for a remainder; a percent sign follows a number.");

  private StrayText() {}

  static SyntaxException at(Cursor cursor, Vocabulary words) {
    int at = cursor.next();
    char found = cursor.peek();
    String before = cursor.since(0);
    if (found == ','
        && before.matches("(?s).*\\d")
        && cursor.take(",")
        && cursor.seesNumber()
        && !cursor.spaceFollows()) {
      String whole = before.replaceFirst("(?s)^.*\\D", "");
      String rest = cursor.number();
      return new SyntaxException(
          at,
          "the comma in '" + whole + "," + rest + "' is ambiguous",
          "Write " + whole + rest + " or " + whole + "." + rest + ".");
    }
    if (found == ')' || found == ']') {
      return new SyntaxException(
          at, "this '" + found + "' closes no bracket", "Remove it, or add the opening one.");
    }
    if (cursor.seesWord("for")) {
      return new SyntaxException(
          at,
          "a range cannot stand here in this form",
          "An equation, condition, parameter or definition may end as in 'for i = 1..n'.");
    }
    if (cursor.seesWord("if") && cursor.spaceFollows()) {
      return new SyntaxException(at, "'if' cannot follow a value", "Write if(condition, a, b).");
    }
    String next = cursor.text().substring(at, new UnitExtent(cursor.text(), words).from(at, false));
    if (cursor.seesName() && before.endsWith(")") && !words.declares(next) && words.isUnit(next)) {
      return new SyntaxException(
          at, "a unit follows only a number", "Write (...)*(1 " + next + ").");
    }
    if ((cursor.seesName() && !cursor.seesKeyword()) || cursor.seesNumber() || found == '(') {
      return new SyntaxException(
          at,
          "an operator is missing here",
          cursor.seesNumber() && before.matches("(?s).*\\d")
              ? "Write a number without spaces, and * to multiply."
              : "Write * to multiply, and brackets round a function's argument.");
    }
    String shown =
        Character.isISOControl(found) || Character.isSurrogate(found)
            ? String.format("U+%04X", (int) found)
            : "'" + found + "'";
    return new SyntaxException(
        at, shown + " does not belong here", MEANT.getOrDefault(String.valueOf(found), ""));
  }
}
