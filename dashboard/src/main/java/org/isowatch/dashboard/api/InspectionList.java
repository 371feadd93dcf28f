package org.isowatch.dashboard.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.CsvCell;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.Status;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/** The buildings that are not known to be fine, in the order in which to visit them. */
record InspectionList(List<Entry> buildings) {
  private static final Set<Status> FINE = EnumSet.of(Status.OK, Status.SENSOR_FAULT);

  record Entry(
      int rank,
      String id,
      String name,
      @Nullable String location,
      Status status,
      boolean dataIsFresh,
      boolean simulated,
      @Nullable EventSummary event,
      @Nullable Check worstCheck,
      @JsonIgnore String timezone) {}

  /** From summaries with the worst first. */
  static InspectionList of(List<BuildingState.Summary> summaries) {
    List<Entry> entries = new ArrayList<>();
    for (BuildingState.Summary each : summaries) {
      if (!FINE.contains(each.status())) {
        entries.add(
            new Entry(
                entries.size() + 1,
                each.id(),
                each.name(),
                each.location(),
                each.status(),
                each.dataIsFresh(),
                each.simulated(),
                each.event(),
                each.worstCheck(),
                each.timezone()));
      }
    }
    return new InspectionList(entries);
  }

  /**
   * As a spreadsheet in that language opens it: with a byte-order mark, and in Russian semicolons.
   */
  byte[] csv(Language language) {
    Phrasebook words = Phrasebook.beside(InspectionList.class, language.code());
    String delimiter = language == Language.RUSSIAN ? ";" : ",";
    StringBuilder text =
        new StringBuilder("\uFEFF")
            .append(words.say("inspection.headings").replace(",", delimiter))
            .append("\r\n");
    for (Entry entry : buildings) {
      text.append(
              cells(entry, words, language)
                  .map(InspectionList::quoted)
                  .collect(Collectors.joining(delimiter)))
          .append("\r\n");
    }
    return text.toString().getBytes(UTF_8);
  }

  private static Stream<String> cells(Entry entry, Phrasebook words, Language language) {
    return Stream.of(
        Integer.toString(entry.rank),
        entry.id,
        entry.name,
        Objects.requireNonNullElse(entry.location, ""),
        words.say("status." + entry.status),
        words.say(entry.dataIsFresh ? "yes" : "no"),
        entry.event == null
            ? ""
            : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                entry
                    .event
                    .start()
                    .truncatedTo(ChronoUnit.SECONDS)
                    .atZone(ZoneId.of(entry.timezone))),
        entry.worstCheck == null ? "" : entry.worstCheck.describe(language),
        words.say(entry.simulated ? "yes" : "no"));
  }

  /** Every cell is quoted, also one that {@link CsvCell} would leave bare. */
  private static String quoted(String text) {
    String cell = CsvCell.of(text);
    return cell.startsWith("\"") ? cell : '"' + cell + '"';
  }
}
