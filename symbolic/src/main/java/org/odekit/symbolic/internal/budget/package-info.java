/** Bounds on the work and size of symbolic computation. */
@NullMarked
package org.odekit.symbolic.internal.budget;

import org.jspecify.annotations.NullMarked;
