/** An equation of the first order, and the tools with which methods recognise its class. */
@NullMarked
package org.odekit.symbolic.internal.ode.first.slope;

import org.jspecify.annotations.NullMarked;
