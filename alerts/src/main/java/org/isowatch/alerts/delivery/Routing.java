package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import org.isowatch.alerts.channel.Manners;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Says what a recipient is owed now. It looks only at how things stand, never at how they came to
 * be, so a restart or a repeated update changes nothing.
 */
record Routing(Dossiers dossiers) {

  /** The letter that is owed, maintenance aside; null for none. */
  @Nullable Letter owed(Dossier dossier, Recipient recipient, Instant now) {
    Notice notice = dossier.notice;
    if (hasExpired(dossier, recipient, now)) {
      return null;
    }
    Alert alert = notice.alert();
    if (alert != null) {
      return recipient.wants(alert) ? aboutAlert(dossier, alert, recipient, now) : null;
    }
    Dossier.Told told = dossier.told.get(recipient.name());
    if (told != null && told.delivery().update() >= notice.update()) {
      return null;
    }
    TestMessage test = notice.test();
    if (test != null) {
      boolean addressed = test.recipient() == null || recipient.name().equals(test.recipient());
      return addressed ? new Letter(dossier, recipient, null, true, 0) : null;
    }
    return aboutAssessment(dossier, recipient);
  }

  boolean hasExpired(Dossier dossier, Recipient recipient, Instant now) {
    return !Shelf.matters(dossier.notice, dossiers.isAcknowledged(dossier), now)
        || Shelf.isLateFor(recipient, dossier.notice, now);
  }

  private @Nullable Letter aboutAlert(
      Dossier dossier, Alert alert, Recipient recipient, Instant now) {
    Notice notice = dossier.notice;
    Dossier.Told told = dossier.told.get(recipient.name());
    boolean unanswered = notice.needsAcknowledging() && !dossiers.isAcknowledged(dossier);
    if (told == null) {
      Duration patience = recipient.escalateAfter();
      if (patience == null) {
        // A fault that came and went unheard leaves nothing to do.
        return notice.needsAcknowledging() ? new Letter(dossier, recipient, alert, true, 0) : null;
      }
      boolean due = unanswered && !new Pause(dossier.waitingSince, patience).holdsAt(now);
      return due ? new Letter(dossier, recipient, alert, true, 1) : null;
    }
    Instant lastTime = told.delivery().time();
    Duration repeat = recipient.repeatEvery();
    if (unanswered && repeat != null && !new Pause(lastTime, repeat).holdsAt(now)) {
      return new Letter(dossier, recipient, alert, true, told.escalations() + 1);
    }
    if (told.delivery().update() >= notice.update()
        || (notice.isAboutUpkeep() && !told.open() && !notice.isOpen())) {
      return null;
    }
    boolean news = notice.level().exceeds(told.level()) || (told.exercise() && !alert.isExercise());
    Letter letter = new Letter(dossier, recipient, alert, news, 0);
    // A program follows the state, so it hears at once that an alert has closed or opened again.
    boolean turned =
        told.open() != notice.isOpen() && recipient.outlet().audience() != Manners.Audience.PEOPLE;
    if (!news && !turned) {
      if (isSummedUp(dossier, recipient)) {
        return null;
      }
      letter.pause = new Pause(lastTime, recipient.outlet().merge());
    }
    return letter;
  }

  /** Once a person is to have the assessment, the last live peak would only confuse them. */
  private boolean isSummedUp(Dossier dossier, Recipient recipient) {
    return recipient.outlet().audience() == Manners.Audience.PEOPLE
        && !dossier.notice.isOpen()
        && dossiers.familyOf(dossier).stream().anyMatch(other -> other.notice.findings() != null);
  }

  /** It goes to those who have heard an alert of its event, and so always after that alert. */
  private @Nullable Letter aboutAssessment(Dossier dossier, Recipient recipient) {
    Notice.Findings findings = requireNonNull(dossier.notice.findings());
    if (!recipient.late() && (findings.late() || findings.revised())) {
      return null;
    }
    Alert heard = null;
    for (Dossier other : dossiers.familyOf(dossier)) {
      Alert alert = other.notice.alert();
      Letter waiting = other.owed.get(recipient.name());
      if (alert != null && waiting != null && waiting.news && waiting.attempts == 0) {
        return null;
      }
      if (alert != null && other.told.containsKey(recipient.name()) && recipient.wants(alert)) {
        heard = heard != null && heard.isExercise() ? heard : alert;
      }
    }
    return heard == null ? null : new Letter(dossier, recipient, heard, true, 0);
  }
}
