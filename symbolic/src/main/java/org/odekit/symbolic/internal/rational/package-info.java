/** Integration of rational functions, in real and continuous form. */
@NullMarked
package org.odekit.symbolic.internal.rational;

import org.jspecify.annotations.NullMarked;
