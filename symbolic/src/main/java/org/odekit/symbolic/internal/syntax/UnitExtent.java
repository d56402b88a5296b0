package org.odekit.symbolic.internal.syntax;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where a unit ends inside a formula. A unit is a chain of atoms, such as {@code m^2} or
 * {@code (kg K)}, and it ends before the first link that reads as part of the formula.
 */
final class UnitExtent {
  static final String SIGNS = "%‰°º℃℉$€£¥₹";

  private static final String MAY_FOLLOW = ",)]*/+-<>=!≤≥≠\0";
  private static final String ATOM_CHARACTER = "[\\p{L}\\p{No}\\d_⁻" + SIGNS + "]";
  private static final String EXPONENT =
      "(?:\\^|\\*\\*)(?:-?\\d++(?:\\.\\d++)?|\\([-\\d./]++\\))|(?<=\\p{L})-[1-9](?![\\d*^(]|\\.\\d)";
  private static final Pattern ATOM_REST =
      Pattern.compile("(?:" + ATOM_CHARACTER + "++|" + EXPONENT + "){0,8}+");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_₀-₉]*+");
  private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "for");

  /** Longer than any unit, so that no scan is long. */
  private static final int FARTHEST = 200;

  /** Units that are taken after any slash. Another word there is more likely a forgotten name. */
  private static final Set<String> TIMES =
      Set.of("s sec second min minute h hr hour d day wk week mo month yr year".split(" "));

  private final String text;
  private final Vocabulary words;

  UnitExtent(String text, Vocabulary words) {
    this.text = text;
    this.words = words;
  }

  /**
   * The end of a unit that starts here. What is malformed runs to the next space, so that it is
   * refused as a whole.
   *
   * @param alone whether the quantity is taken for a whole value, which leaves less doubt
   */
  int from(int start, boolean alone) {
    int first = atomEnd(start);
    int end = afterLinks(text.substring(start, first), first, alone);
    if (MAY_FOLLOW.indexOf(charAt(end)) < 0 && !text.startsWith("..", end)) {
      while (end < text.length() && !Character.isWhitespace(charAt(end))) {
        end++;
      }
    }
    return end;
  }

  /** The end of the links that follow a unit's first atom; with none, the unit is a rate. */
  int afterLinks(String head, int headEnd, boolean alone) {
    int end = headEnd;
    boolean divided = false;
    while (end < headEnd + FARTHEST) {
      int sign = afterSpaces(end);
      boolean per = sign > end && text.startsWith("per ", sign);
      char operator = per ? '/' : "*/.-".indexOf(charAt(sign)) >= 0 ? charAt(sign) : ' ';
      int start = operator == ' ' ? sign : afterSpaces(sign + (per ? 3 : 1));
      int next = atomEnd(start);
      if (next == start || start == end || "(['".indexOf(charAt(next)) >= 0) {
        break;
      }
      String atom = text.substring(start, next);
      boolean begun = !head.isEmpty() || end > headEnd;
      boolean fits;
      if (operator == ' ') {
        fits =
            begun
                && mayFollowASpace(atom, next)
                && words.isUnit(head + text.substring(headEnd, next));
      } else if (begun && start == end + 1) {
        fits = joinsDirectly(operator, atom, divided) && !isMeantAsAName(operator, atom);
      } else {
        fits =
            per
                ? words.isUnit(atom)
                : operator == '/' && isRate(atom, sign > end && start == sign + 1, alone);
      }
      if (!fits) {
        break;
      }
      divided |= operator == '/';
      end = next;
    }
    return end;
  }

  /** An {@code in} with more after it asks for a conversion; it is no inch. */
  private boolean mayFollowASpace(String atom, int atomEnd) {
    int later = afterSpaces(atomEnd);
    return !Character.isDigit(atom.charAt(0))
        && atom.charAt(0) != '('
        && !KEYWORDS.contains(atom)
        && !(atom.equals("in") && atomEnd(later) > later);
  }

  private boolean isMeantAsAName(char operator, String atom) {
    Matcher word = WORD.matcher(atom);
    return (operator == '*' || operator == '/')
        && word.lookingAt()
        && words.declares(word.group())
        && words.endsUnit().test(word.group());
  }

  private boolean joinsDirectly(char operator, String atom, boolean divided) {
    if (Character.isDigit(atom.charAt(0))) {
      return operator != '-' && operator != '.' && words.isUnit(atom);
    }
    boolean named = holdsAName(atom);
    return switch (operator) {
      case '.' -> words.isUnit(atom);
      case '-' -> !named && atom.charAt(0) != '(' && words.isUnit(atom);
      default ->
          // An unknown word stays in the unit, where it is most likely misspelt.
          !(named
                  || (atom.charAt(0) == '('
                      && !Character.isLetter(atom.charAt(1))
                      && atom.charAt(1) != '°'))
              || (words.isUnit(atom) && !(named && divided && operator == '*'));
    };
  }

  /** A slash with a space before it and none after it is how data sheets print a rate. */
  private boolean isRate(String atom, boolean spacedAsOne, boolean alone) {
    Matcher word = WORD.matcher(atom);
    boolean ofTime = word.lookingAt() && TIMES.contains(word.group()) && (alone || word.end() > 1);
    return (ofTime || (spacedAsOne && word.find(0) && !Character.isDigit(atom.charAt(0))))
        && !holdsAName(atom)
        && words.isUnit(atom);
  }

  boolean holdsAName(String unit) {
    return WORD.matcher(unit)
        .results()
        .map(MatchResult::group)
        .anyMatch(word -> words.declares(word) || Lowering.constant(word).isPresent());
  }

  private int atomEnd(int start) {
    int end = start;
    if (charAt(start) == '(') {
      int depth = 0;
      do {
        depth += charAt(end) == '(' ? 1 : charAt(end) == ')' ? -1 : 0;
        end++;
      } while (depth > 0 && end < text.length() && end < start + FARTHEST);
      if (depth > 0) {
        return start;
      }
    }
    Matcher rest = ATOM_REST.matcher(text).region(end, text.length());
    return rest.lookingAt() ? rest.end() : end;
  }

  private int afterSpaces(int start) {
    int end = start;
    while (Character.isWhitespace(charAt(end))) {
      end++;
    }
    return end;
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }
}
