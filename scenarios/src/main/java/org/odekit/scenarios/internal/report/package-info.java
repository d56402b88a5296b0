/** What a report says, whatever it is written as. */
@NullMarked
package org.odekit.scenarios.internal.report;

import org.jspecify.annotations.NullMarked;
