/** The {@code fit} section. */
@NullMarked
package org.odekit.scenarios.internal.study.fit;

import org.jspecify.annotations.NullMarked;
