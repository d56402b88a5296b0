/** Lays expressions out as a textbook would, and writes them as plain text, LaTeX or MathML. */
@NullMarked
package org.odekit.symbolic.internal.print;

import org.jspecify.annotations.NullMarked;
