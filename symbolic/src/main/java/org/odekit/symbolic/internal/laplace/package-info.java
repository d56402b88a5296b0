/** Laplace transforms and their inverses. */
@NullMarked
package org.odekit.symbolic.internal.laplace;

import org.jspecify.annotations.NullMarked;
