/**
 * Keeps what still matters of the topics that hold months or years of messages. A start then reads
 * a snapshot and the messages after it, and takes no longer in the tenth year than in the first.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.snapshot;
