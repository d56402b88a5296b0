/** Dimensions, the table of units, and the reading of compound units. */
@NullMarked
package org.odekit.model.internal.units;

import org.jspecify.annotations.NullMarked;
