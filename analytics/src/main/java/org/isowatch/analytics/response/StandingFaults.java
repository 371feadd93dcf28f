package org.isowatch.analytics.response;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelFaults;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.reading.StandingFault;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a building's standing faults from one timeline to the next, and puts them into readings.
 */
final class StandingFaults {
  /** The timeline in force. */
  private record Current(List<Sensor> channels, ChannelFaults faults, Instant start) {}

  private final Building building;
  private final Map<String, StandingFault> byChannel = new LinkedHashMap<>();
  private @Nullable Current current;

  StandingFaults(Building building, List<StandingFault> known) {
    this.building = building;
    known.forEach(fault -> byChannel.put(fault.channel(), fault));
  }

  /** Marks the faults in a new timeline. */
  void attach(ChannelLayout layout, ChannelFaults faults, Instant start) {
    current = new Current(layout.channels(), faults, start);
    replace(all());
  }

  /** Makes these the standing faults, but for those of sensors that have changed. */
  void replace(List<StandingFault> faults) {
    byChannel.clear();
    faults.forEach(fault -> byChannel.put(fault.channel(), fault));
    Current now = current;
    if (now == null) {
      return;
    }
    byChannel.values().removeIf(fault -> !fault.appliesTo(building, now.start));
    for (int channel = 0; channel < now.channels.size(); channel++) {
      StandingFault fault = byChannel.get(now.channels.get(channel).channel());
      if (fault == null) {
        now.faults.forgetFault(channel);
      } else {
        now.faults.markFaulty(channel, fault.kind());
      }
    }
  }

  /** A channel counts as sound only at an event's end, as its first seconds can mislead. */
  Reading addTo(Reading reading) {
    Current now = requireNonNull(current);
    List<String> sound = List.of();
    if (reading.event() != null) {
      noteMarked(now, reading.received());
      if (reading.event().ended()) {
        sound =
            IntStream.of(now.faults.takeShownSound())
                .mapToObj(channel -> now.channels.get(channel).channel())
                .toList();
        sound.forEach(byChannel::remove);
        now.faults.forgetProvisional();
      }
    }
    return byChannel.isEmpty() && sound.isEmpty() ? reading : reading.withComparison(all(), sound);
  }

  private void noteMarked(Current now, Instant received) {
    for (int channel = 0; channel < now.channels.size(); channel++) {
      SensorFault.Kind kind = now.faults.markedFault(channel);
      String name = now.channels.get(channel).channel();
      StandingFault known = byChannel.get(name);
      if (kind != null && (known == null || known.kind() != kind)) {
        String sensor = StandingFault.digestOf(building, name, now.start);
        byChannel.put(name, new StandingFault(name, kind, sensor, received));
      }
    }
  }

  List<StandingFault> all() {
    return List.copyOf(byChannel.values());
  }
}
