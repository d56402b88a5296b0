package org.odekit.scenarios.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point of the {@code odekit} command. */
public final class Main {
  private Main() {}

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
      RunCommand usual = new RunCommand(out, err);
      status = usual.takesPlainly(args) ? usual.call() : Commands.execute(out, err, args);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      status = Exit.report(failure, out, err, args);
    }
    if (out.checkError() && status == Exit.DONE) {
      err.println("odekit: the results could not all be written to standard output");
      status = Exit.NO_SOLUTION;
    }
    err.flush();
    return status;
  }
}
