package org.isowatch.dashboard.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.ageing.LayerLife;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.dashboard.report.BuildingHistory;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Each building's long-term record, as the routes show it and as its keeper needs it. */
public final class Logbook {
  /** Frequencies are compared over so long before and after an event, if each side has so many. */
  private static final Duration AROUND = Duration.ofDays(3);

  private static final int FEWEST_AROUND = 3;

  /** Medians of one mode's hourly frequencies. They are not corrected for temperature. */
  record Comparison(
      String mode,
      @JsonProperty("before_hz") double before,
      @JsonProperty("after_hz") double after,
      double shift,
      @JsonProperty("temperature_change_c") double temperatureChange) {}

  private final Catalogue catalogue;
  private final Set<String> changed = ConcurrentHashMap.newKeySet();
  private volatile @Nullable SeriesStore store;

  Logbook(Catalogue catalogue) {

    this.catalogue = catalogue;
  }

  /** Until this is called, the routes that need time series answer 503. */
  public void connect(SeriesStore series) {
    store = series;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** The buildings whose record an operator or an assessment has changed since the last call. */
  public List<String> takeChanged() {
    return List.copyOf(changed).stream().filter(changed::remove).toList();
  }

  void noteChange(String building) {
    changed.add(building);
  }

  BuildingHistory history(Building building, Instant from, Instant to) {
    Standing standing = catalogue.history().standing(building.id());
    Function<Measurement.Kind, List<SeriesStore.Daily>> daily =
        kind -> reading(series -> series.readDaily(building.id(), kind, from, to));
    List<SeriesStore.Daily> offset = daily.apply(Measurement.Kind.OFFSET);
    AgeingSummary summary = catalogue.history().summary(building.id());
    List<LayerLife> life = summary.life(building);
    List<Standing.Series> modes =
        standing.series().stream()
            .map(
                each ->
                    new Standing.Series(
                        each.name(),
                        each.lastSeen(),
                        each.baselineUntil(),
                        each.smallestStep(),
                        each.corrected().between(from.getEpochSecond(), to.getEpochSecond()),
                        each.change()))
            .toList();
    return new BuildingHistory(
        building.id(),
        from,
        to,
        standing.simulated()
            || life.stream()
                .flatMap(layer -> layer.events().stream())
                .anyMatch(LayerEvent::simulated),
        modes,
        daily.apply(Measurement.Kind.FREQUENCY),
        daily.apply(Measurement.Kind.DAMPING),
        daily.apply(Measurement.Kind.TEMPERATURE),
        daily.apply(Measurement.Kind.ACCELERATION),
        offset,
        offset.stream().map(BuildingHistory.Creep::of).toList(),
        life,
        summary.resets(),
        summary.inspections(),
        summary.nextInspection(building).orElse(null),
        standing.notes());
  }

  /** Empty until there are frequencies on both sides, and while the time series cannot be read. */
  List<Comparison> frequenciesAround(EventSummary event) {
    long before = event.start().minus(Duration.ofHours(1)).getEpochSecond();
    long after = Objects.requireNonNullElse(event.end(), event.start()).getEpochSecond();
    Function<Measurement.Kind, List<TimeSeries>> around =
        kind ->
            reading(
                series ->
                    series.read(
                        event.building(),
                        kind,
                        event.start().minus(AROUND),
                        Instant.ofEpochSecond(after).plus(AROUND)));
    try {
      double warming =
          around.apply(Measurement.Kind.TEMPERATURE).stream()
              .mapToDouble(each -> median(each, after, Long.MAX_VALUE) - median(each, 0, before))
              .findFirst()
              .orElse(Double.NaN);
      return around.apply(Measurement.Kind.FREQUENCY).stream()
          .map(
              each -> {
                double earlier = median(each, 0, before);
                double later = median(each, after, Long.MAX_VALUE);
                return new Comparison(each.name(), earlier, later, later / earlier - 1, warming);
              })
          .filter(each -> Double.isFinite(each.shift))
          .toList();
    } catch (Refusal unavailable) {
      return List.of();
    }
  }

  private static double median(TimeSeries series, long from, long to) {
    double[] sorted = DoubleStream.of(series.between(from, to).values()).sorted().toArray();
    return sorted.length < FEWEST_AROUND
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /**
   * All that calls for an alert now.
   *
   * @deprecated use {@link AgeingSummary#findings}, which needs no dashboard
   */
  @Deprecated
  public List<Concern> concerns(Building building, Instant now) {
    return catalogue.history().summary(building.id()).findings(building, now).stream()
        .map(found -> new Concern(found.id(), found.check(), Severity.WARNING, found.message()))
        .toList();
  }

  private interface Query<T> {
    T ask(SeriesStore series) throws IOException;
  }

  private <T> T reading(Query<T> query) {
    SeriesStore series = store;
    try {
      if (series != null) {
        return query.ask(series);
      }
    } catch (IOException failure) {
      LoggerFactory.getLogger(Logbook.class).warn("{}", failure.getMessage());
    }
    throw new Refusal(503, "The time series cannot be read just now; the server's log says why.");
  }
}
