package org.odekit.scenarios.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.scenarios.internal.cli.math.CalcCommand;
import org.odekit.scenarios.internal.cli.math.DsolveCommand;
import org.odekit.scenarios.internal.cli.math.IntegrateCommand;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.scenario.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code odekit} command. */
@Command(
    name = "odekit",
    description =
        "Solves ODE models in closed form where it can, numerically where it cannot, and answers questions about them.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionText.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  odekit run mixing-tank",
      "  odekit new mixing-tank > tank.yaml",
      "  odekit dsolve \"2y' + t*y = 2\" \"y(0) = 1\"",
      "%n'odekit COMMAND --help' shows a command's options."
    })
public final class Main {
  private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("run", RunCommand::new);
    COMMANDS.put("list", ListCommand::new);
    COMMANDS.put("new", NewCommand::new);
    COMMANDS.put("dsolve", DsolveCommand::new);
    COMMANDS.put("integrate", IntegrateCommand::new);
    COMMANDS.put("calc", CalcCommand::new);
    COMMANDS.put("completion", CompletionCommand::new);
  }

  private Main() {}

  /** The text of {@code --version}. */
  static final class VersionText implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"odekit " + Version.current()};
    }
  }

  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.exit(run(out, err, args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int status;
    try {
      status =
          commandLine(args)
              .setOut(out)
              .setErr(err)
              .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      status = crash(exhausted, out, err, args);
    }
    if (out.checkError() && status == ExitCode.OK) {
      err.println("odekit: the results could not all be written to standard output");
      status = ExitCode.SOFTWARE;
    }
    err.flush();
    return status;
  }

  /** Reading a command's annotations takes time, so only the one that is named is set up. */
  private static CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(new Main());
    boolean named =
        args.length > 0 && COMMANDS.containsKey(args[0]) && !args[0].equals("completion");
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::misuse)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof InputException fault) {
                command.getErr().println(PlainText.printable(fault.display()));
                return ExitCode.USAGE;
              }
              return crash(failure, command.getOut(), command.getErr(), args);
            });
  }

  private static int misuse(ParameterException misuse, String[] args) {
    CommandLine command = misuse.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    command.getErr().println(name + ": " + misuse.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(misuse, command.getErr())) {
      command.getErr().println("'" + name + " --help' shows what it takes.");
    }
    printJson(String.valueOf(misuse.getMessage()), command.getOut(), args);
    return ExitCode.USAGE;
  }

  private static int crash(Throwable failure, PrintWriter out, PrintWriter err, String[] args) {
    String message =
        failure instanceof OutOfMemoryError
            ? "there is not enough memory; allow more with ODEKIT_OPTS=-Xmx4g"
            : "this is a fault in odekit itself ("
                + failure
                + "); please report it with your input";
    err.println("odekit: " + message);
    if (Boolean.getBoolean("odekit.trace")) {
      failure.printStackTrace(err);
    }
    printJson(message, out, args);
    return ExitCode.SOFTWARE;
  }

  private static void printJson(String message, PrintWriter out, String[] args) {
    if (args[0].equals("run") && List.of(args).contains("--json")) {
      out.print(ResultsJson.error(message, Optional.empty()));
    }
  }
}
