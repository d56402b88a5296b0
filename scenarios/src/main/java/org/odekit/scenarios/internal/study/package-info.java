/** What every kind of study does: it reads its section, runs, and presents what it found. */
@NullMarked
package org.odekit.scenarios.internal.study;

import org.jspecify.annotations.NullMarked;
