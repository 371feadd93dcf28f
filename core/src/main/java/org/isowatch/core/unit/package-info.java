/** Converts units at the edges of the program. Inside it every value is SI. */
@NullMarked
package org.isowatch.core.unit;

import org.jspecify.annotations.NullMarked;
