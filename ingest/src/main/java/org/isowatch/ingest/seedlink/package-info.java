/**
 * A client for SeedLink 3 and 4. {@link SeedLinkSource} reads live, and {@link CatchUp} fills gaps.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.seedlink;
