/** Models, quantities and regression: the public API of the model module. */
@NullMarked
package org.odekit.model;

import org.jspecify.annotations.NullMarked;
