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
import org.isowatch.alerts.channel.Manners;
import org.isowatch.alerts.channel.Message;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.duty.ChannelReport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One channel's waiting letters and its pace. It is changed only under the outbox's lock. */
final class Lane {
  private static final Logger LOG = LoggerFactory.getLogger(Lane.class);
  private static final Duration FIRST_RETRY = Duration.ofMillis(250);
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(30);

  /** A server that asks for more, perhaps by mistake, is asked again after this. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);

  final Outlet outlet;
  final Bell bell = new Bell();

  private final NavigableSet<Letter> waiting =
      new TreeSet<>(Letter.WORST_FIRST.thenComparing(letter -> letter.id));
  private final Map<String, Pause> addressPauses = new HashMap<>();
  private final Set<String> busyAddresses = new HashSet<>();
  private final Map<String, String> errors = new TreeMap<>();
  private Pause pause = Pause.NONE;

  /** Keeps a long queue from hammering a server that is down. First attempts do not heed it. */
  private Pause retryPause = Pause.NONE;

  private int inFlight;
  private @Nullable Instant lastSuccess;

  /** Letters that go as one, and their wording. */
  record Parcel(List<Letter> letters, List<Message> messages) {}

  Lane(Outlet outlet) {
    this.outlet = outlet;
  }

  void add(Letter letter) {
    waiting.add(letter);
    bell.ring();
  }

  void remove(Letter letter) {
    waiting.remove(letter);
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** The worst that may go now, which is then in flight. */
  Optional<Parcel> next(Composer composer, Instant now) {
    Manners manners = outlet.channel().manners();
    if (inFlight >= manners.inFlight() || pause.holdsAt(now)) {
      return Optional.empty();
    }
    List<Letter> letters = new ArrayList<>();
    List<Message> messages = new ArrayList<>();
    int length = 0;
    for (Letter letter : waiting) {
      if (!isDue(letter, now) || (!letters.isEmpty() && !mayJoin(letter, letters.get(0)))) {
        continue;
      }
      Message message = composer.compose(letter, now);
      length += message.text().length();
      if (letters.isEmpty() || length <= manners.bundle()) {
        letters.add(letter);
        messages.add(message);
      }
      if (length >= manners.bundle()) {
        break;
      }
    }
    if (letters.isEmpty()) {
      return Optional.empty();
    }
    letters.forEach(letter -> letter.inFlight = true);
    inFlight++;
    pause = new Pause(now, outlet.spacing());
    String address = letters.get(0).recipient.address();
    if (!outlet.channel().spacing(address).isZero()) {
      busyAddresses.add(address);
    }
    return Optional.of(new Parcel(letters, messages));
  }

  private boolean isDue(Letter letter, Instant now) {
    String address = letter.recipient.address();
    return !letter.inFlight
        && !letter.pause.holdsAt(now)
        && (letter.attempts == 0 || !retryPause.holdsAt(now))
        && !busyAddresses.contains(address)
        && !addressPauses.getOrDefault(address, Pause.NONE).holdsAt(now);
  }

  /** One that was refused goes alone, so that it cannot take others down with it. */
  private static boolean mayJoin(Letter letter, Letter first) {
    return letter.recipient.name().equals(first.recipient.name())
        && !wasRefused(letter)
        && !wasRefused(first);
  }

  private static boolean wasRefused(Letter letter) {
    return letter.failure != null && letter.failure.wasRefused();
  }

  /** Takes the outcome of an attempt, and paces what follows by it. */
  void landed(Parcel parcel, @Nullable Undelivered failure, Instant now) {
    Recipient recipient = parcel.letters().get(0).recipient;
    Duration spacing = outlet.channel().spacing(recipient.address());
    inFlight--;
    busyAddresses.remove(recipient.address());
    addressPauses.put(recipient.address(), new Pause(now, spacing));
    for (Letter letter : parcel.letters()) {
      letter.inFlight = false;
      letter.attempts++;
      letter.failure = failure;
      letter.pause = new Pause(now, backOff(letter.attempts));
    }
    if (failure == null) {
      succeeded(recipient, now);
    } else {
      failed(recipient, failure, !spacing.isZero(), now);
    }
    bell.ring();
  }

  private static Duration backOff(int attempts) {
    Duration doubled = FIRST_RETRY.multipliedBy(1L << Math.min(attempts - 1, 16));
    return Collections.min(List.of(doubled, LONGEST_RETRY));
  }

  private void succeeded(Recipient recipient, Instant now) {
    lastSuccess = now;
    if (errors.remove(recipient.name()) != null) {
      LOG.info("Channel {} reaches {} again", outlet.name(), recipient.name());
      retryPause = Pause.NONE;
      waiting.stream()
          .filter(letter -> letter.failure != null && !wasRefused(letter))
          .forEach(letter -> letter.pause = Pause.NONE);
    }
  }

  private void failed(
      Recipient recipient, Undelivered failure, boolean pacedByAddress, Instant now) {
    if (!failure.reason().equals(errors.put(recipient.name(), failure.reason()))) {
      LOG.warn(
          "Channel {} does not reach {}: {}", outlet.name(), recipient.name(), failure.reason());
    }
    Duration asked = failure.retryAfter().orElse(null);
    if (asked == null) {
      retryPause = failure.wasRefused() ? retryPause : new Pause(now, FIRST_RETRY);
      return;
    }
    Pause granted =
        new Pause(now, Collections.min(List.of(asked, LONGEST_PAUSE)))
            .atLeast(new Pause(now, SHORTEST_PAUSE));
    if (pacedByAddress) {
      addressPauses.merge(recipient.address(), granted, Pause::atLeast);
    } else {
      pause = pause.atLeast(granted);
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
        outlet.name(), outlet.kind().toString(), working, waiting.size(), lastSuccess, error);
  }
}
