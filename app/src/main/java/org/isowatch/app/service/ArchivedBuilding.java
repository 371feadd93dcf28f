package org.isowatch.app.service;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.analytics.response.ShakingFinder;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.SdsArchive;

/** One building's archive, and how far into its topic the archive reaches. */
final class ArchivedBuilding {
  private volatile Described described;
  private final SdsArchive archive;

  private final LateData lateData = new LateData();
  private final ShakingFinder backlog;
  private long lastBacklog;
  private boolean simulatedBacklog;
  private volatile boolean simulated;
  private long nextOffset;

  ArchivedBuilding(BuildingFile file, Path archiveRoot) {
    this.described = Described.by(file);
    this.backlog = new ShakingFinder(() -> file().building());
    this.archive = new SdsArchive(archiveRoot.resolve(file.building().id()));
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

  BuildingFile file() {
    return described.file;
  }

  /** By its latest frame. */
  boolean isSimulated() {
    return simulated;
  }

  SdsArchive archive() {
    return archive;
  }

  LateData lateData() {
    return lateData;
  }

  /** Archives the channels that the building file names; others stay only on the topic. */
  void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    if (Frames.isHealth(record) || Frames.isDrill(record)) {
      reach(record.offset() + 1);
      return;
    }
    Frame frame;
    try {
      frame = Frames.in(record);
    } catch (InputException bad) {
      reach(record.offset() + 1);
      throw bad;
    }
    for (Trace trace : frame.traces()) {
      if (described.channels.contains(trace.channel())) {
        archive.append(trace);
      }
    }
    lateData.see(frame, record.offset(), Frames.isBacklog(record));
    simulated = frame.simulated();
    if (Frames.isBacklog(record)) {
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

  synchronized void reach(long offset) {
    nextOffset = offset;
    notifyAll();
  }

  /** Waits until the archive has taken the frame at an offset. */
  synchronized void awaitFrame(long offset) throws InterruptedIOException {
    try {
      while (nextOffset <= offset) {
        wait();
      }
    } catch (InterruptedException stopping) {
      throw new InterruptedIOException("stopped while waiting for the archive");
    }
  }
}
