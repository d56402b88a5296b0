/** Helpers that read the shape of an integrand, and tidy an antiderivative. */
@NullMarked
package org.odekit.symbolic.internal.integrate.form;

import org.jspecify.annotations.NullMarked;
