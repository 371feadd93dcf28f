/**
 * Reads records from files, folders and archives in any known format. Start at {@link RecordFiles}.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.file;
