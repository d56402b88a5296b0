/** Studies of a model from Java: the public API of the scenarios module. */
@NullMarked
package org.odekit.scenarios;

import org.jspecify.annotations.NullMarked;
