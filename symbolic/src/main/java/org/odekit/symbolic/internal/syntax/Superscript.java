package org.odekit.symbolic.internal.syntax;

/** Whole numbers in raised characters, as in m⁻². */
public final class Superscript {
  /** In order, from zero. */
  public static final String DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private static final String RAISED = DIGITS + "⁻";
  private static final String PLAIN = "0123456789-";

  private Superscript() {}

  public static String raised(String plain) {
    return translated(plain, PLAIN, RAISED);
  }

  public static String plain(String raised) {
    return translated(raised, RAISED, PLAIN);
  }

  private static String translated(String text, String from, String to) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int place = from.indexOf(chars[i]);
      chars[i] = place < 0 ? chars[i] : to.charAt(place);
    }
    return new String(chars);
  }
}
