/** The {@code regress} section. */
@NullMarked
package org.odekit.scenarios.internal.study.regression;

import org.jspecify.annotations.NullMarked;
