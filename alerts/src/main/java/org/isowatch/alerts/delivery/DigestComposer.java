package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isowatch.alerts.channel.Message;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Wording;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Words a digest for one recipient.
 *
 * @param isMarked whether an event has been marked as no earthquake
 */
record DigestComposer(
    @Nullable URI publicUrl,
    Function<String, Optional<Building>> buildings,
    Predicate<String> isMarked) {
  private static final int FORMAT = 1;

  /** With these the longest digest fits one of Telegram's messages. */
  private static final int MOST_LINES = 15;

  private static final int LONGEST_NAME = 60;

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'xxx", Locale.ROOT);

  /** Alarms, then the silent, and then the rest by level and nearness to a limit. */
  private static final Comparator<Line> WORST_FIRST =
      Comparator.comparing((Line line) -> line.level != Severity.ALARM)
          .thenComparing(line -> !line.silent)
          .thenComparing(Line::level, Comparator.reverseOrder())
          .thenComparing(Line::ratio, Comparator.reverseOrder())
          .thenComparing(Line::building);

  /** One building of a digest. */
  record Line(
      String building,
      @Nullable String event,
      Severity level,
      double ratio,
      @Nullable Verdict verdict,
      boolean silent,
      boolean exercise) {}

  /**
   * A digest as it stands for one recipient.
   *
   * @param level the highest of its buildings'
   * @param content starts with the headline, and changes only when there is news
   */
  record Draft(
      String earthquake,
      Severity level,
      boolean exercise,
      ZoneId zone,
      String content,
      @Nullable String link,
      List<Line> lines) {}

  /** The document that webhooks carry. */
  record Payload(
      int version,
      String id,
      String type,
      String recipient,
      @Nullable String to,
      String earthquake,
      int update,
      Severity level,
      boolean exercise,
      String headline,
      String text,
      @Nullable String link,
      List<Line> buildings) {}

  /** Empty while the recipient has been told nothing, and no building has reached its level. */
  Optional<Draft> draft(Digest digest, Recipient recipient) {
    Map<String, Digest.Shaking> events = new TreeMap<>(digest.events());
    events
        .values()
        .removeIf(
            event ->
                !watches(recipient, event.building())
                    || (event.exercise() && !recipient.exercises())
                    || (event.late() && !recipient.late()));
    events.keySet().removeIf(isMarked);
    if (!digest.sent().containsKey(recipient.name())
        && events.values().stream().allMatch(event -> recipient.level().exceeds(event.level()))) {
      return Optional.empty();
    }
    List<Line> lines = events.isEmpty() ? List.of() : linesOf(digest, events, recipient);
    boolean exercise =
        !events.isEmpty() && events.values().stream().allMatch(Digest.Shaking::exercise);
    ZoneId zone =
        Optional.ofNullable(recipient.timezone())
            .or(
                () ->
                    digest.events().values().stream()
                        .flatMap(event -> buildings.apply(event.building()).stream())
                        .map(Building::timezone)
                        .findFirst())
            .orElse(ZoneOffset.UTC);
    Severity level =
        lines.stream().map(Line::level).max(Comparator.naturalOrder()).orElse(Severity.NONE);
    // The dashboard finds an earthquake by any of its events, whatever id it has given it.
    String link =
        publicUrl == null
            ? null
            : events.keySet().stream()
                .findFirst()
                .map(event -> publicUrl.toString().replaceAll("/+$", "") + "/#/earthquake/" + event)
                .orElse(null);
    Wording words = Wording.in(recipient.language());
    String start = TIME.format(digest.start().atZone(zone));
    List<String> text = new ArrayList<>();
    if (lines.isEmpty()) {
      text.add(words.say("digest.withdrawn", start));
    } else {
      boolean late = events.values().stream().allMatch(Digest.Shaking::late);
      text.add(
          (exercise ? words.say("digest.exercise") + " " : "")
              + (late ? words.say("mark.late", start) + " " : "")
              + words.say(
                  "digest.headline",
                  start,
                  count(lines, line -> true),
                  count(lines, line -> line.level == Severity.ALARM),
                  count(lines, line -> line.level == Severity.WARNING),
                  count(lines, Line::silent)));
      lines.stream().limit(MOST_LINES).forEach(line -> text.add(inWords(line, exercise, words)));
      if (lines.size() > MOST_LINES) {
        text.add(words.say("digest.more", Integer.toString(lines.size() - MOST_LINES)));
      }
      text.add(words.say("not-a-permit"));
    }
    return Optional.of(
        new Draft(digest.id(), level, exercise, zone, String.join("\n", text), link, lines));
  }

  private boolean watches(Recipient recipient, String building) {
    return recipient.watches(building) && buildings.apply(building).isPresent();
  }

  /** Each building once, by its worst event. */
  private List<Line> linesOf(
      Digest digest, Map<String, Digest.Shaking> events, Recipient recipient) {
    Map<String, Line> lines = new HashMap<>();
    events.forEach(
        (id, event) ->
            lines.merge(
                event.building(),
                new Line(
                    event.building(),
                    id,
                    event.gravity(),
                    event.ratio(),
                    event.verdict(),
                    digest.silent().contains(event.building()),
                    event.exercise()),
                BinaryOperator.minBy(WORST_FIRST)));
    digest.silent().stream()
        .filter(building -> watches(recipient, building))
        .forEach(
            building ->
                lines.putIfAbsent(
                    building, new Line(building, null, Severity.NONE, 0, null, true, false)));
    return lines.values().stream().sorted(WORST_FIRST).toList();
  }

  private static String count(List<Line> lines, Predicate<Line> which) {
    return Long.toString(lines.stream().filter(which).count());
  }

  private String inWords(Line line, boolean allExercises, Wording words) {
    List<String> facts = new ArrayList<>();
    if (line.ratio > 0) {
      // Rounded down, so that a peak below its limit never reads as 100 %.
      facts.add(
          words.say(
              "digest.ratio",
              words.say("label." + line.level),
              Long.toString((long) Math.floor(100 * line.ratio + 1e-9))));
    }
    if (line.event != null) {
      facts.add(
          line.verdict == null
              ? words.say("digest.unassessed")
              : words.say("digest.verdict", words.say("verdict." + line.verdict)));
    }
    if (line.silent) {
      facts.add(words.say("digest.silent"));
    }
    String name =
        Wording.oneLine(
            buildings.apply(line.building).map(Building::name).orElse(line.building), LONGEST_NAME);
    return "• "
        + (line.exercise && !allExercises ? words.say("digest.exercise") + " " : "")
        + name
        + ": "
        + String.join("; ", facts);
  }

  Message compose(Draft draft, Recipient recipient, int number, Instant now) {
    String identity =
        String.join(
            "\n", draft.earthquake, recipient.name(), Integer.toString(number), draft.content);
    String id = UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString();
    String headline = draft.content.lines().findFirst().orElseThrow();
    String text =
        draft.content
            + "\n"
            + Wording.in(recipient.language())
                .say("digest.as-of", TIME.format(now.atZone(draft.zone)))
            + (draft.link == null ? "" : "\n" + draft.link);
    String address = recipient.address();
    Payload payload =
        new Payload(
            FORMAT,
            id,
            "digest",
            recipient.name(),
            address.isEmpty() ? null : address,
            draft.earthquake,
            number,
            draft.level,
            draft.exercise,
            headline,
            text,
            draft.link,
            draft.lines);
    return new Message(id, address, "digest", headline, text, Json.write(payload));
  }
}
