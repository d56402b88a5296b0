/** A report as a list of blocks, and its HTML and Markdown. */
@NullMarked
package org.odekit.scenarios.internal.document;

import org.jspecify.annotations.NullMarked;
