package org.isowatch.app.monitor;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.scenario.ModelledAssessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A drill at one building. It has a monitor of its own, so the real station is watched meanwhile;
 * and its samples stay in memory, so none reaches the archive. A restart abandons it.
 */
final class DrillMonitor implements BuildingMonitor.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(DrillMonitor.class);

  /** Some twenty minutes of 24 channels at 200 Hz. Beyond them the oldest are let go. */
  private static final long MOST_SAMPLES = 6_000_000;

  private final Building building;
  private final Publisher publisher;
  private final Executor assessors;
  private final BuildingMonitor monitor;
  private final Deque<Trace> traces = new ArrayDeque<>();
  private long samples;
  private long lastFrameAt = System.nanoTime();
  private boolean open;

  DrillMonitor(Building building, Publisher publisher, Executor assessors) {
    this.building = building;
    this.publisher = publisher;
    this.assessors = assessors;
    this.monitor = new BuildingMonitor(building, this);
  }

  void accept(Frame frame, Instant received) {
    lastFrameAt = System.nanoTime();
    for (Trace trace : frame.traces()) {
      traces.addLast(trace);
      samples += trace.length();
    }
    while (samples > MOST_SAMPLES) {
      samples -= traces.removeFirst().length();
    }
    monitor.accept(frame, received);
  }

  /** Ends the drill once its frames have stopped; true if it is over. */
  boolean endIfSilent() {
    boolean silent = System.nanoTime() - lastFrameAt >= Reading.SILENCE.toNanos();
    if (silent) {
      monitor.interrupt();
    }
    return silent;
  }

  @Override
  public void onReading(Reading real) {
    Reading.EventPhase phase = real.event();
    if (phase == null) {
      return;
    }
    Reading reading =
        new Reading(
            real.building(),
            real.time(),
            real.received(),
            real.simulated(),
            new Reading.EventPhase(
                Event.asDrill(building.id(), phase.id()), phase.start(), phase.ended()),
            real.checks(),
            real.isolation(),
            real.levels(),
            real.seriesAgeMs(),
            real.sensorFaults(),
            real.withdrawn());
    publisher.send(Topic.DRILLS, building.id(), reading);
    if (!open || phase.ended()) {
      publisher.send(Topic.EVENTS, building.id(), Event.of(reading));
    }
    open = !phase.ended();
    if (phase.ended()) {
      List<Trace> held = List.copyOf(traces);
      assessors.execute(() -> assess(Event.of(reading), held));
    }
  }

  private void assess(Event event, List<Trace> held) {
    long from = Nanos.of(event.start().minus(BuildingMonitor.LEAD));
    Assessment assessment;
    try {
      List<Trace> own =
          held.stream()
              .flatMap(trace -> trace.between(from, Nanos.of(event.asOf()) + 1).stream())
              .toList();
      assessment =
          ModelledAssessor.assessReported(
              building, new Recording(own, true, event.simulated()), event.live());
    } catch (RuntimeException failure) {
      LOG.error("Drill {} could not be assessed", event.id(), failure);
      assessment = Assessment.impossible(event, String.valueOf(failure.getMessage()));
    }
    publisher.send(Topic.EVENTS, building.id(), event.assessedAs(assessment, null));
  }

  @Override
  public void onSpectra(RunningSpectra spectra) {
    publisher.send(
        Topic.SPECTRA,
        building.id(),
        new RunningSpectra(
            spectra.building(),
            Event.asDrill(building.id(), spectra.event()),
            spectra.time(),
            spectra.channels()));
  }

  @Override
  public boolean wantsSpectra() {
    return true;
  }
}
