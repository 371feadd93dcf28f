package org.isowatch.core.waveform;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The SEED name of a channel, written NET.STA.LOC.CHA. */
public record SeedId(String network, String station, String location, String channel) {
  private static final Pattern FORM =
      Pattern.compile("([A-Z0-9]{1,2})\\.([A-Z0-9]{1,5})\\.([A-Z0-9]{0,2})\\.([A-Z0-9]{3})");

  public static Optional<SeedId> parse(String name) {
    Matcher codes = FORM.matcher(name);
    return codes.matches()
        ? Optional.of(new SeedId(codes.group(1), codes.group(2), codes.group(3), codes.group(4)))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return String.join(".", network, station, location, channel);
  }

  /**
   * The channel's own SEED name if it has one that is free; else one made from its letters, in the
   * unregistered network XX.
   */
  public static SeedId assign(String channel, Collection<SeedId> taken) {
    String letters = channel.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    String station = letters.isEmpty() ? "CH" : letters.substring(0, Math.min(5, letters.length()));
    Stream<SeedId> made =
        IntStream.range(0, 36 * 36)
            .mapToObj(
                number ->
                    Integer.toString(36 * 36 + number, 36).substring(1).toUpperCase(Locale.ROOT))
            .map(location -> new SeedId("XX", station, location, "HN1"));
    return Stream.concat(parse(channel).stream(), made)
        .filter(id -> !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }
}
