package org.isowatch.app.history;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.PublishingHandler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.core.ageing.Observations;
import org.isowatch.dashboard.web.Logbook;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.disk.Retention;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Observations in; time series and ageing alerts out. While the time series cannot be written, the
 * observations wait here and on their topic, and nothing else is held up.
 */
public final class HistoryHandler extends PublishingHandler {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryHandler.class);
  private static final Duration RETRY = Duration.ofSeconds(5);

  /** Testing ten years takes a second or so, and a step needs a day to show. */
  private static final Duration TEST_EVERY = Duration.ofHours(6);

  private static final Duration ROUND_EVERY = Duration.ofHours(1);

  /**
   * Beyond so many, observations are left on the topic, and the handler starts again to fetch them.
   */
  private static final int MOST_WAITING = 10_000;

  private record Waiting(long offset, Observations observations) {}

  private final BuildingRegistry buildings;
  private final Snapshots snapshots;

  private final Supplier<List<String>> editedAtDashboard;
  private final LongTermRecord history;
  private final Retention retention;
  private final AgeingReview review;
  private final Runnable followBuildings;

  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final Map<String, Instant> testedAt = new HashMap<>();
  private final Set<String> untested = new LinkedHashSet<>();
  private final Set<String> unreviewed = new LinkedHashSet<>();
  private Instant nextTry = Instant.EPOCH;
  private Instant nextRound = Instant.EPOCH;
  private long firstPassedOver = -1;
  private boolean expiryDue;
  private boolean failing;

  /**
   * Keeps the long-term record in a catalogue and a store of time series.
   *
   * @param logbook of this process's dashboard, if it has one
   */
  public static void addTo(
      ServiceContext context,
      Catalogue catalogue,
      SeriesStore store,
      Retention retention,
      boolean sendsAlerts,
      @Nullable Logbook logbook) {
    LongTermRecord history = new LongTermRecord(catalogue.history(), store);
    Supplier<List<String>> edited = logbook == null ? List::of : logbook::takeChanged;
    context.addWorker(
        "history",
        AgeingReview.topics(logbook != null),
        () -> {
          AgeingReview review = new AgeingReview(catalogue, sendsAlerts, logbook != null);
          return new HistoryHandler(context, history, retention, review, edited);
        });
  }

  private HistoryHandler(
      ServiceContext context,
      LongTermRecord history,
      Retention retention,
      AgeingReview review,
      Supplier<List<String>> editedAtDashboard) {
    super(context.cluster(), Topic.ALERTS, Topic.AGEING);
    this.buildings = context.buildings();
    this.snapshots = context.snapshots();
    this.history = history;
    this.retention = retention;
    this.review = review;
    this.editedAtDashboard = editedAtDashboard;
    this.followBuildings =
        buildings.follower(
            files ->
                review.follow(context.buildings().ids(), Instant.now()).forEach(publisher::send));
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    review.resume(snapshots);
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (!Topic.OBSERVATIONS.holds(record)) {
      unreviewed.add(review.accept(record));
    } else if (waiting.size() >= MOST_WAITING || firstPassedOver >= 0) {
      firstPassedOver = firstPassedOver < 0 ? record.offset() : firstPassedOver;
    } else {
      waiting.add(new Waiting(record.offset(), Topic.OBSERVATIONS.read(record)));
    }
  }

  @Override
  public void tick() {
    followBuildings.run();
    Instant now = Instant.now();
    if (now.isAfter(nextRound)) {
      unreviewed.addAll(buildings.ids());
      expiryDue = true;
      nextRound = now.plus(ROUND_EVERY);
    }
    unreviewed.addAll(editedAtDashboard.get());
    unreviewed.stream().filter(history::hasNewBaseline).forEach(untested::add);
    if (now.isAfter(nextTry)) {
      workOnTheStore(now);
    }
  }

  @Override
  public boolean hasWork() {
    return !unreviewed.isEmpty();
  }

  /** Called only once the topics have been read to their ends, so no alert rests on old news. */
  @Override
  public boolean work() {
    // One that is about to be tested is reviewed after that, as its changes may be of an old
    // baseline.
    buildings.all().stream()
        .filter(building -> failing || !untested.contains(building.id()))
        .filter(building -> unreviewed.contains(building.id()))
        .forEach(building -> review.review(building, Instant.now()).forEach(publisher::send));
    unreviewed.clear();
    return false;
  }

  private void workOnTheStore(Instant now) {
    try {
      for (; !waiting.isEmpty(); waiting.removeFirst()) {
        Observations next = waiting.getFirst().observations;
        history.add(next);
        if (next.survey() == null
            || testedAt
                .getOrDefault(next.building(), Instant.EPOCH)
                .plus(TEST_EVERY)
                .isBefore(now)) {
          untested.add(next.building());
        }
      }
      // One at a time, so that the worker can stop or commit in between.
      for (String building : untested.stream().limit(1).toList()) {
        history.test(building);
        untested.remove(building);
        testedAt.put(building, now);
        unreviewed.add(building);
      }
      if (expiryDue) {
        retention.applyTo(history.store(), now);
      }
      expiryDue = false;
      failing = false;
    } catch (IOException failure) {
      if (!failing) {
        LOG.warn("The time series will be written later: {}", failure.getMessage());
      }
      failing = true;
      nextTry = now.plus(RETRY);
    }
  }

  @Override
  public Priority priority() {
    return Priority.BACKGROUND;
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    if (!topic.equals(Topic.OBSERVATIONS.name())) {
      return new OffsetAndMetadata(nextOffset);
    }
    long untaken = firstPassedOver < 0 ? nextOffset : firstPassedOver;
    return new OffsetAndMetadata(waiting.isEmpty() ? untaken : waiting.getFirst().offset);
  }

  @Override
  public boolean wantsRestart() {
    return firstPassedOver >= 0 && waiting.isEmpty() && untested.isEmpty();
  }
}
