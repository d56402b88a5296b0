package org.odekit.scenarios.internal.cli.math;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.scenarios.internal.input.DecodedText;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.symbolic.internal.calc.FormulaFault;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.calc.Reply;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** What integrate, calc and dsolve share: their options, batches, errors and exit statuses. */
@Command(sortOptions = false)
abstract class MathCommand implements Callable<Integer> {
  private static final int LARGEST_BATCH_MEGABYTES = 16;
  private static final double LONGEST_TIMEOUT = 1e6;

  private @Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print the answer as one line of JSON.")
  boolean json;

  @Option(names = "--latex", description = "Print formulas as LaTeX.")
  boolean latex;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "The longest time for each problem (default: " + Problems.DEFAULT_SECONDS + ").")
  double seconds = Problems.DEFAULT_SECONDS;

  @Option(
      names = "--batch",
      paramLabel = "FILE|-",
      description =
          "Solve one problem a line, from a file or standard input, and print a line of JSON for each.")
  @Nullable String batch;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Lets a formula start with a minus sign, even as -h*x does. */
  @Spec
  void attach(CommandSpec command) {
    command
        .parser()
        .unmatchedOptionsArePositionalParams(true)
        .posixClusteredShortOptionsAllowed(false);
    this.spec = command;
  }

  /** Takes the next argument as a formula, even if it starts as a short option does. */
  static final class AnyText implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The interface prescribes a Stack.
    public void consumeParameters(Stack<String> args, ArgSpec formulas, CommandSpec command) {
      formulas.<List<String>>getValue().add(args.pop());
    }
  }

  /** The texts on the command line. */
  abstract List<String> formulas();

  /** Solves the problem that these texts state. */
  abstract Reply solve(Problems problems, List<String> texts);

  /** Whether a problem may have several texts, which a line separates with semicolons. */
  boolean takesSeveral() {
    return false;
  }

  boolean showsSteps() {
    return false;
  }

  /** Throws {@link #misuse} if the command's own options do not fit together. */
  void checkOptions() {}

  final CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final ParameterException misuse(String message) {
    return new ParameterException(commandLine(), message);
  }

  @Override
  public Integer call() {
    checkArguments();
    checkOptions();
    try (Worker worker = new Worker(Duration.ofNanos((long) (seconds * 1e9)))) {
      return batch == null ? single(worker) : batch(worker, batch);
    }
  }

  private void checkArguments() {
    for (String text : formulas()) {
      if (text.matches("--[a-z]{2}[a-z-]*(=.*)?")) {
        throw new UnmatchedArgumentException(commandLine(), List.of(text));
      }
    }
    if (!(seconds > 0 && seconds <= LONGEST_TIMEOUT)) {
      throw misuse("--timeout must be more than 0 and at most 1000000 seconds");
    }
    if (formulas().isEmpty() == (batch == null)) {
      throw misuse(
          batch == null ? "a formula or --batch is needed" : "give a formula or --batch, not both");
    }
    if (formulas().size() > 1 && !takesSeveral()) {
      throw misuse("only one formula is taken; put it in quotes, as in \"x^2 + 1\"");
    }
  }

  /** The formulas of one problem, cut at semicolons if it may have several. */
  final List<String> parts(List<String> texts) {
    return takesSeveral()
        ? texts.stream()
            .flatMap(text -> Stream.of(text.split(";")))
            .filter(part -> !part.isBlank())
            .map(String::strip)
            .toList()
        : texts;
  }

  private Reply answer(Worker worker, List<String> texts) {
    List<String> parts = parts(texts);
    return parts.isEmpty()
        ? Reply.failure(Reply.Kind.ERROR, "there is no formula")
        : worker.run(problems -> solve(problems, parts));
  }

  private int single(Worker worker) {
    long start = System.nanoTime();
    Reply reply;
    try {
      reply = answer(worker, formulas());
    } catch (FormulaFault fault) {
      Place place =
          new Place(commandLine().getCommandName(), 1, fault.fault().at() + 1, fault.text());
      commandLine()
          .getErr()
          .println(
              new InputException(place, fault.fault().getMessage(), fault.fault().hint())
                  .display());
      commandLine().getErr().flush();
      if (json) {
        printJson(failure(fault), start);
      }
      return ExitCode.USAGE;
    }
    if (json) {
      printJson(reply, start);
    } else {
      new ReplyText(latex, showsSteps())
          .print(reply, commandLine().getOut(), commandLine().getErr());
    }
    return reply.kind().hasAnswer() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private int batch(Worker worker, String source) {
    try (BufferedReader lines = open(source)) {
      for (String line = lines.readLine();
          line != null && !commandLine().getOut().checkError();
          line = lines.readLine()) {
        long start = System.nanoTime();
        Reply reply;
        try {
          reply = answer(worker, List.of(line.replace("\uFEFF", "")));
        } catch (FormulaFault fault) {
          reply = failure(fault);
        }
        printJson(reply, start);
      }
      return ExitCode.OK;
    } catch (IOException | InvalidPathException unreadable) {
      commandLine().getErr().println(source + ": this cannot be read");
      commandLine().getErr().flush();
      return ExitCode.USAGE;
    }
  }

  /** Standard input is read as it comes, so that another program can wait for each answer. */
  private BufferedReader open(String source) throws IOException {
    if (source.equals("-")) {
      return new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    }
    DecodedText decoded = DecodedText.of(FileBytes.read(Path.of(source), LARGEST_BATCH_MEGABYTES));
    decoded.doubt().ifPresent(doubt -> commandLine().getErr().println("warning: " + doubt));
    commandLine().getErr().flush();
    return new BufferedReader(new StringReader(decoded.text()));
  }

  private static Reply failure(FormulaFault fault) {
    return Reply.failure(Reply.Kind.ERROR, fault.summary());
  }

  private void printJson(Reply reply, long start) {
    PrintWriter out = commandLine().getOut();
    out.println(new ReplyJson(latex, showsSteps()).line(reply, (System.nanoTime() - start) / 1e6));
    out.flush();
  }
}
