/** Rules for roots of rational functions. */
@NullMarked
package org.odekit.symbolic.internal.integrate.algebraic;

import org.jspecify.annotations.NullMarked;
