/** The {@code optimize} section. */
@NullMarked
package org.odekit.scenarios.internal.study.optimum;

import org.jspecify.annotations.NullMarked;
