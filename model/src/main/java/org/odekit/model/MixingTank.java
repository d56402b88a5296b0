package org.odekit.model;

/**
 * A stirred tank: {@code Q' = inflow*inflow_concentration - outflow*c}, with {@code c = Q/V}. The
 * outflow equals the inflow unless {@code model().parameter("outflow", ...)} says otherwise; any
 * parameter can be made to vary with time in the same way.
 */
public record MixingTank(
    Quantity volume, Quantity inflow, Quantity inflowConcentration, Quantity initialAmount)
    implements DomainModel {
  /** Throws {@link IllegalArgumentException} for an impossible value or a wrong dimension. */
  public MixingTank {
    model(volume, inflow, inflowConcentration, initialAmount).check();
  }

  @Override
  public Model model() {
    return model(volume, inflow, inflowConcentration, initialAmount);
  }

  private static Model model(
      Quantity volume, Quantity inflow, Quantity inflowConcentration, Quantity initialAmount) {
    return Model.predefined("mixing-tank")
        .parameter("volume", volume)
        .parameter("inflow", inflow)
        .parameter("inflow_concentration", inflowConcentration)
        .parameter("initial_amount", initialAmount);
  }
}
