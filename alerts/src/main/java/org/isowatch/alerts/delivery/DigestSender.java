package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.isowatch.alerts.channel.Channel;
import org.isowatch.alerts.channel.EditableChannel;
import org.isowatch.alerts.channel.Message;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.ChannelReport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one recipient's digests up to date, on a thread that no alarm waits for. */
final class DigestSender implements WorkerThread.Step {
  private static final Logger LOG = LoggerFactory.getLogger(DigestSender.class);
  private static final Duration ROUND = Duration.ofSeconds(1);
  private static final Duration BETWEEN_EDITS = Duration.ofSeconds(10);

  /** While alarms wait on the same delivery channel, they are left its rate limit. */
  private static final Duration BETWEEN_EDITS_WHEN_BUSY = Duration.ofMinutes(1);

  private static final Duration BETWEEN_MESSAGES = Duration.ofMinutes(2);
  private static final Duration RETRY = Duration.ofSeconds(10);
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(15);

  final Recipient recipient;
  private final DigestBook book;
  private final Supplier<DigestComposer> composer;
  private final BooleanSupplier channelIsIdle;
  private final InstantSource clock;
  private Delay delay = Delay.NONE;
  private volatile @Nullable String error;
  private volatile @Nullable Instant lastSuccess;

  DigestSender(
      Recipient recipient,
      DigestBook book,
      Supplier<DigestComposer> composer,
      BooleanSupplier channelIsIdle,
      InstantSource clock) {
    this.recipient = recipient;
    this.book = book;
    this.composer = composer;
    this.channelIsIdle = channelIsIdle;
    this.clock = clock;
  }

  /** Sends at most one message. */
  @Override
  public synchronized Duration run() throws InterruptedException {
    Instant now = clock.instant();
    if (delay.isActiveAt(now)) {
      return ROUND;
    }
    for (Digest digest : book.current(now)) {
      Digest.Sent last = digest.sent().get(recipient.name());
      DigestComposer.Draft draft = composer.get().draft(digest, recipient).orElse(null);
      if (draft != null && isDue(draft, last, now)) {
        attempt(draft, last, now);
        return ROUND;
      }
    }
    error = null;
    return ROUND;
  }

  private boolean isDue(DigestComposer.Draft draft, Digest.@Nullable Sent last, Instant now) {
    if (last == null || isFirstWarning(draft, last)) {
      return true;
    }
    Duration edits = channelIsIdle.getAsBoolean() ? BETWEEN_EDITS : BETWEEN_EDITS_WHEN_BUSY;
    return !draft.content().equals(last.content())
        && !new Delay(last.time(), last.handle() == null ? BETWEEN_MESSAGES : edits)
            .isActiveAt(now);
  }

  /** An edit rings no phone. An alarm does so by its own message. */
  private static boolean isFirstWarning(DigestComposer.Draft draft, Digest.Sent last) {
    return draft.level() == Severity.WARNING && draft.level().exceeds(last.announced());
  }

  private void attempt(DigestComposer.Draft draft, Digest.@Nullable Sent last, Instant now)
      throws InterruptedException {
    int number = last == null ? 1 : last.number() + 1;
    Message message = composer.get().compose(draft, recipient, number, now);
    try {
      String handle =
          deliver(message, last == null || isFirstWarning(draft, last) ? null : last.handle());
      Severity announced =
          last != null && last.announced().exceeds(draft.level())
              ? last.announced()
              : draft.level();
      book.recordSent(
          draft.earthquake(),
          recipient.name(),
          new Digest.Sent(number, now, draft.content(), announced, handle));
      delay = new Delay(now, recipient.deliveryChannel().sender().spacing(recipient.address()));
      lastSuccess = now;
      error = null;
    } catch (Undelivered failure) {
      delay =
          new Delay(
              now, Collections.min(List.of(LONGEST_DELAY, failure.retryAfter().orElse(RETRY))));
      fail(failure.reason());
    } catch (RuntimeException unforeseen) {
      // Its text is left out, as it may quote an address that holds a token.
      delay = new Delay(now, RETRY);
      fail("the delivery channel threw " + unforeseen.getClass().getName());
    }
  }

  private void fail(String reason) {
    if (!reason.equals(error)) {
      LOG.warn("A digest does not reach {}: {}", recipient.name(), reason);
    }
    error = reason;
  }

  /** Returns the handle of the message that now holds the digest. */
  private @Nullable String deliver(Message message, @Nullable String handle)
      throws Undelivered, InterruptedException {
    Channel channel = recipient.deliveryChannel().sender();
    if (!(channel instanceof EditableChannel editable)) {
      channel.send(List.of(message));
      return null;
    }
    if (handle != null) {
      try {
        editable.edit(handle, message);
        return handle;
      } catch (Undelivered failure) {
        if (!failure.wasRefused()) {
          throw failure;
        }
      }
    }
    return editable.sendEditable(message).orElse(null);
  }

  /** Empty unless a digest is owed, and its last attempt failed. */
  Optional<ChannelReport.State> failure() {
    return Optional.ofNullable(error)
        .map(
            reason ->
                new ChannelReport.State(
                    "digest: " + recipient.name(),
                    recipient.deliveryChannel().kind().toString(),
                    false,
                    1,
                    lastSuccess,
                    recipient.name() + ": " + reason));
  }
}
