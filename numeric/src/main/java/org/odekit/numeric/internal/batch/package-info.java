/** Compiled steppers that answer the cases of a sweep without allocating, or hand them back. */
@NullMarked
package org.odekit.numeric.internal.batch;

import org.jspecify.annotations.NullMarked;
