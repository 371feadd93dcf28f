package org.isowatch.analytics.rows;

/** Takes rows of simultaneous SI values, one for each channel. The array is its to keep. */
public interface RowSink {
  void accept(long time, double[] row);
}
