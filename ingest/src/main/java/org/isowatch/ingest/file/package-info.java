/**
 * Reads records from files, folders and archives in any known format. Start at {@link RecordFiles}.
 */
@NullMarked
package org.isowatch.ingest.file;

import org.jspecify.annotations.NullMarked;
