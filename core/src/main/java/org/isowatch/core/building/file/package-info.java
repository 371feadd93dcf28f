/** Reads and validates the building file. */
@NullMarked
package org.isowatch.core.building.file;

import org.jspecify.annotations.NullMarked;
