/** Lists the files inside folders and zip, tar and gzip archives. Start at {@link Unpacker}. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.archive;
