package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.analytics.spectra.Welch;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** The causal estimates of one event, from the pre-event memory onwards. */
final class LiveEvent {
  private static final double DAMPING = 0.05;

  private final Station station;
  private final long start;

  private final Floors floors;
  private final Demands demands;
  private final List<SpanFilter> layerFilters;
  private final List<SpanFilter> driftFilters;
  private final @Nullable PlanMotion[] motions;
  private final List<Oscillators> oscillators = new ArrayList<>();
  private final List<Welch> densities = new ArrayList<>();

  LiveEvent(Station station, double rate, long start, boolean quietBaseline, boolean withSpectra) {
    this.station = station;
    this.start = start;

    this.floors = new Floors(station);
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
    double[] periods = Periods.standard();
    for (int index = 0; withSpectra && index < station.horizontal().length; index++) {
      oscillators.add(new Oscillators(periods, DAMPING, rate));
      densities.add(new Welch(rate));
    }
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
    for (int index = 0; index < oscillators.size(); index++) {
      double value = row[station.horizontal()[index]];
      oscillators.get(index).accept(Double.isNaN(value) ? 0 : value);
      densities.get(index).accept(Double.isNaN(value) ? 0 : value);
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

  long start() {
    return start;
  }

  String id() {
    return Event.idOf(station.building().id(), Nanos.toInstant(start));
  }

  Floors floors() {
    return floors;
  }

  Demands demands() {
    return demands;
  }

  /** Where a layer is now; null while it is out of sight. */
  @Nullable PlanMotion motionOf(int layer) {
    return motions[layer];
  }

  RunningSpectra spectra(Instant time) {
    List<RunningSpectra.Channel> channels = new ArrayList<>();
    for (int index = 0; index < oscillators.size(); index++) {
      Sensor sensor = station.channels().get(station.horizontal()[index]);
      channels.add(
          new RunningSpectra.Channel(
              sensor.channel(),
              sensor.level(),
              oscillators.get(index).spectrum(),
              densities.get(index).density()));
    }
    return new RunningSpectra(station.building().id(), id(), time, channels);
  }
}
