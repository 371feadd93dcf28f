/** A building as its file describes it. SI units; plan coordinates from the centre. */
@NullMarked
package org.isowatch.core.building;

import org.jspecify.annotations.NullMarked;
