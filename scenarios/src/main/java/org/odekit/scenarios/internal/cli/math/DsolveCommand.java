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

/** {@code odekit dsolve}. */
@Command(
    name = "dsolve",
    description = "Solves differential equations, with or without conditions.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  odekit dsolve \"2y' + t*y = 2\" \"y(0) = 1\"",
      "  odekit dsolve \"y'' + w^2*y = cos(x)\" --steps",
      "  odekit dsolve \"u' = v\" \"v' = -u\" --var t",
      "%nIn a batch, semicolons separate the equations and conditions of one problem."
    })
public final class DsolveCommand extends MathCommand {
  @Parameters(
      parameterConsumer = AnyText.class,
      paramLabel = "EQUATION",
      description = "Equations and conditions. Free constants are positive.")
  List<String> formulas = new ArrayList<>();

  @Option(names = "--var", paramLabel = "NAME", description = "The independent variable.")
  @Nullable String variable;

  @Option(names = "--steps", description = "Show the methods used.")
  boolean steps;

  @Override
  List<String> formulas() {
    return formulas;
  }

  @Override
  boolean takesSeveral() {
    return true;
  }

  @Override
  boolean showsSteps() {
    return steps;
  }

  @Override
  Reply solve(Problems problems, List<String> texts) {
    return problems.dsolve(texts, Optional.ofNullable(variable));
  }
}
