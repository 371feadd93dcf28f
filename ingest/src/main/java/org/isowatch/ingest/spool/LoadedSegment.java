package org.isowatch.ingest.spool;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** The one segment whose entries are in memory, to be cut into parcels. */
record LoadedSegment(Segment segment, List<Entry> entries) {

  /**
   * The first entries that are unsent: at least one, and then as many as fit. One mark makes a
   * whole frame simulated, so simulated and real entries never share a parcel.
   */
  Parcel nextParcel(int mostBytes) {
    int first = segment.firstUndelivered();
    int end = first;
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    do {
      frames.writeBytes(entries.get(end++).frame());
    } while (end < entries.size()
        && !segment.isDelivered(end)
        && entries.get(end).simulated() == entries.get(first).simulated()
        && frames.size() + entries.get(end).frame().length <= mostBytes);
    return new Parcel(segment, first, end, frames.toByteArray());
  }
}
