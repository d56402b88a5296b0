/** From a first integral to the branches of a solution. */
@NullMarked
package org.odekit.symbolic.internal.ode.first.implicit;

import org.jspecify.annotations.NullMarked;
