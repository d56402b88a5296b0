package org.odekit.scenarios.internal.cli.math;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.calc.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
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

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Also draw a first-order equation's direction field, as .png, .svg or .pdf.")
  @Nullable Path chart;

  @Option(
      names = "--window",
      split = ",",
      paramLabel = "X0,X1,Y0,Y1",
      hideParamSyntax = true,
      description = "The part of the plane that --chart shows.")
  List<Double> window = new ArrayList<>();

  @Override
  void checkOptions() {
    if (chart != null && batch != null) {
      throw misuse("--chart draws one equation, not a batch");
    }
    if (!window.isEmpty()
        && (chart == null
            || window.size() != 4
            || !isRange(window.get(0), window.get(1))
            || !isRange(window.get(2), window.get(3)))) {
      throw misuse(
          "--window goes with --chart, and takes two rising ranges, as in --window=-2,2,0,5");
    }
  }

  private static boolean isRange(double from, double to) {
    return from < to && Double.isFinite(to - from);
  }

  /** The field is drawn even where there is no closed form, which is when it helps most. */
  @Override
  public Integer call() {
    int status = super.call();
    if (chart != null && status != ExitCode.USAGE) {
      FieldChart.write(parts(formulas), Optional.ofNullable(variable), window, chart);
    }
    return status;
  }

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
