/** Answers many cases of one problem: solved and inverted once, then compiled. */
@NullMarked
package org.odekit.model.internal.batch;

import org.jspecify.annotations.NullMarked;
