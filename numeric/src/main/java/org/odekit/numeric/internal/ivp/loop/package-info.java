/** The one loop that single runs, sweeps and fits all go through. */
@NullMarked
package org.odekit.numeric.internal.ivp.loop;

import org.jspecify.annotations.NullMarked;
