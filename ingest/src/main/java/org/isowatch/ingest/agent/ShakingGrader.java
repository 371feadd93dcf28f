package org.isowatch.ingest.agent;

import static org.isowatch.core.reading.ShakingThresholds.WEAKEST;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.spool.Spool;

/**
 * Grades data for the spool, by how far an accelerometer departs from its offset: 0 below 3 mg, the
 * monitor's weakest trigger, and one more for each doubling. It only ranks what is sent first and
 * kept longest, so it errs towards shaking.
 */
final class ShakingGrader {

  private static final double OFFSET_SECONDS = 10;
  private static final double NOISE_SECONDS = 600;

  /** Times the mean departure, which is some six standard deviations. */
  private static final double NOISE_FACTOR = 8;

  private final ChannelConverter sensors;
  private final Map<String, Channel> channels = new HashMap<>();

  ShakingGrader(ChannelConverter sensors) {
    this.sensors = sensors;
  }

  int gradeOf(List<Trace> traces) {
    double peak = 0;
    for (Trace trace : traces) {
      Sensor sensor = sensors.sensorOf(trace).orElse(null);
      if (sensor != null && sensor.kind() == Sensor.Kind.ACCELERATION) {
        double departure =
            channels.computeIfAbsent(trace.channel(), name -> new Channel()).departure(trace);
        peak = Math.max(peak, departure * Math.abs(sensor.scale()));
      }
    }
    return peak < WEAKEST ? 0 : Math.min(Spool.HIGHEST_GRADE, 1 + Math.getExponent(peak / WEAKEST));
  }

  private static final class Channel {
    private double offset;
    private double noise;
    private double due = Double.NaN;

    /** The largest, in stored units; 0 if it is within the channel's noise. */
    double departure(Trace trace) {
      boolean continues = Math.abs(Nanos.toSeconds(trace.start()) - due) < OFFSET_SECONDS;
      if (!continues) {
        offset = DoubleStream.of(trace.samples()).average().orElseThrow();
      }
      due = Nanos.toSeconds(trace.end());
      double threshold = NOISE_FACTOR * noise;
      double offsetShare = Math.min(1, 1 / (OFFSET_SECONDS * trace.rate()));
      double noiseShare = Math.min(1, 1 / (NOISE_SECONDS * trace.rate()));
      double peak = 0;
      for (double sample : trace.samples()) {
        double departure = Math.abs(sample - offset);
        peak = Math.max(peak, departure);
        offset += offsetShare * (sample - offset);
        noise += noiseShare * (departure - noise);
      }
      return peak > threshold ? peak : 0;
    }
  }
}
