/** Gains and orientations of channels, from FDSN StationXML. Start at {@link Inventory}. */
@NullMarked
package org.isowatch.ingest.inventory;

import org.jspecify.annotations.NullMarked;
