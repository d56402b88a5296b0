package org.odekit.symbolic.internal.definite.quadrature;

/** Bounds on what a quadrature's samples cannot show. */
interface QuadratureGuard {
  /** For a quadrature that only checks a result found in another way. */
  QuadratureGuard NONE =
      new QuadratureGuard() {
        @Override
        public double error(double a, double b, double wanted) {
          return 0;
        }

        @Override
        public double rounding(double a, double b) {
          return 0;
        }

        @Override
        public boolean isSettledFrom(double start) {
          return true;
        }

        @Override
        public double integralBeyond(double start) {
          return Double.POSITIVE_INFINITY;
        }
      };

  /** A bound on the error of Gauss's rule from a to b, which need not be better than is wanted. */
  double error(double a, double b, double wanted);

  /** What rounding in the integrand's values adds to that, which no smaller panel lessens. */
  double rounding(double a, double b);

  /** Whether the integrand keeps to its asymptotic behaviour from here to infinity. */
  boolean isSettledFrom(double start);

  /** A bound on the integral of the absolute value from here to infinity. */
  double integralBeyond(double start);
}
