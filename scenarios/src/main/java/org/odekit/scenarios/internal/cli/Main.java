package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.odekit.scenarios.internal.cli.math.CalcCommand;
import org.odekit.scenarios.internal.cli.math.DsolveCommand;
import org.odekit.scenarios.internal.cli.math.IntegrateCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code odekit} command. */
@Command(
    name = "odekit",
    mixinStandardHelpOptions = true,
    subcommands = {DsolveCommand.class, IntegrateCommand.class, CalcCommand.class})
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status =
        new CommandLine(new Main()).setOut(out).setErr(err).setExpandAtFiles(false).execute(args);
    out.flush();
    err.flush();
    return status;
  }
}
