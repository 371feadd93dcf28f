package org.isowatch.app.origin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
import org.isowatch.ingest.origin.FdsnEventService;
import org.isowatch.ingest.origin.QuakeMl;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EarthquakeTable;
import org.isowatch.storage.catalogue.EarthquakeTable.Earthquake;
import org.isowatch.storage.catalogue.OriginTable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Copies origins into the catalogue. A source that fails is logged, and tried again. */
public final class OriginUpdater implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OriginUpdater.class);
  private static final Duration ROUND = Duration.ofSeconds(5);
  private static final int LOOKUPS_IN_A_ROUND = 3;
  private static final Duration SOONEST_AGAIN = Duration.ofMinutes(1);
  private static final Duration LATEST_RETRY = Duration.ofHours(1);

  /** Networks revise an origin for weeks, but report one that they have detected within a day. */
  private static final Duration NOTABLE_FOLLOWED = Duration.ofDays(30);

  private static final Duration OTHERS_FOLLOWED = Duration.ofDays(1);

  private final Catalogue catalogue;
  private final Function<String, Optional<Building>> buildings;
  private final @Nullable FdsnEventService service;
  private final @Nullable Path file;
  private final Map<OriginTable.Source, String> failures = new EnumMap<>(OriginTable.Source.class);
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "isowatch-origins");
            thread.setDaemon(true);
            return thread;
          });
  private String fileAsRead = "";
  private Instant nextRequest = Instant.MIN;

  OriginUpdater(
      OriginSettings settings,
      Catalogue catalogue,
      Function<String, Optional<Building>> buildings) {
    this.catalogue = catalogue;
    this.buildings = buildings;
    this.service = settings.fdsn() == null ? null : new FdsnEventService(settings.fdsn());
    this.file = settings.quakeMl();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Each round handles its own failures.
  public static OriginUpdater start(
      OriginSettings settings,
      Catalogue catalogue,
      Function<String, Optional<Building>> buildings) {
    OriginUpdater updater = new OriginUpdater(settings, catalogue, buildings);
    updater.timer.scheduleWithFixedDelay(
        () -> updater.update(Instant.now()), 0, ROUND.toSeconds(), TimeUnit.SECONDS);
    return updater;
  }

  void update(Instant now) {
    try {
      if (file != null) {
        readIfChanged(file);
      }
    } catch (IOException | RuntimeException failure) {
      report(OriginTable.Source.QUAKEML, failure);
    }
    try {
      if (service != null && !now.isBefore(nextRequest)) {
        for (Earthquake earthquake :
            catalogue.earthquakes().dueForLookup(now, LOOKUPS_IN_A_ROUND)) {
          lookUp(service, earthquake, now);
        }
      }
    } catch (IOException | RuntimeException failure) {
      nextRequest = now.plus(SOONEST_AGAIN);
      report(OriginTable.Source.FDSN, failure);
    }
  }

  private void readIfChanged(Path quakeMl) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(quakeMl, BasicFileAttributes.class);
    String version = attributes.lastModifiedTime() + " " + attributes.size();
    if (!version.equals(fileAsRead)) {
      fileAsRead = version;
      List<Origin> origins = QuakeMl.read(quakeMl.toString(), InputFiles.text(quakeMl));
      catalogue
          .origins()
          .replace(OriginTable.Source.QUAKEML, QuakeMl.EARLIEST, QuakeMl.LATEST, origins);
      failures.remove(OriginTable.Source.QUAKEML);
      LOG.info("Read {} origins from {}", origins.size(), quakeMl);
    }
  }

  /** An earthquake is asked about again each time that its age has doubled. */
  private void lookUp(FdsnEventService server, Earthquake earthquake, Instant now)
      throws IOException {
    EarthquakeTable table = catalogue.earthquakes();
    Duration age =
        Collections.max(List.of(SOONEST_AGAIN, Duration.between(earthquake.start(), now)));
    // Set first, so that a request which always fails cannot keep the others from their turn.
    table.scheduleLookup(earthquake.id(), now.plus(Collections.min(List.of(age, LATEST_RETRY))));
    Optional<Coordinates> place =
        table.membersOf(earthquake.id()).stream()
            .flatMap(
                member ->
                    buildings.apply(member.event().building()).map(Building::coordinates).stream())
            .findFirst();
    if (place.isPresent()) {
      Instant from =
          earthquake.start().minus(Origin.LONGEST_TRAVEL).truncatedTo(ChronoUnit.SECONDS);
      Instant to = earthquake.end().plus(Origin.SLACK).truncatedTo(ChronoUnit.SECONDS);
      catalogue
          .origins()
          .replace(OriginTable.Source.FDSN, from, to, server.origins(place.get(), from, to));
      failures.remove(OriginTable.Source.FDSN);
    }
    boolean settled = age.compareTo(earthquake.notable() ? NOTABLE_FOLLOWED : OTHERS_FOLLOWED) > 0;
    table.scheduleLookup(earthquake.id(), settled ? null : now.plus(age));
  }

  private void report(OriginTable.Source source, Exception failure) {
    String cause =
        failure instanceof InputException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    if (!cause.equals(failures.put(source, cause)) && !timer.isShutdown()) {
      LOG.warn("No origins from '{}': {}", Json.wordFor(source), cause);
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
