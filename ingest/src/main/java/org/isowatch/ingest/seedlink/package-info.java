/**
 * A client for SeedLink 3 and 4. {@link SeedLinkSource} reads live, and {@link CatchUp} fills gaps.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.seedlink;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
