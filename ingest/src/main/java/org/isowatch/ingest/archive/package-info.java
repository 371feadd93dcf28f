/** The files inside folders and archives. */
@NullMarked
package org.isowatch.ingest.archive;

import org.jspecify.annotations.NullMarked;
