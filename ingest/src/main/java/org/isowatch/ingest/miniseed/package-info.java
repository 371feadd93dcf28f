/** miniSEED 2 and 3, as recorders send and store it. */
@NullMarked
package org.isowatch.ingest.miniseed;

import org.jspecify.annotations.NullMarked;
