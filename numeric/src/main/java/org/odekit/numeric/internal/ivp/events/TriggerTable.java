package org.odekit.numeric.internal.ivp.events;

import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;

/**
 * The triggers' values for every combination of signs, where they depend on a few signs and on
 * nothing else, as a thermostat's do. Each firing reads them four times, and a kernel would cost
 * far more.
 */
final class TriggerTable {
  private static final int MOST_SURFACES = 4;

  private final Kernel triggers;
  private final int firstMode;
  private final int surfaces;

  /** By the modes, as the digits of a number in base 3; empty if there is no table. */
  private final double[][] rows;

  TriggerTable(CompiledSystem system) {
    triggers = system.triggers;
    firstMode = system.layout.modes;
    surfaces = system.surfaces.size();
    boolean possible =
        surfaces <= MOST_SURFACES
            && system.surfaces.stream().noneMatch(SwitchingSurface::staircase)
            && system.triggersReadOnlyModes();
    rows =
        new double[possible ? (int) Math.pow(3, surfaces) : 0]
            [system.dynamics.events().size() + system.conditions().size()];
    double[] slots = new double[system.layout.length];
    for (int row = 0; row < rows.length; row++) {
      for (int j = surfaces - 1, digits = row; j >= 0; j--, digits /= 3) {
        slots[firstMode + j] = digits % 3 - 1;
      }
      triggers.evaluate(slots, rows[row]);
    }
  }

  /**
   * The values with the modes right on the surfaces slid along and, if asked, on those only
   * crossed. They are in the array given, or else in one that must not be changed.
   */
  double[] read(double[] slots, ModeSelector modes, boolean onCrossed, double[] into) {
    int row = rows.length == 0 ? -1 : 0;
    for (int j = 0; j < surfaces && row >= 0; j++) {
      double mode = modes.isOn(j, onCrossed) ? 0 : slots[firstMode + j];
      row = mode > 0 ? 3 * row + 2 : mode < 0 ? 3 * row : mode == 0 ? 3 * row + 1 : -1;
    }
    if (row >= 0) {
      return rows[row];
    }
    triggers.evaluate(modes.slotsOn(onCrossed, true), into);
    return into;
  }
}
