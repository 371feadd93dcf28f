package org.isowatch.ingest.inventory;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.StringJoiner;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** The {@code sensors} of a building file, as far as StationXML can give them. */
@ApiStatus.Internal
public final class SensorDraft {
  /** Data centres write a far year, such as 2599, for a channel that is still in service. */
  private static final Instant NEVER = Instant.parse("2100-01-01T00:00:00Z");

  private static final String INTRODUCTION =
      """
      # Channels, directions, gains and dates are from %s. Still to give:
      #  - level: replace each LEVEL-OF-... with the id of one of the levels above;
      #  - x and y of each instrument that is not at the plan's centre, as in x: -14 m;
      #  - full_scale, as in 2 g, so that clipping is recognised.
      # A negative sensitivity is reversed polarity, or a vertical sensor that points down.
      sensors:
      """;

  private SensorDraft() {}

  public static String of(Path file, Inventory inventory) {
    if (inventory.epochs().stream().allMatch(epoch -> obstacle(epoch).isPresent())) {
      ChannelEpoch first = inventory.epochs().get(0);
      throw InputException.at(
          file.toString(),
          first.line(),
          "no channel can be a sensor. The first is %s, and %s."
              .formatted(first.channel(), obstacle(first).orElseThrow()));
    }
    StringBuilder text =
        new StringBuilder(INTRODUCTION.formatted(oneLine(String.valueOf(file.getFileName()))));
    for (ChannelEpoch epoch : inventory.epochs()) {
      String line =
          obstacle(epoch)
              .map(cause -> "# Left out " + epoch.channel() + ": " + cause + ".")
              .orElseGet(() -> entry(epoch));
      text.append("  ").append(oneLine(line)).append('\n');
    }
    return text.toString();
  }

  private static Optional<String> obstacle(ChannelEpoch epoch) {
    Sensitivity sensitivity = epoch.sensitivity();
    if (sensitivity == null || sensitivity.defect().isPresent()) {
      return sensitivity == null ? Optional.of("it has no sensitivity") : sensitivity.defect();
    }
    Dimension dimension = sensitivity.unit().orElseThrow().dimension();
    if (dimension == Dimension.VELOCITY) {
      return Optional.of("it measures velocity, not acceleration");
    }
    boolean directed = epoch.dip() != null && (epoch.isVertical() || epoch.azimuth() != null);
    if (dimension != Dimension.TEMPERATURE && (!directed || epoch.isTilted())) {
      return Optional.of(
          directed ? "it is neither horizontal nor vertical" : "its azimuth or dip is not given");
    }
    return Optional.empty();
  }

  private static String entry(ChannelEpoch epoch) {
    Sensitivity sensitivity = requireNonNull(epoch.sensitivity());
    Unit unit = sensitivity.unit().orElseThrow();
    String instrument = epoch.channel().substring(0, epoch.channel().lastIndexOf('.'));
    StringJoiner entry = new StringJoiner(", ", "- {", "}");
    entry.add("channel: " + scalar(epoch.channel()));
    entry.add("level: " + scalar("LEVEL-OF-" + instrument.replaceFirst("\\.$", "")));
    if (unit.dimension() != Dimension.ACCELERATION) {
      entry.add(unit.dimension() == Dimension.LENGTH ? "kind: displacement" : "kind: temperature");
    }
    if (unit.dimension() != Dimension.TEMPERATURE) {
      entry.add(
          "azimuth: "
              + (epoch.isVertical() ? "up" : Decimals.format(requireNonNull(epoch.azimuth()), 6)));
    }
    String gain = Decimals.format(epoch.upwardSign() * sensitivity.value(), 12);
    entry.add("sensitivity: " + gain + " counts/(" + unit.symbol() + ")");
    if (epoch.from() != null) {
      entry.add("from: " + epoch.from());
    }
    if (epoch.until() != null && epoch.until().isBefore(NEVER)) {
      entry.add("until: " + epoch.until());
    }
    return entry.toString();
  }

  private static String scalar(String text) {
    return text.matches("[\\w.][\\w.-]*") ? text : "'" + text.replace("'", "''") + "'";
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\v]+", " ");
  }
}
