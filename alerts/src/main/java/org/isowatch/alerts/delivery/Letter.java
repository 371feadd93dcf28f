package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.jspecify.annotations.Nullable;

/** A message that one recipient is owed. It is changed only under the outbox's lock. */
final class Letter {
  /** News before mere updates, the real before the exercise, and then the nearest its limit. */
  static final Comparator<Letter> WORST_FIRST =
      Comparator.comparing((Letter letter) -> !letter.isReal())
          .thenComparing(letter -> !letter.news)
          .thenComparing(letter -> letter.notice.isAboutUpkeep())
          .thenComparing(letter -> letter.notice.level(), Comparator.reverseOrder())
          .thenComparing(Letter::ratio, Comparator.reverseOrder())
          .thenComparing(letter -> letter.notice.time());

  final String id;
  final Dossier dossier;
  final Notice notice;
  final Recipient recipient;

  /** The alert itself, or one that an assessment follows; null for a test. */
  final @Nullable Alert cause;

  /** False if the recipient already knows of this level. */
  final boolean news;

  /** 0 unless it is owed because nobody has acknowledged; then it counts such messages. */
  final int escalation;

  Pause pause = Pause.NONE;
  int attempts;
  @Nullable Undelivered failure;
  boolean inFlight;

  Letter(
      Dossier dossier, Recipient recipient, @Nullable Alert cause, boolean news, int escalation) {
    this.dossier = dossier;
    this.notice = dossier.notice;
    this.recipient = recipient;
    this.cause = cause;
    this.news = news;
    this.escalation = escalation;
    String identity =
        notice.id() + "\n" + recipient.name() + "\n" + notice.update() + "\n" + escalation;
    this.id = UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString();
  }

  boolean isExercise() {
    return cause != null && cause.isExercise();
  }

  boolean isReal() {
    return cause != null && !cause.isExercise();
  }

  private double ratio() {
    Alert alert = notice.alert();
    Check peak = alert == null ? null : alert.peak();
    return peak == null ? 1 : peak.ratio();
  }

  Delivery as(Delivery.State state, Instant now) {
    Notice.Place place = notice.place();
    return new Delivery(
        id,
        notice.id(),
        place == null ? null : place.id(),
        recipient.name(),
        recipient.outlet().name(),
        notice.update(),
        escalation > 0,
        state,
        attempts,
        now,
        failure == null || state == Delivery.State.SENT ? null : failure.reason());
  }
}
