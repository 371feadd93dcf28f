package org.isowatch.app.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.analytics.response.ShakingFinder;
import org.isowatch.analytics.revision.LateData;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.SdsArchive;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One building's archive, and how far into its topic the archive reaches. */
public final class BuildingArchive {
  private static final Logger LOG = LoggerFactory.getLogger(BuildingArchive.class);

  private volatile Described described;
  private final Path folder;
  private final SdsArchive archive;

  private final LateData lateData = new LateData();
  private final ShakingFinder backlog;
  private long lastBacklog;
  private boolean simulatedBacklog;
  private volatile boolean simulated;
  private volatile long nextOffset;
  private volatile boolean held;
  private volatile @Nullable String failure;

  BuildingArchive(BuildingFile file, Path archiveRoot) {
    this.described = Described.by(file);
    this.backlog = new ShakingFinder(() -> file().building());
    this.folder = archiveRoot.resolve(file.building().id());
    this.archive = new SdsArchive(folder);
  }

  private record Described(BuildingFile file, Set<String> channels) {
    static Described by(BuildingFile file) {
      return new Described(
          file,
          file.building().sensors().stream().map(Sensor::channel).collect(Collectors.toSet()));
    }
  }

  void describe(BuildingFile file) {
    described = Described.by(file);
  }

  public BuildingFile file() {
    return described.file;
  }

  /** By its latest frame. */
  public boolean isSimulated() {
    return simulated;
  }

  public SdsArchive archive() {
    return archive;
  }

  public LateData lateData() {
    return lateData;
  }

  /** Only the channels that the building file names are archived; others stay on the topic. */
  boolean keeps(Trace trace) {
    return described.channels.contains(trace.channel());
  }

  void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    if (nextOffset > 0 && record.offset() > nextOffset) {
      LOG.error(
          "{} frames of {} expired from their topic before they were archived",
          record.offset() - nextOffset,
          file().building().id());
    }
    if (FrameRecords.isHealth(record) || FrameRecords.isDrill(record)) {
      reach(record.offset() + 1);
      return;
    }
    Frame frame;
    try {
      frame = FrameRecords.in(record);
    } catch (InputException bad) {
      reach(record.offset() + 1);
      throw bad;
    }
    for (Trace trace : frame.traces()) {
      if (keeps(trace)) {
        archive.append(trace);
      }
    }
    lateData.accept(frame, record.offset(), FrameRecords.isBacklog(record));
    simulated = frame.simulated();
    if (FrameRecords.isBacklog(record)) {
      frame.traces().forEach(backlog::accept);
      lastBacklog = record.offset();
      simulatedBacklog = frame.simulated();
    }
    reach(record.offset() + 1);
  }

  /** What may be an earthquake, in the backlog since the last call. */
  List<LateShaking> takeLateShaking() {
    return backlog.takeSpells().stream()
        .map(
            spell ->
                new LateShaking(
                    file().building().id(),
                    spell.from(),
                    spell.to(),
                    simulatedBacklog,
                    lastBacklog))
        .toList();
  }

  void reach(long offset) {
    nextOffset = offset;
  }

  /** The offset of the next frame to take. */
  long reached() {
    return nextOffset;
  }

  public boolean hasReached(long frameOffset) {
    return nextOffset > frameOffset;
  }

  /** Notes that its frames wait on their topic: for a failure, or else for room on the disk. */
  void hold(@Nullable IOException cause) {
    String why = cause == null ? null : InputException.under(folder, cause).getMessage();
    if (why != null && !why.equals(failure)) {
      LOG.error(
          "The archive of {} cannot be written, and its frames wait on their topic: {}",
          file().building().id(),
          why);
    }
    failure = why;
    held = true;
  }

  void release() {
    failure = null;
    held = false;
  }

  public boolean isHeld() {
    return held;
  }

  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
