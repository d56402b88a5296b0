/** A problem as the numerical methods need it, and their results in its words. */
@NullMarked
package org.odekit.model.internal.numerical;

import org.jspecify.annotations.NullMarked;
