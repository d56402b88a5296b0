/** A model after checking: exact expressions in SI units, with every name resolved. */
@NullMarked
package org.odekit.model.internal.problem;

import org.jspecify.annotations.NullMarked;
