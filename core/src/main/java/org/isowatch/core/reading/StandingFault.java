package org.isowatch.core.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.jetbrains.annotations.ApiStatus;

/**
 * A fault that only shaking can show: a sensor that is reversed, out of scale or unresponsive. Its
 * absence at rest proves nothing, so it stands until something clears it.
 *
 * @param sensor a digest of what the building file said of the sensor; empty if that is not known
 * @param foundAt on the wall clock
 */
@ApiStatus.Internal
public record StandingFault(String channel, SensorFault.Kind kind, String sensor, Instant foundAt) {
  /** It changes if the sensor in service at that time is described otherwise, or is another. */
  public static String digestOf(Building building, String channel, Instant time) {
    String description =
        building.sensors().stream()
            .filter(sensor -> sensor.channel().equals(channel) && sensor.isInServiceAt(time))
            .map(StandingFault::description)
            .collect(Collectors.joining());
    return UUID.nameUUIDFromBytes(description.getBytes(UTF_8)).toString().substring(0, 8);
  }

  /** Digests are stored, so this text must stay the same from release to release. */
  private static String description(Sensor sensor) {
    return Stream.of(
            sensor.level(),
            sensor.position().x(),
            sensor.position().y(),
            sensor.azimuth(),
            sensor.kind(),
            sensor.scale(),
            sensor.fullScale(),
            sensor.from())
        .map(String::valueOf)
        .collect(Collectors.joining("|"));
  }

  /** Whether the building still has the sensor, as it was when the fault was found. */
  public boolean appliesTo(Building building, Instant time) {
    return sensor.isEmpty() || sensor.equals(digestOf(building, channel, time));
  }

  public SensorFault fault() {
    return new SensorFault(channel, kind);
  }
}
