package org.odekit.scenarios.internal.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code odekit completion}. */
@Command(
    name = "completion",
    description = "Prints a script that completes odekit's commands and options in bash or zsh.",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExample:%n",
    footer = "  source <(odekit completion)")
final class CompletionCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Override
  public void run() {
    CommandLine odekit = Objects.requireNonNull(spec).root().commandLine();
    odekit.getOut().print(AutoComplete.bash("odekit", odekit));
  }
}
