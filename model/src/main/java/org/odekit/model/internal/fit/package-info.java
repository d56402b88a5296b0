/** Fits a model's parameters to measurements. */
@NullMarked
package org.odekit.model.internal.fit;

import org.jspecify.annotations.NullMarked;
