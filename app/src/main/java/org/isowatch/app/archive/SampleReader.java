package org.isowatch.app.archive;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.SdsArchive;

/**
 * A building's samples up to a frame of its topic. They come from the archive; and from the topic
 * as well when the archive is behind or damaged, so that no verdict waits for the disk.
 */
public record SampleReader(Cluster cluster, BuildingArchive building, long frameOffset) {
  /** Over three minutes of frames. */
  private static final int FIRST_STEP = 2000;

  /** Bounds the search on a topic whose frames all bear wrong times. */
  private static final int FURTHEST_BACK = 500_000;

  /** The unbroken traces from one time up to another. */
  public List<Trace> between(Instant from, Instant to) {
    boolean reached = building.hasReached(frameOffset);
    List<Trace> archived = List.of();
    try {
      SdsArchive.Extract extract = building.archive().extract(from, to);
      if (reached && extract.intact()) {
        return extract.traces();
      }
      archived = extract.traces();
    } catch (IOException unreadable) {
      // Writing meets the same fault, and reports it.
    }
    List<Trace> pieces = new ArrayList<>(archived);
    pieces.addAll(fromTopic(Nanos.of(from), Nanos.of(to)));
    return Segments.join(pieces);
  }

  /** Reads backwards, in growing steps, until fresh frames from before the time appear. */
  private List<Trace> fromTopic(long from, long to) {
    List<Trace> pieces = new ArrayList<>();
    AtomicBoolean farEnough = new AtomicBoolean();
    long end = frameOffset + 1;
    for (long step = FIRST_STEP; end > 0 && step < FURTHEST_BACK && !farEnough.get(); step *= 2) {
      cluster.readBetween(
          FrameTopic.of(building.file().building().id()),
          end - step,
          end,
          record -> {
            if (!FrameRecords.isHealth(record) && !FrameRecords.isDrill(record)) {
              Frame frame = FrameRecords.in(record);
              frame.traces().stream()
                  .filter(building::keeps)
                  .forEach(trace -> trace.between(from, to).ifPresent(pieces::add));
              if (!FrameRecords.isBacklog(record) && frame.lastSampleTime() < from) {
                farEnough.set(true);
              }
            }
          });
      end -= step;
    }
    return pieces;
  }
}
