/** What a symbolic method returns: a result with its conditions and steps, or why not. */
@NullMarked
package org.odekit.symbolic.internal.outcome;

import org.jspecify.annotations.NullMarked;
