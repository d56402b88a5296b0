/** An integral's interval: its critical points, its pieces, and divergence at their ends. */
@NullMarked
package org.odekit.symbolic.internal.definite.interval;

import org.jspecify.annotations.NullMarked;
