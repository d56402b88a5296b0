/** A model once its transients are over: its steady states, and its linearisation about them. */
@NullMarked
package org.odekit.model.internal.steady;

import org.jspecify.annotations.NullMarked;
