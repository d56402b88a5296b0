/** Methods for one equation of the second or a higher order. */
@NullMarked
package org.odekit.symbolic.internal.ode.higher;

import org.jspecify.annotations.NullMarked;
