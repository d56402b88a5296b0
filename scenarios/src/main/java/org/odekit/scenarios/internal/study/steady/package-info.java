/** The study of a model's steady states, and of how they change with a parameter. */
@NullMarked
package org.odekit.scenarios.internal.study.steady;

import org.jspecify.annotations.NullMarked;
