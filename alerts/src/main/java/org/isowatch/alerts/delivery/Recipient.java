package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Set;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

/**
 * An address, and which alerts go to it.
 *
 * @param timezone null for each building's own
 * @param buildings empty for all
 * @param level the lowest of a structural alert; a sensor alert has no levels to choose from
 * @param escalateAfter if set, it hears only of alerts that stay unacknowledged for this long
 * @param repeatEvery if set, it is reminded this often until somebody acknowledges
 * @param digest whether one message for each earthquake stands for its alerts below an alarm
 */
record Recipient(
    String name,
    DeliveryChannel deliveryChannel,
    String address,
    Language language,
    @Nullable ZoneId timezone,
    Set<String> buildings,
    Set<Alert.Kind> kinds,
    Severity level,
    boolean exercises,
    boolean late,
    @Nullable Duration escalateAfter,
    @Nullable Duration repeatEvery,
    boolean digest) {

  boolean reachesPeople() {
    return !deliveryChannel.kind().drivesMachinery();
  }

  boolean watches(String building) {
    return buildings.isEmpty() || buildings.contains(building);
  }

  boolean wants(Alert alert) {
    return watches(alert.building())
        && kinds.contains(alert.kind())
        && (alert.kind() == Alert.Kind.SENSOR || !level.exceeds(alert.level()))
        && (exercises || !alert.isExercise())
        && (late || !alert.late())
        && !(digest && DigestBook.replaces(alert));
  }
}
