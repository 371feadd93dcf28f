package org.isowatch.ingest.agent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** Cuts traces of any length into frames of a few kilobytes, in time order. */
final class FrameSplitter {
  private static final int SAMPLES_PER_PIECE = 1024;
  private static final int FRAME_BYTES = 12 << 10;

  /** A miniSEED 3 header with the longest identifier. */
  private static final int LARGEST_HEADER = 300;

  /** The last year that a frame can be dated in is 2150. */
  private static final double LATEST_SECOND = 5.68e9;

  private record Piece(Trace trace, int from) {
    int to() {
      return Math.min(trace.length(), from + SAMPLES_PER_PIECE);
    }
  }

  private FrameSplitter() {}

  /** Throws before it hands over any frame if the service could not read one of them. */
  static void cut(List<Trace> traces, boolean simulated, Consumer<Frame> taker) {
    List<Piece> pieces = new ArrayList<>();
    for (Trace trace : traces) {
      if (Nanos.toSeconds(trace.start()) + trace.length() / trace.rate() > LATEST_SECOND) {
        throw new InputException(
            trace.channel() + " runs past the year 2149. Check its clock and its rate.");
      }
      for (int from = 0; from < trace.length(); from += SAMPLES_PER_PIECE) {
        pieces.add(new Piece(trace, from));
      }
    }
    pieces.sort(Comparator.comparingLong(piece -> piece.trace().timeOf(piece.from())));
    List<Trace> frame = new ArrayList<>();
    int bytes = 0;
    for (Piece piece : pieces) {
      int mostBytes = LARGEST_HEADER + Double.BYTES * (piece.to() - piece.from());
      if (bytes + mostBytes > FRAME_BYTES) {
        taker.accept(new Frame(frame, simulated));
        frame.clear();
        bytes = 0;
      }
      frame.add(piece.trace().slice(piece.from(), piece.to()));
      bytes += mostBytes;
    }
    if (!frame.isEmpty()) {
      taker.accept(new Frame(frame, simulated));
    }
  }
}
