package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.dashboard.report.BuildingHistory;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.series.SeriesStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogbookTest {
  private static final Building BUILDING =
      Clinic.changed("sensors:", "upkeep: {inspect_every: 6 months, travel: 5 m}\nsensors:");

  private Catalogue catalogue;

  @BeforeEach
  void open(@TempDir Path folder) {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
  }

  @AfterEach
  void close() {
    catalogue.close();
  }

  @Test
  void reassessedEventCountsOnceAndASpentLifeIsAConcern() {
    assess(0, 2, day(0));
    assess(0, 3, day(0));
    assertThat(catalogue.history().layerEvents("clinic"))
        .extracting(LayerEvent::travel)
        .containsExactly(3.0);
    assertThat(concernsOn(0)).isEmpty();

    assess(100, 2.5, day(0));

    assertThat(concernsOn(0)).containsExactly("life-travel");
  }

  @Test
  void verdictIsRemindedOfUntilAVisitAndAgainIfItIsRevised() {
    assess(0, 1, day(0));
    assertThat(concernsOn(2)).containsExactly("inspection-after-event");

    catalogue
        .history()
        .add(
            "clinic",
            new Inspection(
                day(3), day(3), "engineer", Inspection.Outcome.FIT, Map.of(), List.of(), ""));
    assertThat(concernsOn(186)).isEmpty();
    assertThat(concernsOn(188)).containsExactly("inspection-routine");

    assess(0, 1.5, day(4));
    assertThat(concernsOn(6)).containsExactly("inspection-after-event");
  }

  @Test
  void creepIsGivenOnlyOnceTheSeasonsHaveComeRound() {
    IntFunction<BuildingHistory.Creep> over =
        days -> {
          double[] offsets =
              IntStream.range(0, days).mapToDouble(day -> 0.002 * day / 365.2422).toArray();
          return BuildingHistory.Creep.of(
              new SeriesStore.Daily(
                  "DX",
                  LongStream.range(0, days).map(day -> 86_400 * day).toArray(),
                  offsets,
                  offsets,
                  offsets));
        };

    assertThat(over.apply(200).rate()).isNaN();
    assertThat(over.apply(400).rate()).isCloseTo(0.002, withinPercentage(0.01));
  }

  private void assess(double start, double travel, Instant now) {
    Event event = Messages.assessed(Messages.ended(start, 0.9), Verdict.INSPECT);
    String layer =
        "{\"name\":\"ground–base\",\"peak_displacement_m\":0.18,\"travel_m\":" + travel + "}";
    catalogue
        .events()
        .save(
            event.assessedAs(
                Json.read(
                    Json.write(event.assessment())
                        .replaceFirst("\"isolation\":\\[]", "\"isolation\":[" + layer + "]"),
                    Assessment.class),
                null),
            now);
  }

  private List<String> concernsOn(int day) {

    return new Logbook(catalogue)
        .concerns(BUILDING, day(day)).stream().map(Concern::check).toList();
  }

  private static Instant day(int day) {
    return Messages.at(1000 + 86_400.0 * day);
  }
}
