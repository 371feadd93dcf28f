/**
 * The agent's bounded store on disk of what the broker does not have yet. Start at {@link Spool}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.ingest.spool;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
