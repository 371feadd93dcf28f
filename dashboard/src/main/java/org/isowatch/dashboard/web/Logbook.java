package org.isowatch.dashboard.web;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.dashboard.history.HistoryReader;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.series.SeriesStore;

/** The service's handle on the long-term record that a dashboard shows. */
public final class Logbook {

  private final Catalogue catalogue;
  private final Set<String> changed = ConcurrentHashMap.newKeySet();
  final HistoryReader reader;

  Logbook(Catalogue catalogue) {

    this.catalogue = catalogue;
    this.reader = new HistoryReader(catalogue);
  }

  /** Until this is called, the routes that need time series answer 503. */
  public void connect(SeriesStore series) {
    reader.connect(series);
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

  /**
   * All that calls for an alert now.
   *
   * @deprecated use {@link AgeingSummary#findings}, which needs no dashboard
   */
  @Deprecated
  public List<Concern> concerns(Building building, Instant now) {
    return catalogue.history().summary(building).findings(building, now).stream()
        .map(found -> new Concern(found.id(), found.check(), Severity.WARNING, found.message()))
        .toList();
  }
}
