/** A model solved at one set of values, as charts, reports and studies see it. */
@NullMarked
package org.odekit.scenarios.internal.solved;

import org.jspecify.annotations.NullMarked;
