package org.isowatch.core.building.file;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.Timestamps;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.yaml.Quantity;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads {@code sensors}. */
record SensorsSection(
    LevelsSection levels, List<IsolationLayer> isolation, ZoneId timezone, Tolerances usual) {
  private static final int MAX_SENSORS = 512;

  private static final Pattern SENSITIVITY_UNIT =
      Pattern.compile("(?i)(?:counts?|V)\\h*(?:/|per\\h)\\h*\\(?([^()]+)\\)?");

  List<Sensor> read(YamlValue list) {
    if (list.list().size() > MAX_SENSORS) {
      throw list.mistake(
          "more than %s sensors. Describe each block of the building in its own file."
              .formatted(MAX_SENSORS));
    }
    List<Sensor> sensors = new ArrayList<>();
    for (YamlValue entry : list.list()) {
      Sensor sensor =
          sensor(
              entry.mapping(
                  "channel",
                  "level",
                  "x",
                  "y",
                  "azimuth",
                  "kind",
                  "unit",
                  "sensitivity",
                  "full_scale",
                  "from",
                  "until",
                  "triggered",
                  "tolerances"));
      if (sensors.stream().anyMatch(other -> clash(sensor, other))) {
        throw entry.mistake(
            "channel '%s' is listed twice for the same time. Rename one, or separate them with 'from' and 'until'."
                .formatted(sensor.channel()));
      }
      sensors.add(sensor);
    }
    if (sensors.stream().noneMatch(Sensor::isHorizontalAccelerometer)) {
      throw list.mistake(
          "there is no horizontal accelerometer, so nothing can be checked. Add one with an 'azimuth' in degrees.");
    }
    return sensors;
  }

  static double degrees(YamlValue value) {
    OptionalDouble angle = parseDegrees(value);
    if (angle.isEmpty() || Math.abs(angle.getAsDouble()) > 360) {
      throw value.mistake(
          "'%s' cannot be '%s'. Give degrees clockwise from north, 0 to 360, or 'up' for a vertical sensor."
              .formatted(value.key(), value.text()));
    }
    return angle.getAsDouble();
  }

  /** Those that are not given are the usual ones. */
  static Tolerances tolerances(YamlValue value, Tolerances usual) {
    YamlMapping given = value.mapping("gain", "azimuth", "clock", "tilt");
    return new Tolerances(
        given.getOr("gain", each -> each.quantity(0, 30, Unit.PER_CENT), usual.gain()),
        given.getOr("azimuth", each -> smallAngle(each, 30), usual.azimuth()),
        given.getOr("clock", each -> each.quantity(0, 0.1, Unit.SECOND), usual.clock()),
        given.getOr("tilt", each -> smallAngle(each, 1), usual.tilt()));
  }

  private static double smallAngle(YamlValue value, int mostDegrees) {
    double angle = parseDegrees(value).orElse(-1);
    if (angle < 0 || angle > mostDegrees) {
      throw value.mistake(
          "a tolerance of '%s' cannot be '%s'. Give degrees from 0 to %s."
              .formatted(value.key(), value.text(), mostDegrees));
    }
    return Math.toRadians(angle);
  }

  private static OptionalDouble parseDegrees(YamlValue value) {
    return Decimals.parse(value.text().replaceFirst("\\h*(°|deg)$", ""));
  }

  private Sensor sensor(YamlMapping entry) {
    Sensor.Kind kind =
        entry.getOr("kind", each -> each.choice(Sensor.Kind.values()), Sensor.Kind.ACCELERATION);
    Instant from = entry.find("from").map(this::time).orElse(null);
    Instant until = entry.find("until").map(this::time).orElse(null);
    if (from != null && until != null && !from.isBefore(until)) {
      throw entry.mistake("until", "'until' must be later than 'from'. Swap them.");
    }
    return new Sensor(
        channel(entry.get("channel")),
        level(entry.get("level"), kind),
        new Point(coordinate(entry, "x"), coordinate(entry, "y")),
        azimuth(entry, kind),
        kind,
        siPerStored(entry, kind.dimension()),
        entry.optionalPositive("full_scale", kind.dimension()),
        from,
        until,
        entry.has("triggered")
            && entry.get("triggered").oneOf(List.of("true", "false")).equals("true"),
        entry.getOr("tolerances", value -> tolerances(value, usual), usual));
  }

  private static String channel(YamlValue value) {
    String channel = value.text();
    if (!MiniSeed3.canName(channel) || channel.chars().anyMatch(Character::isISOControl)) {
      throw value.mistake("a channel's name must be one short line. Keep it to 40 letters.");
    }
    return channel;
  }

  /** A displacement sensor may name either side of its layer, and is filed under the upper. */
  private String level(YamlValue value, Sensor.Kind kind) {
    String level = levels.idAt(levels.indexOf(value));
    if (kind != Sensor.Kind.DISPLACEMENT
        || isolation.stream().anyMatch(layer -> layer.above().equals(level))) {
      return level;
    }
    for (IsolationLayer layer : isolation) {
      if (layer.below().equals(level)) {
        return layer.above();
      }
    }
    throw value.mistake(
        "a displacement sensor measures across an isolation layer, and none touches '%s'. Name the level above the layer."
            .formatted(level));
  }

  private static double coordinate(YamlMapping entry, String key) {
    return entry.getOr(key, each -> each.quantity(-2000, 2000, Unit.METRE), 0.0);
  }

  private static @Nullable Double azimuth(YamlMapping entry, Sensor.Kind kind) {
    if (kind == Sensor.Kind.TEMPERATURE) {
      entry.refuse("to a temperature sensor", "azimuth");
      return null;
    }
    YamlValue value = entry.get("azimuth");
    return value.text().equalsIgnoreCase("up") ? null : degrees(value);
  }

  private static @Nullable Double siPerStored(YamlMapping entry, Dimension dimension) {
    if (!entry.has("sensitivity")) {
      return entry.find("unit").map(unit -> unit.unit(unit.text(), dimension).toSi(1)).orElse(null);
    }
    entry.refuse("beside 'sensitivity'", "unit");
    YamlValue value = entry.get("sensitivity");
    Quantity sensitivity = Quantity.of(value);
    Matcher per = SENSITIVITY_UNIT.matcher(sensitivity.unit());
    if (!per.matches() || sensitivity.number() == 0) {
      throw value.mistake(
          "'sensitivity' is counts, or volts, per physical unit, and not zero. Write it like '427500 counts/(m/s2)' or '2.5 V/g'.");
    }
    return value.unit(per.group(1), dimension).toSi(1) / sensitivity.number();
  }

  private Instant time(YamlValue value) {
    String advice = "Write it like 2026-03-01 or 2026-03-01T09:30:00Z.";
    return Timestamps.parse(value.text(), timezone)
        .orElseThrow(() -> value.mistake("'" + value.text() + "' is not a date. " + advice));
  }

  private static boolean clash(Sensor first, Sensor second) {
    return first.channel().equalsIgnoreCase(second.channel())
        && (first.isInServiceAt(Objects.requireNonNullElse(second.from(), Instant.MIN))
            || second.isInServiceAt(Objects.requireNonNullElse(first.from(), Instant.MIN)));
  }
}
