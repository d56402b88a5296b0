/** The values of some parameters that make an answer least or greatest. */
@NullMarked
package org.odekit.model.internal.optimum;

import org.jspecify.annotations.NullMarked;
