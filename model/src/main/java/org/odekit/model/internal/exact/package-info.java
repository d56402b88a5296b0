/** Closed forms: finding the one that fits a case, checking it, and evaluating it safely. */
@NullMarked
package org.odekit.model.internal.exact;

import org.jspecify.annotations.NullMarked;
