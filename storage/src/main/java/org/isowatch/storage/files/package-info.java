/** The data folder: the waveform archive and the records of events. */
@NullMarked
package org.isowatch.storage.files;

import org.jspecify.annotations.NullMarked;
