/** Runs a scenario's sweep on Apache Spark. */
@NullMarked
package org.odekit.spark.internal;

import org.jspecify.annotations.NullMarked;
