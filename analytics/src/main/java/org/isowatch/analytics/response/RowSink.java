package org.isowatch.analytics.response;

/** Takes rows of simultaneous SI values, one for each channel. The array is its to keep. */
interface RowSink {
  void accept(long time, double[] row);
}
