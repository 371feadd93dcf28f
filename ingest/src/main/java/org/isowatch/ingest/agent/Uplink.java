package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.ingest.spool.Parcel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends health, fresh frames and then backlog, and makes a new link whenever one fails. */
final class Uplink implements Runnable {
  static final Duration ACKNOWLEDGEMENT_TIMEOUT = Duration.ofSeconds(5);

  private static final Logger LOG = LoggerFactory.getLogger(Uplink.class);
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final Duration TICK = Duration.ofMillis(100);

  /** What the link holds cannot be overtaken, nor turned into backlog when it has grown stale. */
  private static final int MOST_IN_FLIGHT = 64 << 10;

  private static final int MOST_ANNOUNCED = 5;

  private final BrokerLink.Connector connector;
  private final String broker;
  private final AgentContext context;
  private final Supplier<AgentHealth> health;

  /**
   * What has been said since the link last came up or went down, as a refusal may follow an outage.
   */
  private final Set<String> announced = new HashSet<>();

  private boolean up;

  Uplink(
      BrokerLink.Connector connector,
      String broker,
      AgentContext context,
      Supplier<AgentHealth> health) {
    this.connector = connector;
    this.broker = broker;
    this.context = context;
    this.health = health;
  }

  @Override
  public void run() {
    do {
      try (BrokerLink link = connector.connect()) {
        InFlightMessages inFlight =
            new InFlightMessages(link, context.sendQueue(), ACKNOWLEDGEMENT_TIMEOUT);
        try {
          use(inFlight);
        } finally {
          inFlight.abandon();
        }
      } catch (IOException failure) {
        announce(
            false,
            "Cannot send to the broker at %s: %s. Data waits in the spool."
                .formatted(broker, failure.getMessage()));
      } catch (RuntimeException failure) {
        LOG.error("The uplink failed", failure);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    } while (context.signal().pause(RETRY));
  }

  private void use(InFlightMessages inFlight) throws IOException, InterruptedException {
    long healthDue = System.nanoTime();
    while (context.signal().isRunning()) {
      inFlight.collect();
      if (inFlight.hasBeenAnswered()) {
        announce(true, "Sending to the broker at " + broker + ".");
      }
      if (System.nanoTime() - healthDue >= 0) {
        inFlight.send(healthMessage());
        healthDue = System.nanoTime() + AgentHealth.INTERVAL.minus(TICK.multipliedBy(2)).toNanos();
      }
      sendFresh(inFlight);
      if (context.sendQueue().isEmpty() && !inFlight.carries(BrokerMessage.Kind.BACKLOG)) {
        Optional<Parcel> parcel = context.spool().nextBacklog(inFlight.parcelBytes());
        parcel.map(this::messageOf).ifPresent(inFlight::send);
      }
      context.sendQueue().awaitWake(TICK);
    }
    inFlight.collect();
  }

  private BrokerMessage healthMessage() {
    return new BrokerMessage(
        BrokerMessage.Kind.HEALTH,
        Json.write(health.get()).getBytes(UTF_8),
        delivered -> {
          if (!delivered) {
            context.troubles().markUndelivered();
          }
        });
  }

  private void sendFresh(InFlightMessages inFlight) {
    while (inFlight.freshBytes() < MOST_IN_FLIGHT) {
      Optional<BrokerMessage> next = context.sendQueue().next();
      if (next.isEmpty()) {
        return;
      }
      inFlight.send(next.get());
    }
  }

  private BrokerMessage messageOf(Parcel parcel) {
    return new BrokerMessage(
        BrokerMessage.Kind.BACKLOG,
        parcel.frames(),
        delivered -> context.spool().settle(parcel, delivered));
  }

  private void announce(boolean nowUp, String note) {
    if (up != nowUp) {
      announced.clear();
    }
    if (announced.size() < MOST_ANNOUNCED && announced.add(note)) {
      context.notes().accept(note);
    }
    up = nowUp;
  }
}
