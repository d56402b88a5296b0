/** A scenario file, read and checked: the model, its studies and its charts. */
@NullMarked
package org.odekit.scenarios.internal.scenario;

import org.jspecify.annotations.NullMarked;
