package org.isowatch.ingest.seedlink;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.ingest.source.Intake;
import org.isowatch.ingest.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * How much of a station's stream is safe in the spool: all up to the live position, but for the
 * gaps. The live reader and the catch-up share it, and each change is saved.
 */
final class StreamProgress {
  /** Past this, the two oldest gaps become one, and what lies between them is fetched again. */
  private static final int MOST_GAPS = 32;

  /**
   * Packets that the live reader passed over.
   *
   * @param until the first packet that it then got; null until it has one
   */
  record Gap(long id, StreamPosition after, @Nullable StreamPosition until) {}

  private record Saved(
      @Nullable StreamPosition live, @Nullable Instant heard, @Nullable List<Gap> gaps) {}

  private final String key;
  private final List<Gap> gaps = new ArrayList<>();
  private @Nullable StreamPosition live;
  private Instant heard = Instant.EPOCH;
  private long nextId;
  private boolean loaded;

  StreamProgress(String key) {
    this.key = key;
  }

  synchronized void load(Intake intake) {
    if (!loaded) {
      loaded = true;
      Optional<Saved> saved = intake.recall(key, Saved.class);
      live = saved.map(Saved::live).orElse(null);
      heard = saved.map(Saved::heard).orElse(Instant.EPOCH);
      saved.map(Saved::gaps).ifPresent(gaps::addAll);
      nextId = gaps.stream().mapToLong(Gap::id).max().orElse(0) + 1;
    }
  }

  /** Where the live reader goes on: null, for the present, unless it was away only for seconds. */
  synchronized @Nullable StreamPosition resumePoint() {
    if (Duration.between(heard, Instant.now()).abs().compareTo(Source.FRESH) > 0) {
      openGap();
    }
    return live;
  }

  /** Leaves all after the live position to the catch-up. */
  synchronized void openGap() {
    if (live != null) {
      gaps.add(new Gap(nextId++, live, null));
      live = null;
    }
    if (gaps.size() > MOST_GAPS) {
      Gap oldest = gaps.remove(0);
      gaps.set(0, new Gap(nextId++, oldest.after(), gaps.get(0).until()));
    }
  }

  /** The live packets from one to another are safe. */
  synchronized void advance(
      StreamPosition first, StreamPosition last, Instant arrival, Intake intake) {
    gaps.replaceAll(gap -> gap.until() == null ? new Gap(gap.id(), gap.after(), first) : gap);
    live = last;
    heard = arrival;
    save(intake);
  }

  /** A gap is filled up to a packet. */
  synchronized void narrow(long id, StreamPosition last, Intake intake) {
    gaps.replaceAll(gap -> gap.id() == id ? new Gap(id, last, gap.until()) : gap);
    save(intake);
  }

  synchronized void close(long id, Intake intake) {
    gaps.removeIf(gap -> gap.id() == id);
    save(intake);
  }

  synchronized Optional<Gap> newestGap() {
    return gaps.isEmpty() ? Optional.empty() : Optional.of(gaps.get(gaps.size() - 1));
  }

  /** Whether a packet lies past a gap's end, or among those that the live reader is getting. */
  synchronized boolean isPast(long id, long sequence, Protocol protocol) {
    StreamPosition until =
        gaps.stream().filter(gap -> gap.id() == id).findFirst().map(Gap::until).orElse(null);
    return Stream.of(until, live)
        .anyMatch(mark -> mark != null && protocol.hasReached(sequence, mark.sequence()));
  }

  private void save(Intake intake) {
    intake.save(key, new Saved(live, heard, gaps));
  }
}
