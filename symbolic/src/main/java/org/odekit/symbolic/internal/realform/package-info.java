/** Real formulas for real values that were found through complex numbers. */
@NullMarked
package org.odekit.symbolic.internal.realform;

import org.jspecify.annotations.NullMarked;
