package org.isowatch.app.monitor;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.app.kafka.Priority;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.text.Resources;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plays a simulated earthquake through the live path's code, and throws the results away. A real
 * earthquake is nearly always the first that a process sees, and its alerts must not wait for the
 * JVM to load and compile that code. A larger fleet leaves less time for that, and so plays it more
 * often.
 */
public final class JitWarmUp implements BuildingMonitor.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(JitWarmUp.class);
  private static final int BUILDINGS_PER_ROUND = 3;
  private static final int MOST_ROUNDS = 100;
  private static final double RATE = 200;
  private static final int QUIET_SECONDS = 12;
  private static final int SECONDS = QUIET_SECONDS + 30;

  /** Times the example building's design earthquake, which passes each level of alert. */
  private static final double STRENGTH = 1.7;

  private static final Building EXAMPLE =
      BuildingFile.parse(
              "example",
              Resources.text(JitWarmUp.class, "/org/isowatch/app/example-building.yaml")
                  .orElseThrow())
          .building();

  /**
   * The JVM compiles only what is running when it gets round to it, and it is busy at the start.
   */
  private static final Duration BETWEEN_ROUNDS = Duration.ofMillis(500);

  private final AlertRules rules;
  private int alerts;

  private JitWarmUp(String building) {
    this.rules = new AlertRules(List.of(building), Instant.EPOCH);
  }

  /** Runs in the background, until it is done or a building shakes. */
  public static AutoCloseable start(List<Building> fleet, BooleanSupplier calm) {
    // Not interrupted, as the FFT library would print that.
    AtomicBoolean closed = new AtomicBoolean();
    Thread thread =
        new Thread(
            () -> run(fleet, () -> !closed.get() && calm.getAsBoolean()), "isowatch-warm-up");
    thread.setDaemon(true);
    Priority.BACKGROUND.givenTo(thread).start();
    return () -> closed.set(true);
  }

  private static void run(List<Building> fleet, BooleanSupplier calm) {
    int rounds = Math.min(MOST_ROUNDS, fleet.size() / BUILDINGS_PER_ROUND);
    run();
    if (rounds < 2) {
      return;
    }
    // The code is compiled for the cases that it has met, so these should be the fleet's own.
    Building fullest =
        Collections.max(fleet, Comparator.comparingInt(building -> building.sensors().size()));
    try {
      List<byte[]> frames = framesOf(fullest);
      for (int round = 0; round < rounds && calm.getAsBoolean(); round++) {
        play(fullest, frames);
        Thread.sleep(BETWEEN_ROUNDS.toMillis());
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException failure) {
      LOG.debug("{} cannot be simulated for the warm-up", fullest.id(), failure);
    }
  }

  /** One round on the example building. Returns the number of alert updates that it gave. */
  static int run() {
    return play(EXAMPLE, framesOf(EXAMPLE));
  }

  private static List<byte[]> framesOf(Building building) {
    GroundMotion ground =
        ArtificialAccelerogram.fittedTo(requireNonNull(EXAMPLE.designSpectrum()), 0);
    return new Simulator(
            building, ground.times(STRENGTH).after(QUIET_SECONDS), Imperfections.USUAL, RATE, 0)
        .frames(Instant.now())
        .limit(SECONDS * Nanos.PER_SECOND / Frame.LENGTH)
        .map(frame -> MiniSeed3.encode(frame.traces(), true))
        .toList();
  }

  private static int play(Building building, List<byte[]> frames) {
    JitWarmUp warmUp = new JitWarmUp(building.id());
    BuildingMonitor monitor = new BuildingMonitor(building.asStreamed(), warmUp);
    frames.forEach(
        frame ->
            monitor.accept(
                new Frame(MiniSeed3.decodeFrame("warm-up", frame).traces(), true), Instant.EPOCH));
    if (monitor.isInEvent()) {
      monitor.interrupt();
    }
    return warmUp.alerts;
  }

  @Override
  public void onReading(Reading reading) {
    for (Alert alert : rules.accept(sentAndReceived(reading, Reading.class), Instant.EPOCH)) {
      sentAndReceived(alert, Alert.class);
      sentAndReceived(Event.of(reading), Event.class);
      alerts++;
    }
  }

  @Override
  public void onSpectra(RunningSpectra spectra) {
    sentAndReceived(spectra, RunningSpectra.class);
  }

  @Override
  public boolean wantsSpectra() {
    return true;
  }

  @Override
  public boolean isBehind() {
    return alerts % 4 == 1;
  }

  @Override
  public boolean isCrowded() {
    return alerts % 2 == 1;
  }

  @Override
  public boolean hasTimeForSpectra() {
    return alerts == 0;
  }

  private static <T> T sentAndReceived(T message, Class<T> type) {
    return Json.read(Json.write(message), type);
  }
}
