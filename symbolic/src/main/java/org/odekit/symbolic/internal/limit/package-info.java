/** Limits and series. */
@NullMarked
package org.odekit.symbolic.internal.limit;

import org.jspecify.annotations.NullMarked;
