package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.output.ResultsJson;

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
    String message =
        "this is a fault in odekit itself (" + failure + "); please report it with your input";
    if (failure instanceof UnsolvableException) {
      message = String.valueOf(failure.getMessage());
    } else if (!(failure instanceof RuntimeException || failure instanceof Error)) {
      // A checked exception is a failure of the surroundings, such as a cluster's.
      message = failure.toString().lines().findFirst().orElseThrow();
    } else if (failure instanceof OutOfMemoryError) {
      message = "there is not enough memory; allow more with ODEKIT_OPTS=-Xmx4g";
    }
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
