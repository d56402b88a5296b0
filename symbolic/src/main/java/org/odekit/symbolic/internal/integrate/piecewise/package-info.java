/** Rules for integrands with corners and jumps. */
@NullMarked
package org.odekit.symbolic.internal.integrate.piecewise;

import org.jspecify.annotations.NullMarked;
