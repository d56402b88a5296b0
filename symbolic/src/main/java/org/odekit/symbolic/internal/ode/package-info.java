/** Closed forms for ordinary differential equations. */
@NullMarked
package org.odekit.symbolic.internal.ode;

import org.jspecify.annotations.NullMarked;
