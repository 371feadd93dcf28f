package org.isowatch.ingest.agent;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.inventory.Inventory;
import org.jspecify.annotations.Nullable;

/** Gives a recorder's channels the names and units of the building's sensors. */
final class ChannelConverter {
  private final Map<String, List<Sensor>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final @Nullable Inventory inventory;

  ChannelConverter(Building building, @Nullable Inventory inventory) {
    this.inventory = inventory;
    for (Sensor sensor : building.sensors()) {
      byName.computeIfAbsent(sensor.channel(), name -> new ArrayList<>()).add(sensor);
    }
  }

  /** The sensor that was in service on a trace's channel when it starts. */
  Optional<Sensor> sensorOf(Trace trace) {
    Instant start = Nanos.toInstant(trace.start());
    return byName.getOrDefault(trace.channel(), List.of()).stream()
        .filter(sensor -> sensor.isInServiceAt(start))
        .findFirst();
  }

  /**
   * Empty for a channel that is no sensor.
   *
   * @throws org.isowatch.core.input.InputException if its unit is unknown, or not one of what the
   *     sensor measures
   */
  Optional<Trace> convert(Trace raw) {
    return sensorOf(raw).map(sensor -> inStoredUnit(raw, sensor).named(sensor.channel()));
  }

  private Trace inStoredUnit(Trace raw, Sensor sensor) {
    return sensor.inStoredUnit(
        inventory == null ? raw : inventory.calibrate(raw),
        () ->
            "the unit of %s is unknown. Give the sensor a 'unit' or 'sensitivity' in the building file, or the agent an 'inventory'."
                .formatted(sensor.channel()),
        unit ->
            "%s comes in %s, but its sensor measures %s."
                .formatted(sensor.channel(), unit.symbol(), sensor.kind().dimension()));
  }
}
