package org.odekit.scenarios.internal.figure;

import java.util.Locale;

/** The kinds of file that a chart is saved as. */
public enum ImageFormat {
  PNG,
  SVG,
  PDF;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
