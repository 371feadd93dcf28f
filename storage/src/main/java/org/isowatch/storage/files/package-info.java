/** The waveform archive, the records of events, and backups. {@link DataFolder} lays them out. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.storage.files;
