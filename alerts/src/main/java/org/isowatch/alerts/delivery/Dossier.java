package org.isowatch.alerts.delivery;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Delivery;

/** One subject, who has heard what of it, and what is still owed. */
final class Dossier {

  /**
   * The last message that a recipient got.
   *
   * @param escalations how many it has got because nobody had acknowledged
   */
  record Told(Delivery delivery, Severity level, boolean open, boolean exercise, int escalations) {}

  /** What is kept on disk. The letters that are owed follow from it. */
  record Saved(
      Notice notice,
      Instant risenAt,
      Instant waitingSince,
      Map<String, Told> told,
      Map<String, Delivery> owed) {}

  Notice notice;

  /** When the notice reached its present level. */
  Instant risenAt;

  /** From when the time to an escalation counts. */
  Instant waitingSince;

  final Map<String, Told> told = new HashMap<>();
  final Map<String, Letter> owed = new HashMap<>();

  /** The update that each recipient was last spared by a maintenance window. */
  final Map<String, Integer> muted = new HashMap<>();

  /** What was owed before a restart, until it is known whether it still is. */
  final Map<String, Delivery> inherited = new HashMap<>();

  Dossier(Notice notice, Instant now) {
    this.notice = notice;
    this.risenAt = notice.time();
    this.waitingSince = now;
  }

  Dossier(Saved saved) {
    this.notice = saved.notice();
    this.risenAt = saved.risenAt();
    this.waitingSince = saved.waitingSince();
    told.putAll(saved.told());
    inherited.putAll(saved.owed());
  }

  void heard(Letter letter, Instant now) {
    Told before = told.get(letter.recipient.name());
    int escalations = Math.max(letter.escalation, before == null ? 0 : before.escalations());
    told.put(
        letter.recipient.name(),
        new Told(
            letter.as(Delivery.State.SENT, now),
            letter.notice.level(),
            letter.notice.isOpen(),
            letter.isExercise(),
            escalations));
  }

  Saved saved(Instant now) {
    Map<String, Delivery> pending = new HashMap<>(inherited);
    owed.forEach(
        (recipient, letter) -> pending.put(recipient, letter.as(Delivery.State.PENDING, now)));
    return new Saved(notice, risenAt, waitingSince, Map.copyOf(told), pending);
  }
}
