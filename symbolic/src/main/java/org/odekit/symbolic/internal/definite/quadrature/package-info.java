/** Numerical integration: to check a closed form, or with error bounds in place of one. */
@NullMarked
package org.odekit.symbolic.internal.definite.quadrature;

import org.jspecify.annotations.NullMarked;
