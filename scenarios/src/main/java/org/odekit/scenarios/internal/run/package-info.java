/** Runs a scenario, and chooses its charts. */
@NullMarked
package org.odekit.scenarios.internal.run;

import org.jspecify.annotations.NullMarked;
