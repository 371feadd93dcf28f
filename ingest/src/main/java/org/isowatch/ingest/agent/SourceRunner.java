package org.isowatch.ingest.agent;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.ClockHistory;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.source.Intake;
import org.isowatch.ingest.source.Source;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one source, again after each failure, and is its way into the agent. */
final class SourceRunner implements Intake, Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(SourceRunner.class);
  private static final Duration FIRST_RETRY = Duration.ofMillis(250);
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(2);

  final Source source;
  final SourceStatus status;
  private final AgentContext context;
  private final FrameDispatcher dispatcher;
  private final FreshnessClassifier freshness = new FreshnessClassifier();
  private final DuplicateFilter duplicates = new DuplicateFilter();
  private final UnknownChannelCheck unknownChannels = new UnknownChannelCheck();
  private final ClockHistory clocks = new ClockHistory();
  private Duration retry = FIRST_RETRY;

  SourceRunner(Source source, AgentContext context) {
    this.source = source;
    this.context = context;
    this.status = new SourceStatus(source.name(), context.notes());
    if (source.isAuxiliary()) {
      status.connected();
    }
    this.dispatcher = new FrameDispatcher(context.spool(), context.sendQueue(), context.sensors());
  }

  @Override
  public void run() {
    do {
      try {
        source.read(this);
      } catch (UnknownHostException unknown) {
        down("its host name is not known");
      } catch (IOException failure) {
        down(Objects.toString(failure.getMessage(), "the connection failed"));
      } catch (RuntimeException failure) {
        LOG.error("{} failed", source.name(), failure);
        down(failure.toString());
      }
      retry = Collections.min(List.of(retry.multipliedBy(2), LONGEST_RETRY));
    } while (pause(retry));
  }

  @Override
  public void take(Recording data) {
    Instant arrival = Instant.now();
    List<Trace> fresh = new ArrayList<>();
    List<Trace> late = new ArrayList<>();
    for (Trace trace : convert(data)) {
      (freshness.isFresh(trace, arrival) ? fresh : late).add(trace);
      if (context.sensors().sensorOf(trace).orElseThrow().kind() != Sensor.Kind.TEMPERATURE) {
        status.noteDelay(Nanos.toSeconds(Nanos.of(arrival) - trace.start()));
      }
    }
    FrameSplitter.cut(fresh, data.simulated(), dispatcher::fresh);
    sendBacklog(late, data.simulated());
  }

  @Override
  public void takeBacklog(Recording data) {
    sendBacklog(convert(data), data.simulated());
  }

  @Override
  public void takeConverted(Recording data) {
    sendBacklog(data.traces(), data.simulated());
    status.countRecord();
  }

  /** Stops at the first frame that is lost: the source will offer the whole again. */
  private void sendBacklog(List<Trace> traces, boolean simulated) {
    AtomicBoolean going = new AtomicBoolean(true);
    FrameSplitter.cut(
        traces, simulated, frame -> going.set(going.get() && dispatcher.backlog(frame)));
  }

  /**
   * The traces that are new and a sensor's, each counted. A lost lock is marked here, as the
   * service forgets it at a restart, and an event's record may begin long after it.
   */
  private List<Trace> convert(Recording data) {
    List<Trace> kept = new ArrayList<>();
    for (Trace raw : data.traces()) {
      try {
        Optional<Trace> trace = context.sensors().convert(raw);
        unknownChannels
            .note(raw.channel(), trace.isPresent(), Instant.now())
            .ifPresent(this::remind);
        if (trace.isEmpty()) {
          skip();
        } else if (duplicates.add(trace.get())) {
          kept.add(clocks.mark(trace.get()));
          status.countRecord();
        }
      } catch (InputException bad) {
        refuse(requireNonNull(bad.getMessage()));
      }
    }
    return kept;
  }

  @Override
  public void expectQueuedData() {
    freshness.expectQueuedData();
  }

  @Override
  public boolean commit() {
    boolean safe = dispatcher.commit();
    if (!safe) {
      // The source will fetch it again, and then it must not pass for a repeat.
      duplicates.clear();
    }
    return safe;
  }

  @Override
  public void skip() {
    status.countSkipped();
  }

  @Override
  public void refuse(String cause) {
    skip();
    remind(cause);
  }

  @Override
  public void remind(String cause) {
    String sentence = source.name() + ": " + cause + (cause.matches("(?s).*[.?]") ? "" : ".");
    context.troubles().raise(new AgentHealth.Trouble(AgentHealth.Kind.BAD_INPUT, sentence));
  }

  @Override
  public void connected() {
    status.connected();
    retry = FIRST_RETRY;
  }

  @Override
  public void down(String cause) {
    if (isOpen()) {
      status.down(cause);
    }
  }

  @Override
  public <T> Optional<T> recall(String key, Class<T> type) {
    return context.folder().recall(key, type);
  }

  @Override
  public void save(String key, Object note) {
    try {
      context.folder().save(key, note);
    } catch (IOException failure) {
      String detail =
          "The position of %s cannot be saved in the spool: %s."
              .formatted(key, failure.getMessage());
      context.troubles().raise(new AgentHealth.Trouble(AgentHealth.Kind.DISK_FAULT, detail));
    }
  }

  @Override
  public boolean isOpen() {
    return context.signal().isRunning();
  }

  @Override
  public boolean pause(Duration time) {
    return context.signal().pause(time);
  }
}
