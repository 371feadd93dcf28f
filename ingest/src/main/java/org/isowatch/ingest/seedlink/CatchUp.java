package org.isowatch.ingest.seedlink;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.isowatch.ingest.source.Intake;
import org.isowatch.ingest.source.Source;
import org.jspecify.annotations.Nullable;

/** Fetches what the live reader passed over, on a second connection, so that it delays nothing. */
record CatchUp(Subscription subscription, StreamProgress progress) implements Source {
  private static final Duration LOOK_EVERY = Duration.ofMillis(250);

  /** How long a gap waits to learn its end, which a station that has died never tells. */
  private static final Duration WAIT_FOR_END = Duration.ofSeconds(10);

  /** Other channels' records may be sent after one that starts this much later than they end. */
  private static final Duration DISORDER = Duration.ofSeconds(30);

  @Override
  public String name() {
    return subscription.name() + " (catch-up)";
  }

  @Override
  public boolean isAuxiliary() {
    return true;
  }

  @Override
  public void read(Intake intake) throws IOException {
    progress.load(intake);
    long idleSince = System.nanoTime();
    do {
      StreamProgress.Gap gap = progress.newestGap().orElse(null);
      if (gap == null) {
        intake.connected();
        idleSince = System.nanoTime();
      } else if (gap.until() != null || System.nanoTime() - idleSince > WAIT_FOR_END.toNanos()) {
        fill(gap, intake);
        idleSince = System.nanoTime();
      }
    } while (intake.pause(LOOK_EVERY));
  }

  private void fill(StreamProgress.Gap gap, Intake intake) throws IOException {
    StreamPosition last = gap.after();
    boolean filled = false;
    try (SeedLinkSession session = new SeedLinkSession(subscription, intake::isOpen)) {
      session.start(last, startTime(gap));
      long committed = System.nanoTime();
      long heard = committed;
      while (!filled
          && intake.isOpen()
          && System.nanoTime() - heard < SeedLinkSource.RESUME_TIMEOUT.toNanos()) {
        if (session.next() instanceof Packet.Data packet) {
          heard = System.nanoTime();
          filled = progress.isPast(gap.id(), packet.sequence(), session.protocol());
          last =
              filled ? last : StreamPosition.afterTaking(packet, last, intake, intake::takeBacklog);
        }
        intake.connected();
        if (System.nanoTime() - committed > SeedLinkSource.COMMIT_EVERY.toNanos()) {
          commit(gap, last, intake);
          committed = System.nanoTime();
        }
      }
    } finally {
      if (!last.equals(gap.after())) {
        commit(gap, last, intake);
      }
    }
    if (filled) {
      progress.close(gap.id(), intake);
    } else if (gap.until() != null && intake.isOpen()) {
      intake.refuse(
          "the server does not send what it recorded after %s. Fetch that data from the recorder."
              .formatted(Objects.toString(last.time(), "the last packet")));
      progress.close(gap.id(), intake);
    }
  }

  private void commit(StreamProgress.Gap gap, StreamPosition last, Intake intake)
      throws IOException {
    if (!intake.commit()) {
      throw new IOException("its data cannot be stored, and is left with the server");
    }
    progress.narrow(gap.id(), last, intake);
  }

  /** Null unless the gap's two ends agree that time ran forwards: servers filter by it. */
  private static @Nullable Instant startTime(StreamProgress.Gap gap) {
    Instant after = gap.after().time();
    Instant until = gap.until() == null ? null : gap.until().time();
    if (after == null || until == null) {
      return null;
    }
    Instant start = after.minus(DISORDER);
    return start.isBefore(until) ? start : null;
  }
}
