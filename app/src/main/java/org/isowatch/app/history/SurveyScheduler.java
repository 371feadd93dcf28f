package org.isowatch.app.history;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.isowatch.analytics.modes.HourlySurvey;
import org.isowatch.app.archive.Archives;
import org.isowatch.app.archive.BuildingArchive;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.core.ageing.Observations;
import org.isowatch.storage.disk.Retention;
import org.isowatch.storage.files.SdsArchive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Surveys each building's last hour, and removes waveforms that are past their retention. It has a
 * thread of its own, rests for as long as it works, and stands aside while any building shakes.
 */
public final class SurveyScheduler implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SurveyScheduler.class);
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration LOOK_EVERY = Duration.ofSeconds(5);

  /** An hour's last frames are in the archive by this long after it. */
  private static final Duration SETTLED = Duration.ofMinutes(2);

  /** After a stop, the hours up to this long ago are made up for. */
  private static final Duration CATCH_UP = Duration.ofDays(1);

  private final ServiceContext context;
  private final Archives archives;
  private final Retention retention;
  private final Thread thread = new Thread(this::run, "isowatch-surveyor");

  public SurveyScheduler(ServiceContext context, Archives archives, Retention retention) {
    this.context = context;
    this.archives = archives;
    this.retention = retention;
  }

  public void start() {

    Priority.BACKGROUND.givenTo(thread).start();
  }

  private void run() {
    try {
      while (true) {
        TimeUnit.MILLISECONDS.sleep(LOOK_EVERY.toMillis());
        for (String id : context.buildings().ids()) {
          long began = System.nanoTime();
          archives.of(id).filter(building -> context.live().isCalm()).ifPresent(this::surveyNext);
          TimeUnit.NANOSECONDS.sleep(System.nanoTime() - began);
        }
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private void surveyNext(BuildingArchive building) {
    Instant now = Instant.now();
    SdsArchive archive = building.archive();
    try {
      Instant earliest = now.minus(CATCH_UP).truncatedTo(ChronoUnit.HOURS);
      for (Instant hour =
              archive
                  .surveyedUntil()
                  .filter(time -> time.isAfter(earliest) && time.isBefore(now))
                  .orElse(earliest);
          isSettled(hour, now) && archive.exists();
          hour = hour.plus(HOUR)) {
        // Of processes that share a building, the one that monitors it surveys it.
        boolean found =
            context.live().monitors(building.file().building().id()) && survey(building, hour);
        // Hours without data are passed over without a write for each.
        if (found || !isSettled(hour.plus(HOUR), now)) {
          archive.markSurveyedUntil(hour.plus(HOUR));
        }
        if (retention.waveforms() != null && hour.equals(hour.truncatedTo(ChronoUnit.DAYS))) {
          archive.removeWrittenBefore(now.minus(retention.waveforms()));
        }
        if (found) {
          return;
        }
      }
    } catch (IOException | RuntimeException failure) {
      if (!Thread.currentThread().isInterrupted()) {
        LOG.warn(
            "{} could not be surveyed, and will be tried again: {}",
            building.file().building().id(),
            failure.toString());
      }
    }
  }

  private static boolean isSettled(Instant hour, Instant now) {
    return hour.plus(HOUR).plus(SETTLED).isBefore(now);
  }

  private boolean survey(BuildingArchive building, Instant hour) throws IOException {
    Optional<Observations> found;
    try {
      found =
          HourlySurvey.of(
              building.file().building(), building.archive()::read, hour, building.isSimulated());
    } catch (RuntimeException failure) {
      LOG.error(
          "The hour from {} of {} is passed over", hour, building.file().building().id(), failure);
      return true;
    }
    found.ifPresent(
        hourly ->
            Publisher.sendOnce(context.cluster(), Topic.OBSERVATIONS, hourly.building(), hourly));
    return found.isPresent();
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join(LOOK_EVERY.toMillis());
  }
}
