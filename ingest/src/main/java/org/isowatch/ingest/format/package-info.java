/**
 * One reader for each format in which agencies and recorders publish accelerograms. {@link
 * AgencyFormat} recognises the text formats.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.format;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
