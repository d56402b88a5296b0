/** Solves a problem: by formula where one can be trusted, else by numbers. */
@NullMarked
package org.odekit.model.internal.solve;

import org.jspecify.annotations.NullMarked;
