/** Rules that change the variable. */
@NullMarked
package org.odekit.symbolic.internal.integrate.substitution;

import org.jspecify.annotations.NullMarked;
