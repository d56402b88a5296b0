/** Rules for circular and hyperbolic functions. */
@NullMarked
package org.odekit.symbolic.internal.integrate.trigonometric;

import org.jspecify.annotations.NullMarked;
