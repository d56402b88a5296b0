/** Chooses a run's charts and gathers their data. */
@NullMarked
package org.odekit.scenarios.internal.chart;

import org.jspecify.annotations.NullMarked;
