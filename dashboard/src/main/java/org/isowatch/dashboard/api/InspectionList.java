package org.isowatch.dashboard.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.CsvCell;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.core.unit.Unit;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.ShakingEstimate;
import org.isowatch.dashboard.fleet.Status;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/** The buildings that are not known to be fine, in the order in which to visit them. */
record InspectionList(List<Entry> buildings) {
  private static final Set<Status> FINE = EnumSet.of(Status.OK, Status.SENSOR_FAULT);

  record Entry(
      int rank,
      @JsonUnwrapped
          @JsonIncludeProperties({
            "id",
            "name",
            "location",
            "status",
            "data_is_fresh",
            "simulated",
            "event",
            "worst_check"
          })
          BuildingState.Summary building,
      @Nullable ShakingEstimate estimate) {}

  /** From summaries with the worst first. */
  static InspectionList of(List<BuildingState.Summary> summaries) {
    return of(summaries, building -> Optional.empty());
  }

  /** The same, with the buildings that were silent while their neighbours shook moved up. */
  static InspectionList of(
      List<BuildingState.Summary> summaries,
      Function<String, Optional<ShakingEstimate>> estimates) {
    Map<String, Optional<ShakingEstimate>> missed = new HashMap<>();
    summaries.forEach(each -> missed.put(each.id(), estimates.apply(each.id())));
    Function<BuildingState.Summary, Optional<ShakingEstimate>> estimateOf =
        each -> missed.getOrDefault(each.id(), Optional.empty());
    List<BuildingState.Summary> ranked =
        summaries.stream()
            .sorted(ShakingEstimate.order(BuildingState.Summary::status, estimateOf))
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (BuildingState.Summary each : ranked) {
      if (!FINE.contains(each.status())) {
        entries.add(new Entry(entries.size() + 1, each, estimateOf.apply(each).orElse(null)));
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
    StringJoiner lines = new StringJoiner("\r\n", "\uFEFF", "\r\n");
    lines.add(words.say("inspection.headings").replace(",", delimiter));
    for (Entry entry : buildings) {
      Stream<String> cells = cells(entry, words, language).map(InspectionList::quoted);
      lines.add(cells.collect(Collectors.joining(delimiter)));
    }
    return lines.toString().getBytes(UTF_8);
  }

  private static Stream<String> cells(Entry entry, Phrasebook words, Language language) {
    BuildingState.Summary building = entry.building;
    EventSummary event = building.event();
    Check worst = building.worstCheck();
    DateTimeFormatter time =
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.withZone(ZoneId.of(building.timezone()));
    return Stream.of(
        Integer.toString(entry.rank),
        building.id(),
        building.name(),
        Objects.requireNonNullElse(building.location(), ""),
        words.say("status." + building.status()),
        words.say(building.dataIsFresh() ? "yes" : "no"),
        event == null ? "" : time.format(event.start().truncatedTo(ChronoUnit.SECONDS)),
        worst == null ? "" : worst.describe(language),
        words.say(building.simulated() ? "yes" : "no"),
        entry.estimate == null ? "" : language.quantity(entry.estimate.peakAcceleration(), Unit.G));
  }

  /** Every cell is quoted, also one that {@link CsvCell} would leave bare. */
  private static String quoted(String text) {
    String cell = CsvCell.of(text);
    return cell.startsWith("\"") ? cell : '"' + cell + '"';
  }
}
