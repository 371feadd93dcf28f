/** Decodes miniSEED 2 and 3, as recorders send and store it. Start at {@link MiniSeed}. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.miniseed;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
