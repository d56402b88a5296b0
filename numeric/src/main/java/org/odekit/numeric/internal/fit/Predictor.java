package org.odekit.numeric.internal.fit;

import java.util.Optional;

/** A model's values for some measurements, as a function of its parameters. */
public interface Predictor {
  /** One finite value for each measurement; empty where the model has none. */
  Optional<double[]> values(double[] parameters);

  /** The values' derivatives, a row for each parameter; empty if one is not finite. */
  Optional<double[][]> derivatives(double[] parameters);

  /** The relative error of the derivatives, below which no direction can be told from another. */
  double accuracy();

  /** How many more parameters it fitted by itself to give its last values. */
  default int hiddenParameters() {
    return 0;
  }
}
