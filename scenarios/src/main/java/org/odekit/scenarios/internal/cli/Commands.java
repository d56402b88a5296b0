package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.scenarios.internal.cli.math.CalcCommand;
import org.odekit.scenarios.internal.cli.math.DsolveCommand;
import org.odekit.scenarios.internal.cli.math.IntegrateCommand;
import org.odekit.scenarios.internal.scenario.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and their options, as picocli reads them. */
@Command(
    name = "odekit",
    description =
        "Solves ODE models in closed form where it can, numerically where it cannot, and answers questions about them.",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.VersionText.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  odekit run mixing-tank",
      "  odekit new mixing-tank > tank.yaml",
      "  odekit explore tank.yaml",
      "  odekit dsolve \"2y' + t*y = 2\" \"y(0) = 1\"",
      "%n'odekit COMMAND --help' shows a command's options."
    })
final class Commands {
  private Commands() {}

  /** The text of {@code --version}. */
  static final class VersionText implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"odekit " + Version.current()};
    }
  }

  static int execute(PrintWriter out, PrintWriter err, String[] args) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("run", new RunCommand(out, err));
    commands.put("explore", new ExploreCommand(out, err));
    commands.put("list", new ListCommand());
    commands.put("new", new NewCommand());
    commands.put("dsolve", new DsolveCommand());
    commands.put("integrate", new IntegrateCommand());
    commands.put("calc", new CalcCommand());
    // Reading a command's annotations takes time, so only the one that is named is set up.
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(List.of(args[0]));
    } else {
      commands.put("completion", new CompletionCommand());
    }
    CommandLine line = new CommandLine(new Commands());
    commands.forEach(line::addSubcommand);
    return line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Commands::misuse)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> Exit.report(failure, out, err, args))
        .execute(args.length == 0 ? new String[] {"--help"} : args);
  }

  private static int misuse(ParameterException misuse, String[] args) {
    CommandLine command = misuse.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    command.getErr().println(name + ": " + misuse.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(misuse, command.getErr())) {
      command.getErr().println("'" + name + " --help' shows what it takes.");
    }
    Exit.printJson(String.valueOf(misuse.getMessage()), Optional.empty(), command.getOut(), args);
    return Exit.BAD_INPUT;
  }
}
