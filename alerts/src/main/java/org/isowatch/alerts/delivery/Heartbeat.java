package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.alerts.channel.Watchdog;
import org.isowatch.core.duty.ChannelReport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls the watchdog while all is well, so that any trouble, or death, is noticed outside. */
final class Heartbeat implements WorkerThread.Step {
  private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);
  private static final Duration RETRY = Duration.ofSeconds(5);

  private final Watchdog watchdog;
  private final Duration every;
  private final BooleanSupplier healthy;
  private volatile ChannelReport.State state =
      stateOf(/* working= */ null, /* lastSuccess= */ null, /* error= */ null);

  Heartbeat(Watchdog watchdog, Duration every, BooleanSupplier healthy) {
    this.watchdog = watchdog;
    this.every = every;
    this.healthy = healthy;
  }

  @Override
  public Duration run() throws InterruptedException {
    ChannelReport.State last = state;
    if (!healthy.getAsBoolean()) {
      state = stateOf(false, last.lastSuccess(), "withheld while the service is not healthy");
      return Duration.ofSeconds(1);
    }
    try {
      watchdog.call();
      state = stateOf(true, Instant.now(), null);
      return every;
    } catch (Undelivered failure) {
      if (!failure.reason().equals(last.error())) {
        LOG.warn("The heartbeat does not arrive: {}", failure.reason());
      }
      state = stateOf(false, last.lastSuccess(), failure.reason());
      return Collections.min(List.of(every, RETRY));
    }
  }

  private static ChannelReport.State stateOf(
      @Nullable Boolean working, @Nullable Instant lastSuccess, @Nullable String error) {
    return new ChannelReport.State("heartbeat", "heartbeat", working, 0, lastSuccess, error);
  }

  ChannelReport.State state() {
    return state;
  }
}
