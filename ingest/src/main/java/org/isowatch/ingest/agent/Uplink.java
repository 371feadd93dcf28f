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
  static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final Logger LOG = LoggerFactory.getLogger(Uplink.class);
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final Duration TICK = Duration.ofMillis(100);

  /** What the link holds cannot be overtaken, nor turned into backlog when it has grown stale. */
  private static final int MOST_IN_FLIGHT = 64 << 10;

  private static final int MOST_SAID = 5;

  private final BrokerLink.Dialer dialer;
  private final String broker;
  private final AgentParts parts;
  private final Supplier<AgentHealth> health;

  /**
   * What has been said since the link last came up or went down, as a refusal may follow an outage.
   */
  private final Set<String> said = new HashSet<>();

  private boolean up;

  Uplink(BrokerLink.Dialer dialer, String broker, AgentParts parts, Supplier<AgentHealth> health) {
    this.dialer = dialer;
    this.broker = broker;
    this.parts = parts;
    this.health = health;
  }

  @Override
  public void run() {
    do {
      try (BrokerLink link = dialer.connect()) {
        Flight flight = new Flight(link, parts.outbox(), PATIENCE);
        try {
          use(flight);
        } finally {
          flight.abandon();
        }
      } catch (IOException failure) {
        announce(
            false,
            "Cannot send to the broker at "
                + broker
                + ": "
                + failure.getMessage()
                + ". Data waits in the spool.");
      } catch (RuntimeException failure) {
        LOG.error("The uplink failed", failure);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    } while (parts.signal().pause(RETRY));
  }

  private void use(Flight flight) throws IOException, InterruptedException {
    long healthDue = System.nanoTime();
    while (parts.signal().isRunning()) {
      flight.collect();
      if (flight.hasBeenAnswered()) {
        announce(true, "Sending to the broker at " + broker + ".");
      }
      if (System.nanoTime() - healthDue >= 0) {
        flight.send(healthMessage());
        healthDue = System.nanoTime() + AgentHealth.INTERVAL.minus(TICK.multipliedBy(2)).toNanos();
      }
      sendFresh(flight);
      if (parts.outbox().isEmpty() && !flight.carries(Message.Kind.BACKLOG)) {
        parts
            .spool()
            .nextBacklog(flight.parcelBytes())
            .map(this::messageOf)
            .ifPresent(flight::send);
      }
      parts.outbox().awaitNews(TICK);
    }
    flight.collect();
  }

  private Message healthMessage() {
    return new Message(
        Message.Kind.HEALTH,
        Json.write(health.get()).getBytes(UTF_8),
        delivered -> {
          if (!delivered) {
            parts.troubles().markUnheard();
          }
        });
  }

  private void sendFresh(Flight flight) {
    while (flight.freshBytes() < MOST_IN_FLIGHT) {
      Optional<Message> next = parts.outbox().next();
      if (next.isEmpty()) {
        return;
      }
      flight.send(next.get());
    }
  }

  private Message messageOf(Parcel parcel) {
    return new Message(
        Message.Kind.BACKLOG,
        parcel.frames(),
        delivered -> parts.spool().settle(parcel, delivered));
  }

  private void announce(boolean nowUp, String note) {
    if (up != nowUp) {
      said.clear();
    }
    if (said.size() < MOST_SAID && said.add(note)) {
      parts.notes().accept(note);
    }
    up = nowUp;
  }
}
