import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.odekit.model.Model;
import org.odekit.model.Quantity;
import org.odekit.scenarios.CompiledModel;
import org.odekit.scenarios.Study;

/**
 * Times a compiled model beside a hand-written Hipparchus loop, on one thread. The model, Lotka and
 * Volterra's, has no closed form, so both integrate. Each is shown with its error, as speed means
 * nothing at unequal accuracy.
 */
public final class CompiledBenchmark {
  private static final int CASES = 10_000;
  private static final int ROUNDS = 8;
  private static final double END = 20;

  private CompiledBenchmark() {}

  public static void main(String[] args) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] cases =
        Stream.generate(() -> new double[] {random.nextDouble(1, 2), random.nextDouble(2, 4)})
            .limit(CASES)
            .toArray(double[][]::new);
    double[][] exact = eachOf(byHand(1e-14)).apply(cases);
    Model model =
        Model.of("x' = a*x - x*y", "y' = x*y - c*y")
            .conditions("x(0) = 1", "y(0) = 1")
            .parameter("a", "1.5")
            .parameter("c", "3")
            .span(Quantity.of(END));
    for (double rtol : new double[] {1e-6, 1e-10}) {
      CompiledModel compiled =
          Study.of(model)
              .relativeTolerance(rtol)
              .ask("prey", "x(20)")
              .compile(List.of("a", "c"), List.of("prey"));
      System.out.println("rtol " + rtol);
      time("Hipparchus, by hand", eachOf(byHand(rtol)), cases, exact);
      time("apply", eachOf(compiled::apply), cases, exact);
      time("applyAll", compiled::applyAll, cases, exact);
    }
  }

  private static UnaryOperator<double[]> byHand(double rtol) {
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, END, rtol / 1000, rtol);
    return values -> {
      double a = values[0];
      double c = values[1];
      OrdinaryDifferentialEquation equations =
          new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
              return 2;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
              return new double[] {a * y[0] - y[0] * y[1], y[0] * y[1] - c * y[1]};
            }
          };
      ODEState start = new ODEState(0, new double[] {1, 1});
      return new double[] {integrator.integrate(equations, start, END).getPrimaryState()[0]};
    };
  }

  private static UnaryOperator<double[][]> eachOf(UnaryOperator<double[]> one) {
    return cases -> Stream.of(cases).map(one).toArray(double[][]::new);
  }

  /** The best round, in this thread's processor time. */
  private static void time(
      String name, UnaryOperator<double[][]> work, double[][] cases, double[][] exact) {
    long best = Long.MAX_VALUE;
    double error = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      double[][] answers = work.apply(cases);
      best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
      for (int i = 0; i < CASES; i++) {
        error = Math.max(error, Math.abs(answers[i][0] / exact[i][0] - 1));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "  %-20s %7.1f us a case, worst relative error %.0e%n",
        name,
        best / 1e3 / CASES,
        error);
  }
}
