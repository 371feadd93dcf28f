/** Lists the files inside folders and zip, tar and gzip archives. Start at {@link Unpacker}. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.archive;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
