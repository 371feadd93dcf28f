package org.isowatch.ingest.seedlink;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.source.Endpoint;
import org.isowatch.ingest.source.Intake;
import org.isowatch.ingest.source.Setting;
import org.isowatch.ingest.source.Source;
import org.isowatch.ingest.source.StationCode;
import org.jspecify.annotations.Nullable;

/**
 * Follows one station of a SeedLink server. After a hiccup it resumes where it was. After a longer
 * outage it starts at the present, and leaves the gap to a {@link CatchUp}.
 */
public final class SeedLinkSource implements Source {
  public static final List<String> KEYS =
      List.of("seedlink", "stations", "channels", "version", "timeout");

  static final Duration COMMIT_EVERY = Duration.ofSeconds(2);

  /** A server that was asked for a number that it has yet to reach may wait for it in silence. */
  static final Duration RESUME_TIMEOUT = Duration.ofSeconds(20);

  private static final int USUAL_PORT = 18000;
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(6);

  private final Subscription subscription;
  private final StreamProgress progress;

  /** The first and last packets that were taken and are not yet known to be safe. */
  private @Nullable StreamPosition first;

  private @Nullable StreamPosition last;
  private Instant heard = Instant.EPOCH;
  private long nextCommit;

  private SeedLinkSource(Subscription subscription, StreamProgress progress) {
    this.subscription = subscription;
    this.progress = progress;
  }

  /** From its entry in the agent file: a live reader and a catch-up for each station. */
  public static List<Source> of(YamlMapping keys) {
    Endpoint server = Endpoint.of(keys.get("seedlink"), USUAL_PORT);
    List<YamlValue> codes = keys.getOr("channels", Setting::oneOrMore, List.of());
    List<String> channels = codes.stream().map(SeedLinkSource::channel).toList();
    Protocol version =
        keys.find("version")
            .map(value -> Protocol.valueOf("V" + value.oneOf(List.of("3", "4"))))
            .orElse(null);
    Duration timeout =
        keys.getOr("timeout", value -> Setting.duration(value, 0.5, 600), USUAL_TIMEOUT);
    List<Source> sources = new ArrayList<>();
    for (YamlValue station : Setting.oneOrMore(keys.get("stations"))) {
      Subscription subscription =
          new Subscription(server, StationCode.of(station), channels, version, timeout);
      StreamProgress progress = new StreamProgress(subscription.name());
      sources.add(new SeedLinkSource(subscription, progress));
      sources.add(new CatchUp(subscription, progress));
    }
    return sources;
  }

  private static String channel(YamlValue value) {
    String code = value.text().toUpperCase(Locale.ROOT);
    if (!code.matches("[A-Z0-9?]{3}")) {
      throw value.mistake(
          "a channel is a code of three characters, as in HNE or \"HN?\", not '%s'."
              .formatted(value.text()));
    }
    return code;
  }

  @Override
  public String name() {
    return subscription.name();
  }

  @Override
  public void read(Intake intake) throws IOException {
    progress.load(intake);
    try (SeedLinkSession session = new SeedLinkSession(subscription, intake::isOpen)) {
      StreamPosition resumed = progress.resumePoint();
      // No time is sent: servers filter by it, so one record with a wild date would end the stream.
      session.start(resumed, null);
      last = resumed;
      nextCommit = System.nanoTime();
      follow(session, intake, resumed);
    } finally {
      commit(intake);
    }
  }

  private void follow(SeedLinkSession session, Intake intake, @Nullable StreamPosition resumed)
      throws IOException {
    long began = System.nanoTime();
    StreamPosition unconfirmed = resumed;
    while (intake.isOpen()) {
      if (session.next() instanceof Packet.Data packet) {
        if (unconfirmed != null
            && !session.protocol().isNext(packet.sequence(), unconfirmed.sequence())
            && !session.protocol().hasReached(unconfirmed.sequence(), packet.sequence())) {
          // Numbers may skip without a loss, but only a second request can tell.
          progress.openGap();
        }
        unconfirmed = null;
        last = StreamPosition.afterTaking(packet, last, intake, intake::take);
        first = first == null ? last : first;
        heard = Instant.now();
      } else if (unconfirmed != null && System.nanoTime() - began > RESUME_TIMEOUT.toNanos()) {
        throw new IOException("the server does not resume");
      }
      intake.connected();
      if (System.nanoTime() - nextCommit >= 0) {
        commit(intake);
      }
    }
  }

  private void commit(Intake intake) {
    if (first == null || last == null) {
      return;
    }
    if (intake.commit()) {
      progress.advance(first, last, heard, intake);
    } else {
      progress.openGap();
    }
    first = null;
    nextCommit = System.nanoTime() + COMMIT_EVERY.toNanos();
  }
}
