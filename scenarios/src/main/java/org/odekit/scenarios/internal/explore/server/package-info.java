/** The page's HTTP server, on this machine only. */
@NullMarked
package org.odekit.scenarios.internal.explore.server;

import org.jspecify.annotations.NullMarked;
