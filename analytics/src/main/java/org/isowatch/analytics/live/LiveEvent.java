package org.isowatch.analytics.live;

import java.time.Instant;
import java.util.List;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.demand.LayerPeaks;
import org.isowatch.analytics.displacement.SpanFilter;
import org.isowatch.analytics.displacement.SpanMotion;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.analytics.floors.RockingCorrection;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** The causal estimates of one event, from the pre-event memory onwards. */
public final class LiveEvent {

  private final ChannelLayout layout;
  private final long start;

  private final Floors floors;
  private final RockingCorrection corrected;
  private final Demands demands;
  private final List<SpanFilter> layerFilters;
  private final List<SpanFilter> driftFilters;
  private final @Nullable PlanMotion[] motions;
  private final @Nullable LiveSpectra spectra;

  public LiveEvent(
      ChannelLayout layout,
      double rate,
      long start,
      boolean quietBaseline,
      @Nullable LiveSpectra spectra) {
    this.layout = layout;
    this.start = start;

    this.floors = new Floors(layout);
    this.corrected = new RockingCorrection(floors, rate);
    this.demands = new Demands(floors);
    this.layerFilters =
        demands.layers().stream()
            .map(layer -> new SpanFilter(layer.sensors, rate, quietBaseline))
            .toList();
    this.driftFilters =
        demands.drifts().stream()
            .map(drift -> new SpanFilter(drift.sensors(), rate, quietBaseline))
            .toList();
    this.motions = new PlanMotion[layerFilters.size()];
    this.spectra = spectra;
    if (!quietBaseline) {
      demands.markWithoutBaseline();
    }
  }

  /** Takes a row without offsets. */
  void advance(double[] row) {

    corrected.solve(row);
    demands.observeFloors();
    for (int layer = 0; layer < motions.length; layer++) {
      SpanFilter filter = layerFilters.get(layer);
      SpanMotion motion = filter.advance();
      motions[layer] = motion == null ? null : motion.given(filter.doubts());
      LayerPeaks peaks = demands.layers().get(layer);
      if (filter.hasJustFoundWrongGain()) {
        demands.voidPeaks(peaks.centre, peaks.bearing, peaks.corner);
      }
      peaks.observe(motion, filter.doubts());
    }
    for (int index = 0; index < driftFilters.size(); index++) {
      SpanFilter filter = driftFilters.get(index);
      SpanMotion motion = filter.advance();
      Demands.Drift drift = demands.drifts().get(index);
      if (filter.hasJustFoundWrongGain()) {
        demands.voidPeaks(drift.peak());
      }
      drift.observe(motion, filter.doubts());
    }
    if (spectra != null) {
      spectra.accept(row);
    }
  }

  public long start() {
    return start;
  }

  public String id() {
    return Event.idOf(layout.building().id(), Nanos.toInstant(start));
  }

  public Floors floors() {
    return floors;
  }

  public Demands demands() {
    return demands;
  }

  /** Where a layer is now; null while it is out of sight. */
  @Nullable PlanMotion motionOf(int layer) {
    return motions[layer];
  }

  public RunningSpectra spectra(Instant time) {
    return new RunningSpectra(
        layout.building().id(), id(), time, spectra == null ? List.of() : spectra.now());
  }
}
