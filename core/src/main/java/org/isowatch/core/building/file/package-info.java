/** Reads and validates the building file. Start at {@link BuildingFile}. */
@NullMarked
package org.isowatch.core.building.file;

import org.jspecify.annotations.NullMarked;
