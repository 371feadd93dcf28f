package org.isowatch.app.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.LiveActivity;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.reading.StandingFault;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One building's live monitor, and the point in its topic from which it can be rebuilt. The monitor
 * keeps no state on disk: after a restart it reads its warm-up again, and then all of any event
 * that was open. Its standing faults go with its commit.
 */
final class MonitoredBuilding implements BuildingMonitor.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(MonitoredBuilding.class);

  /** After this much silence an interrupted event is no longer expected to go on. */
  private static final Duration GIVE_UP = Duration.ofDays(1);

  /** A frame's offset, and how much data the monitor had seen by then. */
  private record Mark(long offset, long dataSeen) {}

  private BuildingFile described;
  private BuildingFile inForce;
  private Building building;
  private boolean replay;
  private List<StandingFault> beforeReplay = List.of();
  private final Publisher publisher;
  private final SpectraQueue spectra;
  private final MonitorLoad load;
  private final LiveActivity live;
  private final Instant assignedAt = Instant.now();
  private final Continuity continuity = new Continuity();
  private final Deque<Mark> marks = new ArrayDeque<>();

  /** Events that were left open before a restart, until they are found again or given up. */
  private final Map<String, Event> leftOpen = new HashMap<>();

  private BuildingMonitor monitor;

  /** Frames before this offset have been reported in full. */
  private long reportedUntil;

  private Instant nothingOpenAt;
  private long offset = -1;
  private long newestSample;
  private long dataSeen;
  private long lastFrameAt = System.nanoTime();
  private @Nullable Reading lastReading;

  MonitoredBuilding(
      BuildingFile file,
      Publisher publisher,
      SpectraQueue spectra,
      MonitorLoad load,
      LiveActivity live,
      MonitorCheckpoint checkpoint) {
    this.spectra = spectra;
    this.load = load;
    this.live = live;
    this.reportedUntil = checkpoint.reportedUntil();
    this.nothingOpenAt = checkpoint.nothingOpenAt();
    this.described = file;
    this.inForce = file;
    this.building = file.building().asStreamed();
    this.publisher = publisher;
    this.monitor = new BuildingMonitor(this.building, this, checkpoint.standingFaults());
  }

  Instant assignedAt() {
    return assignedAt;
  }

  boolean isInEvent() {
    return monitor.isInEvent();
  }

  Building described() {
    return described.building();
  }

  /** Takes the building's latest file, which comes into force once no event is open. */
  void describe(BuildingFile file) {
    described = file.text().equals(inForce.text()) ? inForce : file;
  }

  /** Events that were reported since then must be {@link #recall recalled}. */
  Instant nothingOpenAt() {
    return nothingOpenAt;
  }

  /** Takes what was reported of an event before a restart, oldest first. */
  void recall(Event event) {
    if (event.end() == null) {
      leftOpen.put(event.id(), event);
    } else {
      leftOpen.remove(event.id());
    }
  }

  /**
   * An open event is not found again if its frames have expired or the building file has changed.
   * It is then ended, so that it is assessed from the archive.
   */
  private void endEventsPassedBy(Reading reading) {
    if (reading.event() != null) {
      leftOpen.remove(reading.event().id());
    }
    for (Event lost : List.copyOf(leftOpen.values())) {
      if (reading.time().isAfter(lost.asOf().plusSeconds(2))) {
        publisher.send(EventMessages.of(ReportedEvent.partial(lost.endingAt(lost.asOf()), offset)));
        leftOpen.remove(lost.id());
      }
    }
  }

  void accept(ConsumerRecord<byte[], byte[]> record) {
    if (FrameRecords.isBacklog(record)) {
      continuity.interrupt();
      return;
    }
    Frame frame = FrameRecords.in(record);
    if (!described.text().equals(inForce.text())
        && !monitor.isInEvent()
        && offset + 1 >= reportedUntil) {
      inForce = described;
      building = inForce.building().asStreamed();
      endEventAndStartAfresh();
    }
    setReplay(FrameRecords.isReplay(record));
    offset = record.offset();
    lastFrameAt = System.nanoTime();
    if (marks.isEmpty()) {
      marks.add(new Mark(offset, dataSeen));
    }
    continuity.accept(frame);
    try {
      if (offset < reportedUntil) {
        monitor.warmUp(frame);
      } else {
        monitor.accept(frame, Instant.ofEpochMilli(record.timestamp()));
      }
    } catch (KafkaException notThisBuildingsFault) {
      throw notThisBuildingsFault;
    } catch (RuntimeException failure) {
      // Starting the whole handler again would meet the same frame, and stop every other building.
      LOG.error(
          "The monitor of {} failed at offset {}, and starts afresh",
          building.id(),
          offset,
          failure);
      endEventAndStartAfresh();
    }
    advanceCheckpoint(frame);
  }

  private void advanceCheckpoint(Frame frame) {
    // A jump of the clock brings no data.
    long progress = frame.lastSampleTime() - newestSample;
    boolean steady = Math.abs(progress) <= Reading.SILENCE.toNanos();
    dataSeen += steady ? Math.max(0, progress) : 0;
    newestSample = steady ? Math.max(newestSample, frame.lastSampleTime()) : frame.lastSampleTime();
    if (marks.isEmpty() || dataSeen - marks.getLast().dataSeen >= Nanos.PER_SECOND) {
      marks.add(new Mark(offset, dataSeen));
    }
    if (!monitor.isInEvent()) {
      reportedUntil = Math.max(reportedUntil, offset + 1);
      while (dataSeen - marks.getFirst().dataSeen
              > BuildingMonitor.WARM_UP.toNanos() + Nanos.PER_SECOND
          && marks.size() > 1) {
        marks.removeFirst();
      }
    }
  }

  /** Ends an event whose data has stopped for so long, by the wall clock. */
  void tick(Duration silenceTimeout) {
    long silence = System.nanoTime() - lastFrameAt;
    if (monitor.isInEvent() && silence >= silenceTimeout.toNanos()) {
      continuity.interrupt();
      monitor.interrupt();
      if (silence >= GIVE_UP.toNanos()) {
        endEventAndStartAfresh();
      }
    }
  }

  /**
   * Drops the faults that an operator has cleared, and those of sensors that the file has changed.
   */
  void reviewFaults(Clearances clearances) {
    Predicate<StandingFault> stands =
        fault ->
            !clearances.cover(building.id(), fault) && fault.appliesTo(described(), Instant.now());
    beforeReplay = beforeReplay.stream().filter(stands).toList();
    if (!monitor.standingFaults().stream().allMatch(stands)) {
      monitor.setStandingFaults(monitor.standingFaults().stream().filter(stands).toList());
    }
  }

  /** A replayed record neither finds nor clears a fault of the sensors that are there. */
  private void setReplay(boolean replayed) {
    if (replayed && !replay) {
      beforeReplay = monitor.standingFaults();
    } else if (replay && !replayed && !beforeReplay.equals(monitor.standingFaults())) {
      monitor.setStandingFaults(beforeReplay);
    }
    replay = replayed;
  }

  private void endEventAndStartAfresh() {
    continuity.interrupt();
    if (lastReading != null && lastReading.event() != null && !lastReading.event().ended()) {
      onReading(lastReading.endingItsEvent());
    }
    monitor = new BuildingMonitor(building, this, monitor.standingFaults());
    reportedUntil = offset + 1;
    marks.clear();
  }

  /** The start of the warm-up, with what must be recalled. */
  OffsetAndMetadata checkpoint(long nextOffset) {
    if (!monitor.isInEvent() && leftOpen.isEmpty()) {
      nothingOpenAt = MonitorCheckpoint.lately();
    }
    return new MonitorCheckpoint(
            reportedUntil, nothingOpenAt, replay ? beforeReplay : monitor.standingFaults())
        .at(marks.isEmpty() ? nextOffset : marks.getFirst().offset);
  }

  @Override
  public void onReading(Reading reading) {
    ProducerRecord<byte[], byte[]> record = Topic.READINGS.recordOf(building.id(), reading);
    if (replay) {
      record.headers().add(FrameTopic.REPLAY_HEADER, new byte[0]);
    }
    publisher.send(record);
    Reading.EventPhase phase = reading.event();
    if (phase != null
        && (phase.ended() || lastReading == null || !phase.equals(lastReading.event()))) {
      boolean whole =
          phase.ended() && continuity.holdsSince(phase.start().minus(BuildingMonitor.LEAD));
      publisher.send(EventMessages.of(new ReportedEvent(Event.of(reading), offset, whole)));
    }

    lastReading = reading;
    live.accept(reading);
    endEventsPassedBy(reading);
  }

  @Override
  public void onSpectra(RunningSpectra running) {
    spectra.add(running, load.shaking);
  }

  @Override
  public boolean isCrowded() {
    return load.isCrowded();
  }

  @Override
  public boolean isBehind() {
    return load.isBehind();
  }

  @Override
  public boolean hasTimeForSpectra() {
    return !load.isBehind() && spectra.hasTurn(building.id());
  }

  @Override
  public boolean wantsSpectra() {
    return true;
  }
}
