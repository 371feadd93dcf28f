/** Decodes miniSEED 2 and 3, as recorders send and store it. Start at {@link MiniSeed}. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.miniseed;
