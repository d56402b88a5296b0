package org.odekit.model;

/**
 * A fall from rest against linear drag: {@code mass*v' = mass*g - drag*v} and {@code x' = v}.
 * {@code model().parameter(...)} sets another {@code g} or {@code initial_velocity}.
 */
public record FallingObject(Quantity mass, Quantity drag) implements DomainModel {
  /** Throws {@link IllegalArgumentException} for an impossible value or a wrong dimension. */
  public FallingObject {
    model(mass, drag).check();
  }

  @Override
  public Model model() {
    return model(mass, drag);
  }

  private static Model model(Quantity mass, Quantity drag) {
    return Model.predefined("falling-object").parameter("mass", mass).parameter("drag", drag);
  }
}
