/** Records in files: one small reader for each format. */
@NullMarked
package org.isowatch.ingest.file;

import org.jspecify.annotations.NullMarked;
