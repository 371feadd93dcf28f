package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.isowatch.alerts.channel.Message;
import org.isowatch.alerts.channel.RateLimits;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.duty.ChannelReport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One delivery channel's waiting messages and its pace. It is changed only under the outbox's lock.
 */
final class DeliveryQueue {
  private static final Logger LOG = LoggerFactory.getLogger(DeliveryQueue.class);
  private static final Duration FIRST_RETRY = Duration.ofMillis(250);
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(30);

  /** A server that asks for more, perhaps by mistake, is asked again after this. */
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(15);

  private static final Duration SHORTEST_DELAY = Duration.ofSeconds(1);

  final DeliveryChannel channel;
  final WakeSignal signal = new WakeSignal();

  private final NavigableSet<PendingMessage> waiting =
      new TreeSet<>(PendingMessage.WORST_FIRST.thenComparing(pending -> pending.id));
  private final Map<String, Delay> addressDelays = new HashMap<>();
  private final Set<String> busyAddresses = new HashSet<>();
  private final Map<String, String> errors = new TreeMap<>();
  private Delay delay = Delay.NONE;

  /** Keeps a long queue from hammering a server that is down. First attempts do not heed it. */
  private Delay retryDelay = Delay.NONE;

  private int inFlight;
  private @Nullable Instant lastSuccess;

  /** Messages that go as one, and their wording. */
  record Attempt(List<PendingMessage> bundle, List<Message> messages) {}

  DeliveryQueue(DeliveryChannel channel) {
    this.channel = channel;
  }

  void add(PendingMessage pending) {
    waiting.add(pending);
    signal.wake();
  }

  void remove(PendingMessage pending) {
    waiting.remove(pending);
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** The worst that may go now, which is then in flight. */
  Optional<Attempt> next(MessageComposer composer, Instant now) {
    RateLimits limits = channel.kind().rateLimits();
    if (inFlight >= limits.inFlight() || delay.isActiveAt(now)) {
      return Optional.empty();
    }
    List<PendingMessage> bundle = new ArrayList<>();
    List<Message> messages = new ArrayList<>();
    int length = 0;
    for (PendingMessage pending : waiting) {
      if (!isDue(pending, now) || (!bundle.isEmpty() && !mayJoin(pending, bundle.get(0)))) {
        continue;
      }
      Message message = composer.compose(pending, now);
      length += message.text().length();
      if (bundle.isEmpty() || length <= limits.bundleCharacters()) {
        bundle.add(pending);
        messages.add(message);
      }
      if (length >= limits.bundleCharacters()) {
        break;
      }
    }
    if (bundle.isEmpty()) {
      return Optional.empty();
    }
    bundle.forEach(pending -> pending.inFlight = true);
    inFlight++;
    delay = new Delay(now, channel.spacing());
    String address = bundle.get(0).recipient.address();
    if (!channel.sender().spacing(address).isZero()) {
      busyAddresses.add(address);
    }
    return Optional.of(new Attempt(bundle, messages));
  }

  private boolean isDue(PendingMessage pending, Instant now) {
    String address = pending.recipient.address();
    return !pending.inFlight
        && !pending.delay.isActiveAt(now)
        && (pending.attempts == 0 || !retryDelay.isActiveAt(now))
        && !busyAddresses.contains(address)
        && !addressDelays.getOrDefault(address, Delay.NONE).isActiveAt(now);
  }

  /** One that was refused goes alone, so that it cannot take others down with it. */
  private static boolean mayJoin(PendingMessage pending, PendingMessage first) {
    return pending.recipient.name().equals(first.recipient.name())
        && !wasRefused(pending)
        && !wasRefused(first);
  }

  private static boolean wasRefused(PendingMessage pending) {
    return pending.failure != null && pending.failure.wasRefused();
  }

  /** Takes the outcome of an attempt, and paces what follows by it. */
  void finishAttempt(Attempt attempt, @Nullable Undelivered failure, Instant now) {
    Recipient recipient = attempt.bundle().get(0).recipient;
    Duration spacing = channel.sender().spacing(recipient.address());
    inFlight--;
    busyAddresses.remove(recipient.address());
    addressDelays.put(recipient.address(), new Delay(now, spacing));
    for (PendingMessage pending : attempt.bundle()) {
      pending.inFlight = false;
      pending.attempts++;
      pending.failure = failure;
      pending.delay = new Delay(now, backOff(pending.attempts));
    }
    if (failure == null) {
      succeeded(recipient, now);
    } else {
      failed(recipient, failure, !spacing.isZero(), now);
    }
    signal.wake();
  }

  private static Duration backOff(int attempts) {
    Duration doubled = FIRST_RETRY.multipliedBy(1L << Math.min(attempts - 1, 16));
    return Collections.min(List.of(doubled, LONGEST_RETRY));
  }

  private void succeeded(Recipient recipient, Instant now) {
    lastSuccess = now;
    if (errors.remove(recipient.name()) != null) {
      LOG.info("Channel {} reaches {} again", channel.name(), recipient.name());
      retryDelay = Delay.NONE;
      waiting.stream()
          .filter(pending -> pending.failure != null && !wasRefused(pending))
          .forEach(pending -> pending.delay = Delay.NONE);
    }
  }

  private void failed(
      Recipient recipient, Undelivered failure, boolean pacedByAddress, Instant now) {
    if (!failure.reason().equals(errors.put(recipient.name(), failure.reason()))) {
      LOG.warn(
          "Channel {} does not reach {}: {}", channel.name(), recipient.name(), failure.reason());
    }
    Duration asked = failure.retryAfter().orElse(null);
    if (asked == null) {
      retryDelay = failure.wasRefused() ? retryDelay : new Delay(now, FIRST_RETRY);
      return;
    }
    Delay granted =
        new Delay(now, Collections.min(List.of(asked, LONGEST_DELAY)))
            .atLeast(new Delay(now, SHORTEST_DELAY));
    if (pacedByAddress) {
      addressDelays.merge(recipient.address(), granted, Delay::atLeast);
    } else {
      delay = delay.atLeast(granted);
    }
  }

  ChannelReport.State state() {
    String error =
        errors.entrySet().stream()
            .findFirst()
            .map(first -> first.getKey() + ": " + first.getValue())
            .orElse(null);
    Boolean working = (error == null && lastSuccess == null) ? null : error == null;
    return new ChannelReport.State(
        channel.name(), channel.kind().toString(), working, waiting.size(), lastSuccess, error);
  }
}
