package org.isowatch.app.alerting;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.function.Function;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;

/** The outbox and the channels, as Prometheus sees them. */
final class DeliveryMetrics {
  private final MeterRegistry meters;
  private final MultiGauge waiting;
  private final MultiGauge failing;

  DeliveryMetrics(MeterRegistry meters) {
    this.meters = meters;
    this.waiting = MultiGauge.builder("isowatch.outbox.waiting").register(meters);
    this.failing = MultiGauge.builder("isowatch.channel.failing").register(meters);
  }

  void show(ChannelReport report) {
    waiting.register(rows(report, ChannelReport.State::waiting), true);
    failing.register(rows(report, state -> Boolean.FALSE.equals(state.working()) ? 1 : 0), true);
  }

  private static List<MultiGauge.Row<?>> rows(
      ChannelReport report, Function<ChannelReport.State, Integer> value) {
    return report.channels().stream()
        .<MultiGauge.Row<?>>map(
            state -> MultiGauge.Row.of(Tags.of("channel", state.name()), value.apply(state)))
        .toList();
  }

  void count(Delivery delivery) {
    if (delivery.state() != Delivery.State.PENDING) {
      meters
          .counter(
              "isowatch.messages",
              "channel",
              delivery.channel(),
              "state",
              delivery.state().toString())
          .increment();
    }
  }
}
