/**
 * Copies frames from their topics into the archive, and reads an event's samples back. It asks for
 * an assessment when late data falls into an event, or may be one.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.archive;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
