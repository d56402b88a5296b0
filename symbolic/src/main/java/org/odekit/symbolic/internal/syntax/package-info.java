/** Formulas as they are written: the tree, its parser, and its meaning as an expression. */
@NullMarked
package org.odekit.symbolic.internal.syntax;

import org.jspecify.annotations.NullMarked;
