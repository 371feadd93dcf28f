/**
 * Keeps room on the data folder's disk, so that alerts go on when it fills. It also reads how long
 * each kind of data is to be kept.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.storage.disk;
