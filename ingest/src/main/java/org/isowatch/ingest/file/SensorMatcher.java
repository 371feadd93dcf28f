package org.isowatch.ingest.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.Series;
import org.jspecify.annotations.Nullable;

/** Matches the channels of files to the sensors of a building. */
record SensorMatcher(Building building) {

  /**
   * A channel's name as the building file spells it, if it is a sensor.
   *
   * @param stem of the channel's file, if that holds no other channel and so may name it
   */
  Optional<String> sensorOf(String channel, @Nullable String stem) {
    return spelling(channel).or(() -> Optional.ofNullable(stem).flatMap(this::spelling));
  }

  /**
   * Refuses a series without a unit whose file says that it measures something else than its
   * sensor.
   */
  void requireQuantity(Series series) {
    String channel = series.trace().channel();
    for (Sensor sensor : series.quantity() == null ? List.<Sensor>of() : building.sensors()) {
      if (sensor.channel().equals(channel) && !series.measures(sensor.kind().dimension())) {
        throw new InputException(
            "the file says that channel %s is %s, but its sensor measures %s"
                .formatted(channel, series.quantity(), sensor.kind().dimension()));
      }
    }
  }

  private Optional<String> spelling(String name) {
    return building.sensors().stream()
        .map(Sensor::channel)
        .filter(name::equalsIgnoreCase)
        .findFirst();
  }

  /** Keeps the channels that have a sensor, converted to that sensor's stored unit. */
  Recording select(Recording recording, String source, Consumer<String> notes) {
    Map<String, Sensor> sensors = new LinkedHashMap<>();
    for (Sensor sensor : building.asOf(recording.instrumentTime()).sensors()) {
      sensors.put(sensor.channel(), sensor);
    }
    List<Trace> kept = new ArrayList<>();
    Set<String> unknown = new LinkedHashSet<>();
    for (Trace trace : recording.traces()) {
      Sensor sensor = sensors.get(trace.channel());
      if (sensor == null) {
        unknown.add(trace.channel());
      } else {
        kept.add(inStoredUnit(trace, sensor, source));
      }
    }
    String others = String.join(", ", unknown);
    if (kept.isEmpty()) {
      throw new InputException(
          "%s: none of its channels (%s) is a sensor of building '%s' at that time (%s). Make the names agree."
              .formatted(source, others, building.id(), String.join(", ", sensors.keySet())));
    }
    if (!unknown.isEmpty()) {
      notes.accept("Left out, as the building file has no such sensor: " + others);
    }
    return new Recording(kept, recording.dated(), recording.simulated());
  }

  private static Trace inStoredUnit(Trace trace, Sensor sensor, String source) {
    return sensor.inStoredUnit(
        trace,
        () ->
            "%s: the unit of channel %s is not stated. Give the sensor a 'unit' or 'sensitivity' in the building file, or pass --inventory or --unit."
                .formatted(source, trace.channel()),
        unit ->
            "%s: channel %s is in the unit %s, but its sensor measures %s. Check the sensor's 'kind'."
                .formatted(source, trace.channel(), unit.symbol(), sensor.kind().dimension()));
  }
}
