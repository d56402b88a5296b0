package org.odekit.model;

/** Exponential decay: {@code Q' = -rate*Q}, with {@code rate = ln(2)/half_life}. */
public record Decay(Quantity initialAmount, Quantity halfLife) implements DomainModel {
  /** Throws {@link IllegalArgumentException} for an impossible value or a wrong dimension. */
  public Decay {
    model(initialAmount, halfLife).check();
  }

  @Override
  public Model model() {
    return model(initialAmount, halfLife);
  }

  private static Model model(Quantity initialAmount, Quantity halfLife) {
    return Model.predefined("decay")
        .parameter("initial_amount", initialAmount)
        .parameter("half_life", halfLife);
  }
}
