/** Gains and orientations of channels, from FDSN StationXML. */
@NullMarked
package org.isowatch.ingest.inventory;

import org.jspecify.annotations.NullMarked;
