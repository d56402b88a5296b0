/** Writing a file so that it is never seen half-written. */
@NullMarked
package org.odekit.scenarios.internal.storage;

import org.jspecify.annotations.NullMarked;
