/** All the roots of a system in a box, and the branches that they form as a parameter changes. */
@NullMarked
package org.odekit.numeric.internal.equilibrium;

import org.jspecify.annotations.NullMarked;
