package org.isowatch.ingest.spool;

/** Entries that are out of the spool to be sent, until {@link Spool#settle} hears how it went. */
public final class Parcel {
  final Segment segment;
  final int first;
  final int end;
  private final byte[] frames;

  Parcel(Segment segment, int first, int end, byte[] frames) {
    this.segment = segment;
    this.first = first;
    this.end = end;
    this.frames = frames;
    segment.hold();
  }

  /** The entries' frames laid end to end, which is itself a frame. */
  public byte[] frames() {
    return frames;
  }

  long storedBytes() {
    return frames.length + (long) SegmentFormat.HEADER * (end - first);
  }
}
