/** One class for each special function or family: its algebra, its values and its series. */
@NullMarked
package org.odekit.symbolic.internal.function;

import org.jspecify.annotations.NullMarked;
