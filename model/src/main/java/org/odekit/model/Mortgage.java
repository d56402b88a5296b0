package org.odekit.model;

/**
 * A loan with interest compounded, and payments made, continuously: {@code S' = rate*S - payment}.
 */
public record Mortgage(Quantity principal, Quantity rate, Quantity payment) implements DomainModel {
  /** Throws {@link IllegalArgumentException} for an impossible value or a wrong dimension. */
  public Mortgage {
    model(principal, rate, payment).check();
  }

  @Override
  public Model model() {
    return model(principal, rate, payment);
  }

  private static Model model(Quantity principal, Quantity rate, Quantity payment) {
    return Model.predefined("mortgage")
        .parameter("principal", principal)
        .parameter("rate", rate)
        .parameter("payment", payment);
  }
}
