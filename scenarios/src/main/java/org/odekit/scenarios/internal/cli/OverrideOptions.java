package org.odekit.scenarios.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.scenario.Overrides;
import picocli.CommandLine.Option;

/** The options that change a scenario, for every command that runs one. */
public final class OverrideOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a parameter another value. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "auto|exact|numeric",
      description = "Insist on a closed form, or do without one.")
  Problem.@Nullable Method method;

  public Overrides overrides() {
    return new Overrides(settings, Optional.ofNullable(method));
  }
}
