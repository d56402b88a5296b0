package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.run.FailureText;

/** Tells the user what went wrong, never with a stack trace, and gives the exit status. */
public final class Exit {
  static final int DONE = 0;
  static final int NO_SOLUTION = 1;
  static final int BAD_INPUT = 2;

  private Exit() {}

  public static int report(Throwable failure, PrintWriter out, PrintWriter err, String[] args) {
    if (failure instanceof InputException fault) {
      err.println(PlainText.printable(fault.display()));
      printJson(
          fault.cause() + (fault.hint().isEmpty() ? "" : ". " + fault.hint()),
          Optional.of(fault.place()),
          out,
          args);
      return BAD_INPUT;
    }
    String message = FailureText.of(failure);
    err.println("odekit: " + PlainText.printable(message));
    if (Boolean.getBoolean("odekit.trace")) {
      failure.printStackTrace(err);
    }
    printJson(message, Optional.empty(), out, args);
    return NO_SOLUTION;
  }

  /** {@code run --json} prints JSON whatever happens. */
  static void printJson(String message, Optional<Place> place, PrintWriter out, String[] args) {
    if (args.length > 0 && args[0].equals("run") && List.of(args).contains("--json")) {
      out.print(ResultsJson.error(message, place));
    }
  }
}
