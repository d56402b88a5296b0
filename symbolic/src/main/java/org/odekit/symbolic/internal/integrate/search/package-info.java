/** The search for an antiderivative, and what a rule gives it. */
@NullMarked
package org.odekit.symbolic.internal.integrate.search;

import org.jspecify.annotations.NullMarked;
