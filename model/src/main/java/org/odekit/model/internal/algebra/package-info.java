/** The structure of equations that are not all solved for derivatives, and of their start. */
@NullMarked
package org.odekit.model.internal.algebra;

import org.jspecify.annotations.NullMarked;
