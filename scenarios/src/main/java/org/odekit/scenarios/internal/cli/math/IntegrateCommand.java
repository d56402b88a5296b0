package org.odekit.scenarios.internal.cli.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.calc.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code odekit integrate}. */
@Command(
    name = "integrate",
    description = "Finds an antiderivative, or a definite integral.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  odekit integrate \"x*sin(a*x)\" --steps",
      "  odekit integrate \"exp(-u^2)\" --from -inf --to inf",
      "  odekit integrate \"a*b/(a + b)\" --var a"
    })
public final class IntegrateCommand extends MathCommand {
  @Parameters(
      parameterConsumer = AnyText.class,
      paramLabel = "INTEGRAND",
      description = "Names other than the variable are positive.")
  List<String> formulas = new ArrayList<>();

  @Option(
      names = "--var",
      paramLabel = "NAME",
      description = "The variable (default: x, else t, else the only name).")
  @Nullable String variable;

  @Option(names = "--from", paramLabel = "FORMULA", description = "The lower bound; may be -inf.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "FORMULA", description = "The upper bound; may be inf.")
  @Nullable String to;

  @Option(names = "--steps", description = "Show the methods used.")
  boolean steps;

  @Override
  List<String> formulas() {
    return formulas;
  }

  @Override
  boolean showsSteps() {
    return steps;
  }

  @Override
  void checkOptions() {
    if ((from == null) != (to == null)) {
      throw misuse("a definite integral needs both --from and --to");
    }
  }

  @Override
  Reply solve(Problems problems, List<String> texts) {
    List<String> bounds = from == null || to == null ? List.of() : List.of(from, to);
    return problems.integrate(texts.get(0), Optional.ofNullable(variable), bounds);
  }
}
