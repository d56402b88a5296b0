/** Methods for several equations at once. */
@NullMarked
package org.odekit.symbolic.internal.ode.system;

import org.jspecify.annotations.NullMarked;
