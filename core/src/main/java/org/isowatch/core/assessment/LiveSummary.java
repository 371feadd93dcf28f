package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;

/**
 * What the causal path reported while the record streamed through it.
 *
 * @param structuralAlerts the worst of each kind of check that reached the watch level
 * @param withdrawn those that had reached a warning by data that the live path then found wrong
 */
public record LiveSummary(
    List<Layer> isolation,
    Severity highestLevel,
    List<Check> structuralAlerts,
    List<Check> withdrawn) {
  public LiveSummary {
    withdrawn = withdrawn == null ? List.of() : withdrawn;
  }

  /** With no warning withdrawn. */
  public LiveSummary(List<Layer> isolation, Severity highestLevel, List<Check> structuralAlerts) {
    this(isolation, highestLevel, structuralAlerts, List.of());
  }

  /** The live peaks of one isolation layer; unknown if no event was triggered. */
  public record Layer(
      @JsonProperty("peak_displacement_m") double peakDisplacement,
      @JsonProperty("peak_corner_displacement_m") double peakCornerDisplacement) {}

  /** Sums up the last reading of each event, of which there may be none. */
  public static LiveSummary of(List<Reading> lastReadings, int layerCount) {
    List<Layer> layers = new ArrayList<>();
    for (int index = 0; index < layerCount; index++) {
      int layer = index;
      List<Reading.Layer> peaks =
          lastReadings.stream().map(reading -> reading.isolation().get(layer)).toList();
      layers.add(
          new Layer(
              largest(peaks, Reading.Layer::peakDisplacement),
              largest(peaks, Reading.Layer::peakCornerDisplacement)));
    }
    List<Check> checks = new ArrayList<>();
    lastReadings.forEach(reading -> checks.addAll(reading.checks()));
    checks.removeIf(check -> check.level() == Severity.NONE);
    List<Check> raised = Check.worstOfEachKind(checks);
    return new LiveSummary(
        layers,
        raised.isEmpty() ? Severity.NONE : raised.get(0).level(),
        raised,
        Check.worstOfEachKind(
            lastReadings.stream().flatMap(reading -> reading.withdrawn().stream()).toList()));
  }

  private static double largest(List<Reading.Layer> layers, ToDoubleFunction<Reading.Layer> peak) {
    return layers.stream().mapToDouble(peak).filter(Double::isFinite).max().orElse(Double.NaN);
  }
}
