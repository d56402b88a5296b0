/** The {@code sweep} section. */
@NullMarked
package org.odekit.scenarios.internal.study.sweep;

import org.jspecify.annotations.NullMarked;
