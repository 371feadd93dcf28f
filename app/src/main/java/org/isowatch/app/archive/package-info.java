/**
 * Copies frames from their topics into the archive, and reads an event's samples back. It asks for
 * an assessment when late data falls into an event, or may be one.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.archive;
