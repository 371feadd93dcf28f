/**
 * Keeps files whole through a crash, private to their owner, and locked to one process. The agent's
 * spool and the service's data folder rely on it.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.core.disk;
