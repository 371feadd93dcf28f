/** One reader for each format in which agencies and recorders publish accelerograms. */
@NullMarked
package org.isowatch.ingest.format;

import org.jspecify.annotations.NullMarked;
