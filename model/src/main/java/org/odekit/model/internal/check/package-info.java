/** Checks a draft's names, dimensions and values, and turns it into a problem. */
@NullMarked
package org.odekit.model.internal.check;

import org.jspecify.annotations.NullMarked;
