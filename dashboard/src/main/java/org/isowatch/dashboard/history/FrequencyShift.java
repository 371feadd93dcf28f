package org.isowatch.dashboard.history;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.EventSummary;

/** One mode's median hourly frequency before and after an event, not corrected for temperature. */
public record FrequencyShift(
    String mode,
    @JsonProperty("before_hz") double before,
    @JsonProperty("after_hz") double after,
    double shift,
    @JsonProperty("temperature_change_c") double temperatureChange) {
  /** The medians are of this long on each side, and need this many values. */
  private static final Duration WINDOW = Duration.ofDays(3);

  private static final int FEWEST_VALUES = 3;

  /** Empty until there are frequencies on both sides, and while the time series cannot be read. */
  public static List<FrequencyShift> around(EventSummary event, HistoryReader reader) {
    long before = event.start().minus(Duration.ofHours(1)).getEpochSecond();
    long after = Objects.requireNonNullElse(event.end(), event.start()).getEpochSecond();
    Instant from = event.start().minus(WINDOW);
    Instant to = Instant.ofEpochSecond(after).plus(WINDOW);
    Function<Measurement.Kind, List<TimeSeries>> hourly =
        kind -> reader.read(series -> series.read(event.building(), kind, from, to));
    try {
      double warming =
          hourly.apply(Measurement.Kind.TEMPERATURE).stream()
              .mapToDouble(each -> median(each, after, Long.MAX_VALUE) - median(each, 0, before))
              .findFirst()
              .orElse(Double.NaN);
      List<FrequencyShift> shifts = new ArrayList<>();
      for (TimeSeries mode : hourly.apply(Measurement.Kind.FREQUENCY)) {
        double earlier = median(mode, 0, before);
        double later = median(mode, after, Long.MAX_VALUE);
        shifts.add(new FrequencyShift(mode.name(), earlier, later, later / earlier - 1, warming));
      }
      return shifts.stream().filter(each -> Double.isFinite(each.shift)).toList();
    } catch (HttpError unavailable) {
      return List.of();
    }
  }

  private static double median(TimeSeries series, long from, long to) {
    double[] values = series.between(from, to).values();
    return values.length < FEWEST_VALUES ? Double.NaN : new Median().evaluate(values);
  }
}
