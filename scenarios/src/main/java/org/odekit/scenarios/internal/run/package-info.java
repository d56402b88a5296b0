/** Runs a scenario: the fit, then the questions, the sweep and the regressions. */
@NullMarked
package org.odekit.scenarios.internal.run;

import org.jspecify.annotations.NullMarked;
