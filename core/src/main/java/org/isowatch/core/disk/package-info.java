/**
 * Keeps files whole through a crash, private to their owner, and locked to one process. The agent's
 * spool and the service's data folder rely on it.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.core.disk;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
