package org.odekit.scenarios.internal.cli.math;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.chart.Field;
import org.odekit.scenarios.internal.draw.Images;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.ImageFormat;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.storage.WholeFile;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeReader;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Draws the direction field of one first-order equation, for {@code dsolve --chart}. */
final class FieldChart {
  /** How far the default window reaches from the starting point, or from the origin. */
  private static final double REACH = 4;

  private FieldChart() {}

  /** Draws equations and conditions that have already been read without fault. */
  static void write(List<String> texts, Optional<String> variable, List<Double> window, Path file) {
    ImageFormat format =
        Stream.of(ImageFormat.values())
            .filter(
                each -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + each.extension()))
            .findFirst()
            .orElseThrow(() -> fault("the file's name must end in .png, .svg or .pdf", ""));
    Figure figure = figure(texts, variable, window);
    Images.obstacle()
        .ifPresent(
            obstacle -> {
              throw fault(obstacle, "");
            });
    byte[] image = Images.of(figure, format);
    try {
      WholeFile.write(file, out -> out.write(image));
    } catch (IOException failure) {
      throw new InputException(
          Place.whole(file.toString()), "this cannot be written: " + FileBytes.reason(failure), "");
    }
  }

  private static Figure figure(List<String> texts, Optional<String> variable, List<Double> window) {
    List<Syntax> formulas = texts.stream().map(Parser::parse).toList();
    OdeReader reader = new OdeReader(formulas, variable, Sym::positive);
    formulas.forEach(reader::read);
    OdeSystem system = reader.system();
    Sym y = system.unknowns().get(0);
    Optional<Expr> slope =
        system.unknowns().size() == 1 && system.order(y) == 1
            ? LinearSystem.isolate(system.equations().get(0), y.primed(1))
            : Optional.empty();
    List<Sym> coordinates = List.of(system.x(), y);
    if (slope.isEmpty() || !coordinates.containsAll(slope.get().symbols())) {
      throw fault(
          "a direction field needs one first-order equation that gives the slope as a number",
          "Put numbers in place of any constants.");
    }
    if (!reader.conditions().jumps().isEmpty()) {
      throw fault("a direction field cannot show an impulse", "Leave the impulse out.");
    }
    Optional<double[]> start = start(reader.conditions());
    double[] centre = start.orElse(new double[2]);
    double[] low =
        window.isEmpty()
            ? new double[] {centre[0] - REACH, centre[1] - REACH}
            : new double[] {window.get(0), window.get(2)};
    double[] high =
        window.isEmpty()
            ? new double[] {centre[0] + REACH, centre[1] + REACH}
            : new double[] {window.get(1), window.get(3)};
    // Numerator and denominator apart, so that curves can pass through an upright tangent.
    Field field =
        new Field(
            coordinates,
            List.of(Algebra.denominator(slope.get()), Algebra.numerator(slope.get())),
            low,
            high);
    return new Figure(
        "field",
        String.join(", ", texts),
        List.of(field.panel(Axis.of(system.x().name(), ""), Axis.of(y.name(), ""), start)));
  }

  private static Optional<double[]> start(SideConditions conditions) {
    return conditions.readings().stream()
        .findFirst()
        .flatMap(
            reading ->
                LinearSystem.isolate(conditions.residuals().get(0), reading.symbol())
                    .map(
                        value ->
                            Stream.of(reading.at(), value)
                                .mapToDouble(part -> RealValue.of(part, symbol -> Double.NaN))
                                .toArray()))
        .filter(point -> Double.isFinite(point[0] + point[1]));
  }

  private static InputException fault(String cause, String hint) {
    return new InputException(Place.whole("--chart"), cause, hint);
  }
}
