/** Solutions of linear equations as sums of modes and a forced response. */
@NullMarked
package org.odekit.symbolic.internal.ode.superposition;

import org.jspecify.annotations.NullMarked;
