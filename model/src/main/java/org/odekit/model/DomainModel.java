package org.odekit.model;

/** Something that states its own equations, such as a {@link MixingTank}. */
public interface DomainModel {
  /** The equations, conditions and parameters. */
  Model model();
}
