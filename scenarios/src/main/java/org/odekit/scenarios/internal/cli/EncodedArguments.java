package org.odekit.scenarios.internal.cli;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/**
 * The entry point for {@code odekit.ps1}, which sends the arguments as one word of Base64. Sent
 * plainly, they would lose their double quotes in Windows PowerShell, and {@code java.exe} would
 * take {@code 2*x} for a pattern of file names and drop the letters that its code page lacks.
 */
public final class EncodedArguments {
  private EncodedArguments() {}

  public static void main(String[] args) {
    Main.main(decode(String.join("", args)));
  }

  /** The word holds UTF-8 text, in which a null character ends each argument. */
  static String[] decode(String word) {
    String[] parts =
        new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_8).split("\0", -1);
    return Arrays.copyOf(parts, parts.length - 1);
  }
}
