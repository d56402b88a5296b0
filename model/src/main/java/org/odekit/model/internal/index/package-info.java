/** Writes out lists, {@code for} and {@code sum}, so that each element is a name of its own. */
@NullMarked
package org.odekit.model.internal.index;

import org.jspecify.annotations.NullMarked;
