package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.isowatch.alerts.channel.Message;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Wording;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Words a message for its recipient.
 *
 * @param publicUrl where people reach the dashboard; null if that is not known
 */
record MessageComposer(@Nullable URI publicUrl) {
  private static final int FORMAT = 1;

  /** With these lengths the longest message fits one of Telegram's. */
  private static final int LONGEST_NAME = 120;

  private static final int LONGEST_LINE = 400;

  /** News that is older than this says when it is from. */
  private static final Duration DELAYED_AFTER = Duration.ofMinutes(5);

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'xxx", Locale.ROOT);

  /** The document that webhooks and MQTT carry. */
  record Payload(
      int version,
      String id,
      String type,
      String recipient,
      @Nullable String to,
      @Nullable String building,
      @Nullable Severity level,
      boolean rise,
      boolean escalation,
      boolean exercise,
      boolean late,
      String headline,
      String text,
      @Nullable String link,
      @Nullable String event,
      @Nullable Verdict verdict,
      @Nullable Alert alert) {}

  Message compose(PendingMessage pending, Instant now) {
    Notification notification = pending.notification;
    Wording words = Wording.in(pending.recipient.language());
    Notification.BuildingInfo place = notification.place();
    Notification.AssessmentSummary findings = notification.findings();
    Alert alert = notification.alert();
    String link = linkOf(notification);
    String headline = prefixes(pending, words, now) + summary(pending, words);
    List<String> lines = new ArrayList<>(List.of(headline));
    reasons(pending).stream().skip(1).forEach(lines::add);
    if (findings != null) {
      lines.add(words.say("not-a-permit"));
    }
    lines.add(words.say("time", timeOf(pending)));
    if (link != null) {
      lines.add(link);
    }
    String text = String.join("\n", lines);
    String type = alert != null ? "alert" : findings != null ? "assessment" : "test";
    String address = pending.recipient.address();
    Payload payload =
        new Payload(
            FORMAT,
            pending.id,
            type,
            pending.recipient.name(),
            address.isEmpty() ? null : address,
            place == null ? null : place.id(),
            alert == null ? null : alert.level(),
            alert != null && pending.isNews && pending.escalation == 0,
            pending.escalation > 0,
            pending.isExercise(),
            notification.isLate(),
            headline,
            text,
            link,
            notification.event(),
            findings == null ? null : findings.verdict(),
            alert);
    String subtopic =
        place == null
            ? type
            : place.id() + "/" + (alert == null ? type : Json.wordFor(alert.kind()));
    return new Message(pending.id, address, subtopic, headline, text, Json.write(payload));
  }

  private static String prefixes(PendingMessage pending, Wording words, Instant now) {
    StringJoiner prefixes = new StringJoiner(" ", "", " ").setEmptyValue("");
    Optional.ofNullable(pending.cause).flatMap(words::exerciseMark).ifPresent(prefixes::add);
    if (pending.notification.isLate()) {
      prefixes.add(words.say("mark.late", timeOf(pending)));
    } else if (pending.escalation == 0
        && now.isAfter(pending.notification.time().plus(DELAYED_AFTER))) {
      prefixes.add(words.say("mark.delayed", timeOf(pending)));
    }
    if (pending.escalation > 0) {
      prefixes.add(words.say("mark.unacknowledged", timeOf(pending)));
    }
    return prefixes.toString();
  }

  private static String summary(PendingMessage pending, Wording words) {
    Notification.BuildingInfo place = pending.notification.place();
    if (place == null) {
      return words.say("test", pending.recipient.name());
    }
    String name = Wording.oneLine(place.name(), LONGEST_NAME);
    Notification.AssessmentSummary findings = pending.notification.findings();
    if (findings != null) {
      String key = findings.revised() ? "label.revised" : "label.assessment";
      String label = words.say(key, words.say("verdict." + findings.verdict()));
      String reason = reasons(pending).stream().findFirst().orElse("");
      String advice = words.say("advice.verdict." + findings.verdict());
      return words.say("headline", label, name, reason, advice);
    }
    Alert alert = requireNonNull(pending.notification.alert());
    String finding = Wording.oneLine(words.finding(alert), LONGEST_LINE);
    String label = words.label(alert, pending.isNews);
    return words.say("headline", label, name, finding, words.advice(alert, pending.isNews));
  }

  private static List<String> reasons(PendingMessage pending) {
    Notification.AssessmentSummary findings = pending.notification.findings();
    return findings == null
        ? List.of()
        : findings.reasons().getOrDefault(pending.recipient.language().code(), List.of()).stream()
            .map(reason -> Wording.oneLine(reason, LONGEST_LINE))
            .toList();
  }

  private static String timeOf(PendingMessage pending) {
    Notification notification = pending.notification;
    Alert alert = notification.alert();
    Notification.AssessmentSummary findings = notification.findings();
    Instant time =
        findings != null
            ? findings.start()
            : alert != null && alert.late() ? alert.asOf() : notification.time();
    Notification.BuildingInfo place = notification.place();
    ZoneId local = place == null ? ZoneOffset.UTC : ZoneId.of(place.timezone());
    return TIME.format(
        time.atZone(Objects.requireNonNullElse(pending.recipient.timezone(), local)));
  }

  private @Nullable String linkOf(Notification notification) {
    if (publicUrl == null) {
      return null;
    }
    String page =
        notification.event() != null
            ? "event/" + notification.event()
            : notification.alert() != null ? "alert/" + notification.id() : "";
    return publicUrl.toString().replaceAll("/+$", "") + "/#/" + page;
  }
}
