/** Reads and validates the building file. Start at {@link BuildingFile}. */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.building.file;
