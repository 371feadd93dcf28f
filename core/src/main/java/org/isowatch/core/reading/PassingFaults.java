package org.isowatch.core.reading;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;

/**
 * Turns one building's readings into single spikes, steps, door slams and gaps. Each of these shows
 * in several readings, and must be counted once.
 */
@ApiStatus.Internal
public final class PassingFaults {
  /** A single one shows for less than this. One that goes on is counted again each time. */
  private static final Duration SHOWN = Duration.ofSeconds(5);

  private record Spell(Instant start, Instant counted) {}

  private Map<SensorFault, Spell> spells = Map.of();

  /** Takes the next reading, and returns the faults in it that have not been counted yet. */
  public List<SensorFault> accept(Reading reading) {
    Instant time = reading.time();
    List<SensorFault> uncounted = new ArrayList<>();
    Map<SensorFault, Spell> next = new HashMap<>();
    for (SensorFault fault : reading.sensorFaults()) {
      if (fault.kind().isPassing()) {
        Spell spell = spells.get(fault);
        Duration since = spell == null ? Duration.ZERO : Duration.between(spell.counted, time);
        if (spell == null || since.isNegative() || since.compareTo(Reading.SILENCE) >= 0) {
          spell = new Spell(time, time);
          uncounted.add(fault);
        } else if (since.compareTo(SHOWN) >= 0) {
          spell = new Spell(spell.start, time);
          uncounted.add(fault);
        }
        next.put(fault, spell);
      }
    }
    spells = next;
    return uncounted;
  }

  /** For how long a fault had shown without a break when it was last counted. */
  public Duration lengthOf(SensorFault fault) {
    Spell spell = spells.get(fault);
    return spell == null ? Duration.ZERO : Duration.between(spell.start, spell.counted);
  }
}
