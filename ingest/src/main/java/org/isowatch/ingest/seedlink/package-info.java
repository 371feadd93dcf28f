/** A client for SeedLink 3 and 4. */
@NullMarked
package org.isowatch.ingest.seedlink;

import org.jspecify.annotations.NullMarked;
