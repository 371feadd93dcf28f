package org.isowatch.app.bench;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;

/**
 * What the stations of a tenth of the fleet record: quiet, the earthquake, and quiet again. Times
 * count from the start of the run.
 *
 * @param crossings each moment at which a check reaches a higher level, found without any broker
 */
record SimulatedRecord(List<Trace> traces, List<Crossing> crossings) {
  static final double RATE = 200;

  /** Seconds of quiet at the start. */
  static final int LEAD = 20;

  /**
   * Seconds from the end of the earthquake, by when the buildings have rung out and are being
   * assessed.
   */
  static final int AFTERSHOCK_DELAY = 75;

  private static final int AFTERSHOCK_LENGTH = 10;
  private static final double AFTERSHOCK_STRENGTH = 1.4;

  /** Seconds simulated after the earthquake. The last ten are then repeated. */
  private static final int TAIL = 170;

  private static final int FRAMES_REPEATED = 100;
  private static final int SAMPLES_PER_FRAME =
      (int) Math.round(RATE * Nanos.toSeconds(Frame.LENGTH));

  /** A check's first sample at a level. */
  record Crossing(String check, Severity level, long time) {}

  /**
   * Simulates a building.
   *
   * @param design ground motion of the design earthquake, which is repeated to last so many seconds
   * @param offset of the stations' frames from the whole tenth of a second, in nanoseconds
   */
  static SimulatedRecord of(
      Building building,
      GroundMotion design,
      int seconds,
      double strength,
      boolean aftershock,
      long offset) {
    GroundMotion ground =
        GroundMotion.of(
            shaking(design.x(), design.rate(), seconds, strength, aftershock),
            shaking(design.y(), design.rate(), seconds, strength, aftershock),
            design.rate());
    Recording recording =
        new Simulator(building, ground.after(LEAD), Imperfections.USUAL, RATE, offset)
            .record(LEAD + seconds + TAIL)
            .startingAt(Nanos.toInstant(offset));
    return new SimulatedRecord(recording.traces(), crossingsIn(building, recording));
  }

  private static double[] shaking(
      double[] design, double rate, int seconds, double strength, boolean aftershock) {
    double[] ground = new double[(int) (rate * (seconds + AFTERSHOCK_DELAY + AFTERSHOCK_LENGTH))];
    write(ground, 0, (int) (rate * seconds), design, strength, rate);
    if (aftershock) {
      int start = (int) (rate * (seconds + AFTERSHOCK_DELAY));
      write(ground, start, (int) (rate * AFTERSHOCK_LENGTH), design, AFTERSHOCK_STRENGTH, rate);
    }
    return ground;
  }

  /** Fades out over its last two seconds. */
  private static void write(
      double[] ground, int start, int length, double[] design, double strength, double rate) {
    for (int index = 0; index < length; index++) {
      ground[start + index] =
          strength * design[index % design.length] * Math.min(1, (length - index) / (2 * rate));
    }
  }

  private static List<Crossing> crossingsIn(Building building, Recording recording) {
    List<Crossing> crossings = new ArrayList<>();
    Map<String, Severity> reached = new HashMap<>();
    BuildingMonitor.Listener noteCrossings =
        reading -> {
          for (Check check : Check.worstOfEachKind(reading.checks())) {
            String key = requireNonNull(reading.event()).id() + check.name();
            if (check.level().exceeds(reached.getOrDefault(key, Severity.NONE))) {
              reached.put(key, check.level());
              long time = Nanos.of(reading.time());
              crossings.add(new Crossing(check.name().toString(), check.level(), time));
            }
          }
        };
    BuildingMonitor monitor = new BuildingMonitor(building, noteCrossings);
    recording.frames(Nanos.PER_SECOND).forEach(frame -> monitor.accept(frame, Instant.EPOCH));
    return crossings;
  }

  /** When a frame's last sample has been taken. */
  long endOf(long frame) {
    return traces.get(0).start() + (frame + 1) * Frame.LENGTH;
  }

  /** A frame as it goes onto a topic, in a run that began at a time. Those before it are quiet. */
  byte[] encoded(long frame, long began) {
    int simulated = traces.get(0).length() / SAMPLES_PER_FRAME;
    long repeated = Math.floorMod(frame, FRAMES_REPEATED);
    long source =
        frame < 0 ? repeated : frame < simulated ? frame : simulated - FRAMES_REPEATED + repeated;
    int first = (int) source * SAMPLES_PER_FRAME;
    long shift = began + (frame - source) * Frame.LENGTH;
    return MiniSeed3.encode(
        traces.stream()
            .map(trace -> trace.slice(first, first + SAMPLES_PER_FRAME).shifted(shift))
            .toList(),
        true);
  }
}
