package org.odekit.model;

/**
 * A well-mixed lake: {@code c' = (flow*(inflow_concentration - c) + load)/volume - decay_rate*c}.
 * The other parameters are 0 unless {@code model().parameter(...)} sets them.
 */
public record Lake(Quantity volume, Quantity flow, Quantity initialConcentration)
    implements DomainModel {
  /** Throws {@link IllegalArgumentException} for an impossible value or a wrong dimension. */
  public Lake {
    model(volume, flow, initialConcentration).check();
  }

  @Override
  public Model model() {
    return model(volume, flow, initialConcentration);
  }

  private static Model model(Quantity volume, Quantity flow, Quantity initialConcentration) {
    return Model.predefined("lake")
        .parameter("volume", volume)
        .parameter("flow", flow)
        .parameter("initial_concentration", initialConcentration);
  }
}
