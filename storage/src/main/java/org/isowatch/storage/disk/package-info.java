/**
 * Keeps room on the data folder's disk, so that alerts go on when it fills. It also reads how long
 * each kind of data is to be kept.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.storage.disk;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
