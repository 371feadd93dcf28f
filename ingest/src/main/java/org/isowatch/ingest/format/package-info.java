/**
 * One reader for each format in which agencies and recorders publish accelerograms. {@link
 * AgencyFormat} recognises the text formats.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.format;
