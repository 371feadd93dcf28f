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
import java.util.stream.Stream;
import org.isowatch.alerts.channel.Message;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Wording;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Words a letter for its recipient.
 *
 * @param publicUrl where people reach the dashboard; null if that is not known
 */
record Composer(@Nullable URI publicUrl) {
  private static final int FORMAT = 1;

  /** With these lengths the longest message fits one of Telegram's. */
  private static final int LONGEST_NAME = 120;

  private static final int LONGEST_LINE = 400;

  /** News that is older than this says when it is from. */
  private static final Duration PROMPT = Duration.ofMinutes(5);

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

  Message compose(Letter letter, Instant now) {
    Notice notice = letter.notice;
    Wording words = Wording.in(letter.recipient.language());
    Notice.Place place = notice.place();
    Notice.Findings findings = notice.findings();
    Alert alert = notice.alert();
    String link = linkOf(notice);
    String headline =
        String.join(
            " ",
            Stream.concat(marks(letter, words, now).stream(), Stream.of(gist(letter, words)))
                .toList());
    List<String> lines = new ArrayList<>(List.of(headline));
    reasons(letter).stream().skip(1).forEach(lines::add);
    if (findings != null) {
      lines.add(words.say("not-a-permit"));
    }
    lines.add(words.say("time", timeOf(letter)));
    if (link != null) {
      lines.add(link);
    }
    String text = String.join("\n", lines);
    String type = alert != null ? "alert" : findings != null ? "assessment" : "test";
    String address = letter.recipient.address();
    Payload payload =
        new Payload(
            FORMAT,
            letter.id,
            type,
            letter.recipient.name(),
            address.isEmpty() ? null : address,
            place == null ? null : place.id(),
            alert == null ? null : alert.level(),
            alert != null && letter.news && letter.escalation == 0,
            letter.escalation > 0,
            letter.isExercise(),
            isLate(notice),
            headline,
            text,
            link,
            notice.event(),
            findings == null ? null : findings.verdict(),
            alert);
    String subtopic =
        place == null
            ? type
            : place.id() + "/" + (alert == null ? type : Json.wordFor(alert.kind()));
    return new Message(letter.id, address, subtopic, headline, text, Json.write(payload));
  }

  private static List<String> marks(Letter letter, Wording words, Instant now) {
    List<String> marks = new ArrayList<>();
    Optional.ofNullable(letter.cause).flatMap(words::exerciseMark).ifPresent(marks::add);
    if (isLate(letter.notice)) {
      marks.add(words.say("mark.late", timeOf(letter)));
    } else if (letter.escalation == 0 && now.isAfter(letter.notice.time().plus(PROMPT))) {
      marks.add(words.say("mark.delayed", timeOf(letter)));
    }
    if (letter.escalation > 0) {
      marks.add(words.say("mark.unacknowledged", timeOf(letter)));
    }
    return marks;
  }

  private static boolean isLate(Notice notice) {
    Alert alert = notice.alert();
    Notice.Findings findings = notice.findings();
    return alert != null ? alert.late() : findings != null && findings.late();
  }

  private static String gist(Letter letter, Wording words) {
    Notice.Place place = letter.notice.place();
    if (place == null) {
      return words.say("test", letter.recipient.name());
    }
    String name = Wording.oneLine(place.name(), LONGEST_NAME);
    Notice.Findings findings = letter.notice.findings();
    if (findings != null) {
      String label =
          words.say(
              findings.revised() ? "label.revised" : "label.assessment",
              words.say("verdict." + findings.verdict()));
      return words.say(
          "headline",
          label,
          name,
          reasons(letter).stream().findFirst().orElse(""),
          words.say("advice.verdict." + findings.verdict()));
    }
    Alert alert = requireNonNull(letter.notice.alert());
    String finding = Wording.oneLine(words.finding(alert), LONGEST_LINE);
    return words.say(
        "headline",
        words.label(alert, letter.news),
        name,
        finding,
        words.advice(alert, letter.news));
  }

  private static List<String> reasons(Letter letter) {
    Notice.Findings findings = letter.notice.findings();
    return findings == null
        ? List.of()
        : findings.reasons().getOrDefault(letter.recipient.language().code(), List.of()).stream()
            .map(reason -> Wording.oneLine(reason, LONGEST_LINE))
            .toList();
  }

  private static String timeOf(Letter letter) {
    Notice notice = letter.notice;
    Alert alert = notice.alert();
    Notice.Findings findings = notice.findings();
    Instant time =
        findings != null
            ? findings.start()
            : alert != null && alert.late() ? alert.asOf() : notice.time();
    Notice.Place place = notice.place();
    ZoneId zone =
        Objects.requireNonNullElse(
            letter.recipient.timezone(),
            place == null ? ZoneOffset.UTC : ZoneId.of(place.timezone()));
    return TIME.format(time.atZone(zone));
  }

  private @Nullable String linkOf(Notice notice) {
    if (publicUrl == null) {
      return null;
    }
    String page =
        notice.event() != null
            ? "event/" + notice.event()
            : notice.alert() != null ? "alert/" + notice.id() : "";
    return publicUrl.toString().replaceAll("/+$", "") + "/#/" + page;
  }
}
