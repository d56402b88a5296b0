/** The search for the real roots of an equation, and what a method gives it. */
@NullMarked
package org.odekit.symbolic.internal.solve.search;

import org.jspecify.annotations.NullMarked;
