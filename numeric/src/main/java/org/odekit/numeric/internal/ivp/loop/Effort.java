package org.odekit.numeric.internal.ivp.loop;

/** The steps that a solution took with each method, and how often it began afresh. */
public record Effort(int explicitSteps, int stiffSteps, int restarts) {

  /** The methods used, in words. */
  public String method() {
    String explicit = "Dormand-Prince 8(5,3)";
    return stiffSteps == 0 ? explicit : explicit + ", and Rodas5P where stiff";
  }

  public int steps() {
    return explicitSteps + stiffSteps;
  }

  public Effort plus(Effort other) {
    return new Effort(
        explicitSteps + other.explicitSteps,
        stiffSteps + other.stiffSteps,
        restarts + other.restarts);
  }
}
