package org.isowatch.app.history;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.analytics.modes.ModeTracker;
import org.isowatch.analytics.trend.Watch;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.storage.catalogue.HistoryTable;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one service's long-term record: stores what is observed, and tests it against the
 * baselines.
 */
record LongTermRecord(HistoryTable table, SeriesStore store) {
  /** Later than any measurement. */
  private static final Instant END = Instant.parse("2150-01-01T00:00:00Z");

  /** The tracks are saved last, so that a failure leaves the observations to be taken again. */
  void add(Observations observations) throws IOException {
    Standing standing = table.standing(observations.building());
    ModalSurvey survey = observations.survey();
    ModeTracker.Step step =
        survey == null
            ? new ModeTracker.Step(standing.tracks(), List.of())
            : ModeTracker.follow(standing.tracks(), survey, observations.time());
    store.add(
        observations.building(),
        Stream.concat(observations.measurements().stream(), step.measurements().stream()).toList());
    int empty =
        step.measurements().isEmpty()
            ? standing.emptySurveys() + (isNew(survey, observations.time(), standing) ? 1 : 0)
            : 0;
    table.save(
        observations.building(),
        standing
            .withMissed(empty, standing.vanished())
            .withSurvey(
                step.tracks(),
                survey == null ? standing.notes() : survey.notes(),
                observations.simulated()));
  }

  /** Whether it is a survey, and no older than what has been seen. */
  private static boolean isNew(@Nullable ModalSurvey survey, Instant time, Standing standing) {
    return survey != null
        && standing.tracks().stream().allMatch(track -> track.lastSeen().isBefore(time));
  }

  boolean hasNewBaseline(String building) {
    return !table.briefStanding(building).baselineStart().equals(baselineStart(building));
  }

  void test(String building) throws IOException {
    Instant start = baselineStart(building);
    List<TimeSeries> frequencies = store.read(building, Measurement.Kind.FREQUENCY, start, END);
    List<TimeSeries> temperatures = store.read(building, Measurement.Kind.TEMPERATURE, start, END);
    table.save(building, Watch.retest(table.standing(building), start, frequencies, temperatures));
  }

  private Instant baselineStart(String building) {
    return table.resets(building).stream()
        .map(BaselineReset::time)
        .findFirst()
        .orElse(Instant.EPOCH);
  }
}
