/** What a chart shows, apart from how it is drawn. */
@NullMarked
package org.odekit.scenarios.internal.figure;

import org.jspecify.annotations.NullMarked;
