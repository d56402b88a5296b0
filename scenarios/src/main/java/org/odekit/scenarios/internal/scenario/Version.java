package org.odekit.scenarios.internal.scenario;

import java.util.Objects;

/** odekit's version, from its jar. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
