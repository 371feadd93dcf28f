package org.isowatch.ingest.file;

import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.Series;

/** A series, and the name of the file that it came from. */
record FileSeries(String file, Series series) {

  Trace trace() {
    return series.trace();
  }

  String channel() {
    return series.trace().channel();
  }
}
