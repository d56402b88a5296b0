/** The frequency response from a parameter to a formula, about the steady state of a solution. */
@NullMarked
package org.odekit.model.internal.response;

import org.jspecify.annotations.NullMarked;
