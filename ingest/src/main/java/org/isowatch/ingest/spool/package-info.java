/**
 * The agent's bounded store on disk of what the broker does not have yet. Start at {@link Spool}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.spool;
