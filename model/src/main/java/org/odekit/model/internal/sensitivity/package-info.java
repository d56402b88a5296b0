/** Derivatives of a solution, and of what is read from it, by its parameters. */
@NullMarked
package org.odekit.model.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
