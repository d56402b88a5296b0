/** Results as a page shows them: charts with pinned curves, zoomed, and read off. */
@NullMarked
package org.odekit.scenarios.internal.explore.view;

import org.jspecify.annotations.NullMarked;
