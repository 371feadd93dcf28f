package org.isowatch.ingest.inventory;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** The channels of a StationXML file: their gains and directions, and when each held. */
public final class Inventory {
  /** Gains that differ by less than this share are one, rounded differently. */
  private static final double GAIN_TOLERANCE = 1e-5;

  private final String file;
  private final List<ChannelEpoch> epochs;
  private final Map<String, List<ChannelEpoch>> byChannel =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Inventory(String file, List<ChannelEpoch> epochs) {
    this.file = file;
    this.epochs = List.copyOf(epochs);
    epochs.forEach(
        epoch -> byChannel.computeIfAbsent(epoch.channel(), name -> new ArrayList<>()).add(epoch));
  }

  /**
   * Reads a StationXML file. A channel's faults, such as an unknown unit, show only when it is
   * used.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Inventory read(Path file) {
    return parse(
        file.toString(), InputFiles.decodeAnyCodePage(file.toString(), InputFiles.bytes(file)));
  }

  static Inventory parse(String file, String text) {
    return new Inventory(file, StationXmlReader.read(file, text));
  }

  /** In the file's order. */
  public List<ChannelEpoch> epochs() {
    return epochs;
  }

  /**
   * Turns counts into SI and sets the unit, which is m/s for a seismometer. Output is positive
   * along the azimuth, or up. A trace that has a unit, or no gain here at its time, is returned
   * unchanged.
   *
   * @throws InputException if the gain is in an unknown unit, or if two gains apply
   */
  public Trace calibrate(Trace trace) {
    if (trace.unit() != null) {
      return trace;
    }
    Instant last = Nanos.toInstant(trace.timeOf(trace.length() - 1L));
    List<ChannelEpoch> gains =
        during(trace.channel(), Nanos.toInstant(trace.start()), last).stream()
            .filter(epoch -> epoch.sensitivity() != null)
            .toList();
    if (gains.isEmpty()) {
      return trace;
    }
    ChannelEpoch first = gains.get(0);
    double factor = siPerCount(first);
    Unit unit = usable(first).siUnit();
    for (ChannelEpoch other : gains) {
      if (Math.abs(siPerCount(other) / factor - 1) > GAIN_TOLERANCE
          || usable(other).siUnit() != unit) {
        throw mistake(
            first,
            "two gains apply at %s: %s here, and %s on line %s. Correct their dates, or cut the record where the gain changes."
                .formatted(last, describeGain(first), describeGain(other), other.line()));
      }
    }
    return trace.scaled(factor, unit);
  }

  /** As {@link #requireAgreement(Building, Instant)}, for the sensors in service now. */
  public void requireAgreement(Building building) {
    requireAgreement(building, Instant.now());
  }

  /**
   * Refuses a building file that gives a sensor in service another direction or kind than this
   * does.
   *
   * @throws InputException naming the channel and both values
   */
  public void requireAgreement(Building building, Instant time) {
    for (Sensor sensor : building.asOf(time).sensors()) {
      for (ChannelEpoch epoch : during(sensor.channel(), time, time)) {
        Optional<String> difference =
            kindAgainst(sensor, epoch).or(() -> directionAgainst(sensor, epoch));
        if (difference.isPresent()) {
          throw mistake(epoch, difference.get() + ". Correct the file that is wrong.");
        }
      }
    }
  }

  private static Optional<String> kindAgainst(Sensor sensor, ChannelEpoch epoch) {
    return Optional.ofNullable(epoch.sensitivity())
        .flatMap(Sensitivity::unit)
        .filter(unit -> unit.dimension() != sensor.kind().dimension())
        .map(
            unit ->
                "it measures %s here, but %s in the building file"
                    .formatted(unit.dimension(), sensor.kind().dimension()));
  }

  private static Optional<String> directionAgainst(Sensor sensor, ChannelEpoch epoch) {
    if (sensor.kind() == Sensor.Kind.TEMPERATURE) {
      return Optional.empty();
    }
    Double given = sensor.azimuth();
    Double dip = epoch.dip();
    Double azimuth = epoch.azimuth();
    String inBuilding =
        ", but the building file gives azimuth " + (given == null ? "up" : degrees(given));
    if (dip != null && (epoch.isTilted() || epoch.isVertical() != (given == null))) {
      return Optional.of("its dip is " + degrees(dip) + inBuilding);
    }
    if (given != null
        && azimuth != null
        && Math.abs(Math.IEEEremainder(azimuth - given, 360)) > ChannelEpoch.ANGLE_TOLERANCE) {
      return Optional.of("its azimuth is " + degrees(azimuth) + inBuilding);
    }
    return Optional.empty();
  }

  private static String degrees(double angle) {
    return Decimals.format(angle, 5) + "°";
  }

  private List<ChannelEpoch> during(String channel, Instant first, Instant last) {
    return byChannel.getOrDefault(channel, List.of()).stream()
        .filter(epoch -> epoch.overlaps(first, last))
        .toList();
  }

  private double siPerCount(ChannelEpoch epoch) {
    return epoch.upwardSign() * usable(epoch).siPerCount();
  }

  private static String describeGain(ChannelEpoch epoch) {
    return epoch.sensitivity() + (epoch.upwardSign() < 0 ? " pointing down" : "");
  }

  private Sensitivity usable(ChannelEpoch epoch) {
    Sensitivity sensitivity = requireNonNull(epoch.sensitivity());
    Optional<String> defect = sensitivity.defect();
    if (defect.isPresent()) {
      throw mistake(epoch, defect.get());
    }
    return sensitivity;
  }

  private InputException mistake(ChannelEpoch epoch, String cause) {
    return InputException.at(file, epoch.line(), "channel " + epoch.channel() + ": " + cause);
  }
}
