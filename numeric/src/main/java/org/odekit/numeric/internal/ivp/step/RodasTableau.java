package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;

/**
 * The coefficients of Steinebach's Rodas5P, a stiffly accurate Rosenbrock method of order 5.
 *
 * <p>With {@code W = I/(GAMMA h) - J}, stage i solves {@code W k_i = f(t + time(i) h, y + sum
 * state(i)[j] k_j) + sum coupling(i)[j] k_j/h + drift(i) h df/dt}. The last stage is both the last
 * correction of the result and the estimate of its error.
 */
final class RodasTableau {
  static final int ORDER = 5;
  static final int STAGES = 8;
  static final double GAMMA = 0.21193756319429014;

  /** The bulges of the {@link DenseOutput} that are not zero. */
  static final int BULGES = 3;

  /** Where in a step the dense output is checked. */
  static final double CHECKPOINT = 0.4;

  private static final double[] TIMES = {
    0, 0.6358126895828704, 0.4095798393397535, 0.9769306725060716, 0.4288403609558664, 1, 1, 1
  };
  private static final double[] DRIFTS = {
    GAMMA, -0.42387512638858027, -0.3384627126235924, 1.8046452872882734, 2.325825639765069, 0, 0, 0
  };

  /** From the sixth stage on, each state is the one before plus the last stage. */
  private static final double[][] STATES = {
    {},
    {3},
    {2.849394379747939, 0.45842242204463923},
    {-6.954028509809101, 2.489845061869568, -10.358996098473584},
    {2.8029986275628964, 0.5072464736228206, -0.3988312541770524, -0.04721187230404641},
    {
      -7.502846399306121,
      2.561846144803919,
      -11.627539656261098,
      -0.18268767659942256,
      0.030198172008377946,
      1,
      1,
      1
    }
  };

  private static final double[][] COUPLINGS = {
    {},
    {-14.155112264123755},
    {-17.97296035885952, -2.859693295451294},
    {147.12150275711716, -1.41221402718213, 71.68940251302358},
    {165.43517024871676, -0.4592823456491126, 42.90938336958603, -5.961986721573306},
    {
      24.854864614690072,
      -3.0009227002832186,
      47.4931110020768,
      5.5814197821558125,
      -0.6610691825249471
    },
    {
      30.91273214028599,
      -3.1208243349937974,
      77.79954646070892,
      34.28646028294783,
      -19.097331116725623,
      -28.087943162872662
    },
    {
      37.80277123390563,
      -3.2571969029072276,
      112.26918849496327,
      66.9347231244047,
      -40.06618937091002,
      -54.66780262877968,
      -9.48861652309627
    }
  };

  /** The weights of d_i in {@code y0 + s (y1 - y0 + (1 - s)(d0 + s d1 + s^2 d2))}. */
  private static final double[][] DENSE = {
    {
      25.948786856663858,
      -2.5579724845846235,
      10.433815404888879,
      -2.3679251022685204,
      0.524948541321073,
      1.1241088310450404,
      0.4272876194431874,
      -0.17202221070155493
    },
    {
      -9.91568850695171,
      -0.9689944594115154,
      3.0438037242978453,
      -24.495224566215796,
      20.176138334709044,
      15.98066361424651,
      -6.789040303419874,
      -6.710236069923372
    },
    {
      11.419903575922262,
      2.8879645146136994,
      72.92137995996029,
      80.12511834622643,
      -52.072871366152654,
      -59.78993625266729,
      -0.15582684282751913,
      4.883087185713722
    }
  };

  private RodasTableau() {}

  static double time(int stage) {
    return TIMES[stage];
  }

  static double drift(int stage) {
    return DRIFTS[stage];
  }

  /** The weights of the earlier stages in a stage's state; {@link #STAGES} gives the result's. */
  static double[] state(int stage) {
    return Arrays.copyOf(STATES[Math.min(stage, STATES.length - 1)], stage);
  }

  static double[] coupling(int stage) {
    return COUPLINGS[stage].clone();
  }

  /** The weights of the stages in a bulge. */
  static double[] bulge(int k) {
    double[] weights = new double[STAGES];
    Arrays.setAll(
        weights, j -> k == 0 ? DENSE[0][j] : k == 1 ? DENSE[1][j] + DENSE[2][j] : -DENSE[2][j]);
    return weights;
  }

  /** Their weights in the dense output's rise at the checkpoint, or else in its slope there. */
  static double[] checked(boolean slope) {
    double[] ends = state(STAGES);
    double[] weights = new double[STAGES];
    for (int j = 0; j < STAGES; j++) {
      double[] bulges = {bulge(0)[j], bulge(1)[j], bulge(2)[j], 0, 0, 0};
      weights[j] =
          slope
              ? DenseOutput.slope(0, ends[j], bulges, 0, CHECKPOINT)
              : DenseOutput.value(0, ends[j], bulges, 0, CHECKPOINT);
    }
    return weights;
  }
}
