/** Converts units at the edges of the program. Inside it every value is SI. */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.unit;
