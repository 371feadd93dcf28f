/** Gains and orientations of channels, from FDSN StationXML. Start at {@link Inventory}. */
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.inventory;
