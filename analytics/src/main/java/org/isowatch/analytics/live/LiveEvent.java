package org.isowatch.analytics.live;

import java.time.Instant;
import java.util.List;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.displacement.SpanFilter;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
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
    this.demands = new Demands(floors);
    this.layerFilters =
        demands.layers().stream()
            .map(layer -> new SpanFilter(layer.sensors, rate, axis -> null))
            .toList();
    this.driftFilters =
        demands.drifts().stream()
            .map(drift -> new SpanFilter(drift.sensors(), rate, axis -> null))
            .toList();
    this.motions = new PlanMotion[layerFilters.size()];
    this.spectra = spectra;
    layerFilters.forEach(SpanFilter::adaptToSteps);
    driftFilters.forEach(SpanFilter::adaptToSteps);
    if (!quietBaseline) {
      demands.markIncomplete();
      layerFilters.forEach(SpanFilter::doubtStart);
      driftFilters.forEach(SpanFilter::doubtStart);
    }
  }

  /** Takes a row without offsets. */
  void advance(double[] row) {

    floors.solve(row);
    demands.observeFloors();
    for (int layer = 0; layer < motions.length; layer++) {
      SpanFilter filter = layerFilters.get(layer);
      motions[layer] = advance(filter);
      demands
          .layers()
          .get(layer)
          .observe(motions[layer], isSure(filter), !filter.isDoubtful(Axes.TWIST));
    }
    for (int index = 0; index < driftFilters.size(); index++) {
      SpanFilter filter = driftFilters.get(index);
      PlanMotion motion = advance(filter);
      demands.drifts().get(index).observe(motion, isSure(filter));
    }
    if (spectra != null) {
      spectra.accept(row);
    }
  }

  private @Nullable PlanMotion advance(SpanFilter filter) {
    filter.advance();
    if (!filter.isSeen(0) && !filter.isSeen(1)) {
      return null;
    }
    return floors
        .axes()
        .toPlan(filter.displacement(0), filter.displacement(1), filter.displacement(Axes.TWIST));
  }

  private static boolean isSure(SpanFilter filter) {
    return !filter.isDoubtful(0) && !filter.isDoubtful(1);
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
