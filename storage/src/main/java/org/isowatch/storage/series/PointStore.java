package org.isowatch.storage.series;

import java.io.IOException;
import java.util.List;

/** Where points are kept. A point replaces one of the same table, building, name and time. */
interface PointStore extends AutoCloseable {

  /**
   * Returns once the points are safe. A number that is not finite is left out, and the rest stored.
   */
  void write(String table, String building, List<SeriesPoint> points) throws IOException;

  /** From one time up to another; each name's points are in order of time. */
  List<SeriesPoint> read(String table, String building, long from, long to) throws IOException;

  void removeBefore(String table, long time) throws IOException;

  @Override
  void close() throws IOException;
}
