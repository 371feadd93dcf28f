package org.isowatch.app.web;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.isowatch.analytics.assessment.AssessedRecord;
import org.isowatch.app.scenario.Accelerogram;
import org.isowatch.app.scenario.Forecast;
import org.isowatch.app.scenario.LastShaking;
import org.isowatch.app.scenario.MonitoredProperties;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.dashboard.api.Forecaster.PastEvent;
import org.jspecify.annotations.Nullable;

/** The scenario of a building's page: artificial records, and what its events have shown. */
final class PageScenario {
  private PageScenario() {}

  /** The events are newest first. */
  static Forecast run(Building building, List<PastEvent> events, DoubleConsumer progress) {
    MonitoredProperties monitored = null;
    PastEvent strong = null;
    for (PastEvent event : events) {
      Assessment assessment = event.assessment().get();
      if (strong == null && !LastShaking.isTooWeak(assessment)) {
        strong = event;
      }
      if (monitored == null) {
        monitored = MonitoredProperties.foundBy(building, event.id(), assessment).orElse(null);
      }
      progress.accept(0);
      if (strong != null && (monitored != null || building.isolation().isEmpty())) {
        break;
      }
    }
    DesignSpectrum spectrum = building.designSpectrum();
    return Forecast.of(
        new Forecast.Request(
            building,
            spectrum == null
                ? List.of()
                : Accelerogram.artificial(spectrum, Accelerogram.ENOUGH_FOR_MEAN, 1),
            false,
            monitored,
            strong == null ? null : shakingOf(strong, building, progress)),
        progress);
  }

  /** Null if this process does not have the event's waveforms. */
  private static LastShaking.@Nullable Source shakingOf(
      PastEvent event, Building today, DoubleConsumer progress) {
    Building then = event.buildingInForce().get().orElse(today);
    LiveSummary live = event.assessment().get().live();
    return event
        .waveforms()
        .get()
        .map(
            recording ->
                AssessedRecord.ofReported(then, recording, live, share -> progress.accept(0)))
        .map(record -> new LastShaking.Source(event.id(), then, record))
        .orElse(null);
  }
}
