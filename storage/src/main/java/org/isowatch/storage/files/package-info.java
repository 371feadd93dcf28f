/** The waveform archive, the records of events, and backups. {@link DataFolder} lays them out. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.storage.files;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
