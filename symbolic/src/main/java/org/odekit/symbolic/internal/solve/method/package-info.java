/** One class for each kind of equation. */
@NullMarked
package org.odekit.symbolic.internal.solve.method;

import org.jspecify.annotations.NullMarked;
