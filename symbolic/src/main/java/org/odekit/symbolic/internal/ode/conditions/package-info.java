/** Initial and boundary conditions, and the conditions that join the pieces at a switch. */
@NullMarked
package org.odekit.symbolic.internal.ode.conditions;

import org.jspecify.annotations.NullMarked;
