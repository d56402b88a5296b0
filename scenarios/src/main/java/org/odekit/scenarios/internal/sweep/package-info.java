/**
 * Sweeps: case i is a pure function of i, which makes threads, resuming and Spark the same thing.
 */
@NullMarked
package org.odekit.scenarios.internal.sweep;

import org.jspecify.annotations.NullMarked;
