/** Methods for one equation of the first order. */
@NullMarked
package org.odekit.symbolic.internal.ode.first;

import org.jspecify.annotations.NullMarked;
