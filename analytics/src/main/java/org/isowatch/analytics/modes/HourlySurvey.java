package org.isowatch.analytics.modes;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.jetbrains.annotations.ApiStatus;

/**
 * Reads one hour of a building from its archive, a channel at a time so as to need little memory.
 */
@ApiStatus.Internal
public final class HourlySurvey {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration SHORTEST = Duration.ofMinutes(10);

  /** Gives a channel's traces from one time up to another. */
  public interface Archive {
    List<Trace> read(String channel, Instant from, Instant to) throws IOException;
  }

  private HourlySurvey() {}

  /** Empty if the archive has nothing of that hour. */
  public static Optional<Observations> of(
      Building described, Archive archive, Instant hour, boolean simulated) throws IOException {
    Building building = described.asOf(hour);
    IntSummaryStatistics levels =
        building.sensors().stream()
            .filter(Sensor::isHorizontalAccelerometer)
            .mapToInt(sensor -> building.indexOf(sensor.level()))
            .summaryStatistics();
    List<Measurement> measurements = new ArrayList<>();
    Map<String, Double> peaks = new LinkedHashMap<>();
    Map<String, DisturbanceCount> disturbances = new LinkedHashMap<>();
    List<Trace> ambient = new ArrayList<>();
    for (Sensor sensor : building.sensors()) {
      List<Trace> traces =
          archive.read(sensor.channel(), hour, hour.plus(HOUR)).stream()
              .filter(trace -> !trace.flags().calibration())
              .map(trace -> trace.scaled(sensor.scale(), null))
              .toList();
      DoubleSummaryStatistics values =
          traces.stream()
              .flatMapToDouble(trace -> DoubleStream.of(trace.samples()))
              .summaryStatistics();
      if (traces.isEmpty()) {
        continue;
      }
      double mean = values.getAverage();
      if (sensor.kind() != Sensor.Kind.ACCELERATION) {
        boolean thermometer = sensor.kind() == Sensor.Kind.TEMPERATURE;
        Measurement.Kind kind =
            thermometer ? Measurement.Kind.TEMPERATURE : Measurement.Kind.OFFSET;
        measurements.add(new Measurement(kind, sensor.channel(), hour, mean));
      } else if (sensor.isHorizontalAccelerometer()) {
        double peak = Math.max(values.getMax() - mean, mean - values.getMin());
        peaks.merge(sensor.level(), peak, Math::max);
        disturbances
            .computeIfAbsent(sensor.level(), level -> new DisturbanceCount())
            .accept(traces);
        // The lowest level shows what shakes the building, not how the building answers.
        boolean responds =
            building.indexOf(sensor.level()) > levels.getMin()
                || levels.getMin() == levels.getMax();
        if (responds && values.getCount() > SHORTEST.toSeconds() * traces.get(0).rate()) {
          ambient.addAll(ModeFinder.condense(traces));
        }
      }
    }
    peaks.forEach(
        (level, peak) ->
            measurements.add(new Measurement(Measurement.Kind.ACCELERATION, level, hour, peak)));
    disturbances.forEach(
        (level, found) ->
            measurements.add(
                new Measurement(
                    Measurement.Kind.DISTURBANCES, level, hour, (double) found.count())));
    ModalSurvey survey =
        ambient.isEmpty() ? null : ModeFinder.in(new Recording(ambient, true, simulated));
    return measurements.isEmpty()
        ? Optional.empty()
        : Optional.of(new Observations(building.id(), hour, simulated, survey, measurements));
  }
}
