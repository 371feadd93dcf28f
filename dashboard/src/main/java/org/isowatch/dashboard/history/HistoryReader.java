package org.isowatch.dashboard.history;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.ageing.LayerLife;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.building.Building;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.report.BuildingHistory;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads a building's long-term record from the catalogue and the time series. */
public final class HistoryReader {
  private final Catalogue catalogue;
  private volatile @Nullable SeriesStore store;

  interface Query<T> {
    T ask(SeriesStore series) throws IOException;
  }

  public HistoryReader(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public void connect(SeriesStore series) {
    store = series;
  }

  public BuildingHistory history(Building building, Instant from, Instant to) {
    Standing standing = catalogue.history().standing(building.id());
    Function<Measurement.Kind, List<SeriesStore.Daily>> daily =
        kind -> read(series -> series.readDaily(building.id(), kind, from, to));
    List<SeriesStore.Daily> offset = daily.apply(Measurement.Kind.OFFSET);
    AgeingSummary summary = catalogue.history().summary(building);
    List<LayerLife> life = summary.life(building);
    boolean simulatedEvents =
        life.stream().flatMap(layer -> layer.events().stream()).anyMatch(LayerEvent::simulated);
    return new BuildingHistory(
        building.id(),
        from,
        to,
        standing.simulated() || simulatedEvents,
        standing.series().stream().map(mode -> between(mode, from, to)).toList(),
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
        standing.notes(),
        catalogue.history().bearingLog(building),
        daily.apply(Measurement.Kind.DISTURBANCES));
  }

  private static Standing.Series between(Standing.Series mode, Instant from, Instant to) {
    TimeSeries part = mode.corrected().between(from.getEpochSecond(), to.getEpochSecond());
    return new Standing.Series(
        mode.name(),
        mode.lastSeen(),
        mode.baselineUntil(),
        mode.smallestStep(),
        part,
        mode.change());
  }

  /** Answers 503 until the time series are connected, and while they cannot be read. */
  <T> T read(Query<T> query) {
    SeriesStore series = store;
    try {
      if (series != null) {
        return query.ask(series);
      }
    } catch (IOException failure) {
      LoggerFactory.getLogger(HistoryReader.class).warn("{}", failure.getMessage());
    }
    throw new HttpError(503, "The time series cannot be read just now; the server's log says why.");
  }
}
