package org.isowatch.storage.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.core.testing.Messages.assessed;
import static org.isowatch.core.testing.Messages.at;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Resources;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.ProgressHandler;

/** An old catalogue is as quick as a young one, by SQLite's count of steps, and forgets nothing. */
class CatalogueAgeTest {
  private static final int DAY = 86_400;
  private static final Selection ALL = new Selection(null, true);

  private Path file;
  private Database database;
  private EventTable events;
  private AlertTable alerts;
  private HistoryTable history;

  @BeforeEach
  void open(@TempDir Path folder) {
    file = folder.resolve("catalogue.sqlite");
    database = Database.open(file);
    database.script("PRAGMA synchronous = OFF");
    events = new EventTable(database);
    alerts = new AlertTable(database);
    history = new HistoryTable(database);
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void noQueryOfAPageOrAStatusTakesMoreStepsWithTenTimesThePast() throws SQLException {
    Migrations.apply(database, file);
    addDays(1, 200);
    Map<String, Long> young = stepsOfEachQuery();
    addDays(201, 2000);

    stepsOfEachQuery()
        .forEach(
            (query, steps) -> assertThat(steps).as(query).isLessThan(2 * young.get(query) + 50));
  }

  /** Further and further back: for two buildings an event and an alert a day, and some visits. */
  private void addDays(int first, int last) {
    database.script(
        """
        CREATE TEMP TABLE day AS WITH RECURSIVE n (ago) AS (SELECT %d UNION ALL SELECT ago + 1 FROM n WHERE ago < %d)
          SELECT ago, value AS building, value || ago AS id, (%d - ago * 86400) * 1000000000 AS time
          FROM n, json_each('["clinic", "school"]');
        INSERT INTO assessment
          SELECT id, 1, time, time, CASE ago %% 4 WHEN 0 THEN 'UNKNOWN' WHEN 1 THEN 'INSPECT' ELSE 'OK' END, NULL, '{}' FROM day;
        INSERT INTO event (id, building, start_time, end_time, as_of, simulated, live_level, revision)
          SELECT id, building, time, time, time, 1, 'NONE', 1 FROM day;
        INSERT INTO alert (id, building, raised_at, is_open, latest, kind, updated_at)
          SELECT id, building, time, ago = 150, 1, iif(ago %% 5 = 0, 'structural', 'sensor'), time FROM day;
        INSERT INTO alert_update SELECT id, 1, '{}' FROM day;
        INSERT INTO maintenance_window SELECT id, time, time, 0, '{}' FROM day;
        DROP TABLE day;
        """
            .formatted(first, last, at(0).getEpochSecond()));
    for (int ago = first + 9; ago <= last; ago += 50) {
      history.add("clinic", fit(-ago * DAY, -ago * DAY));
    }
  }

  private Map<String, Long> stepsOfEachQuery() throws SQLException {
    Map<String, Runnable> queries = new LinkedHashMap<>();
    for (Selection each :
        List.of(ALL, Selection.of("clinic"), new Selection(Set.of("clinic", "school"), false))) {
      queries.put("events of " + each, () -> events.select(each, 0, 10));
      queries.put("alerts of " + each, () -> alerts.select(each, 0, 10));
      queries.put("current of " + each, () -> alerts.current(each, at(-10 * DAY), 0));
      queries.put("feed of " + each, () -> alerts.select(each, null, Alert.Kind.STRUCTURAL, 0, 10));
      for (Alert.State state : Alert.State.values()) {
        queries.put(state + " of " + each, () -> alerts.select(each, state, null, 0, 10));
      }
    }
    queries.put("open", () -> alerts.open("nowhere"));
    queries.put("ageing", alerts::ageing);
    queries.put("change", alerts::lastChange);
    queries.put("uninspected", () -> history.uninspectedEvents("clinic"));
    queries.put("last visit", () -> history.lastFinished("clinic"));
    queries.put("windows", () -> new DutyTable(database).windows(at(0)));

    AtomicLong count = new AtomicLong();
    ProgressHandler.setHandler(
        database.connection(),
        1,
        new ProgressHandler() {
          @Override
          protected int progress() {
            count.incrementAndGet();
            return 0;
          }
        });
    Map<String, Long> steps = new LinkedHashMap<>();
    queries.forEach(
        (name, query) -> {
          query.run();
          steps.put(name, count.getAndSet(0));
        });
    ProgressHandler.clearHandler(database.connection());
    return steps;
  }

  @Test
  void oldVerdictHoldsUntilAVisitThatKnewOfIt() {
    Migrations.apply(database, file);
    Event urgent = save(0, 1.3, Verdict.URGENT, 30);
    Event unknownAfterAlarm = save(DAY, 1.3, Verdict.UNKNOWN, DAY + 30);
    save(2 * DAY, 0.1, Verdict.UNKNOWN, 2 * DAY + 30);
    Event recent = save(3000 * DAY, 0.1, Verdict.UNKNOWN, 3000 * DAY + 30);
    assertThat(history.uninspectedEvents("clinic"))
        .extracting(EventSummary::id)
        .containsExactly(recent.id(), unknownAfterAlarm.id(), urgent.id());

    // A visit that is entered years late closes only what came before it.
    history.add("clinic", fit(100, 3001 * DAY));
    assertThat(history.uninspectedEvents("clinic"))
        .extracting(EventSummary::id)
        .containsExactly(recent.id(), unknownAfterAlarm.id());

    history.add("clinic", fit(3002 * DAY, 3002 * DAY));
    assertThat(history.uninspectedEvents("clinic")).isEmpty();
    save(0, 1.3, Verdict.INSPECT, 3003 * DAY);
    assertThat(history.uninspectedEvents("clinic"))
        .extracting(EventSummary::id)
        .containsExactly(urgent.id());
  }

  @Test
  void currentAlertsAreTheOpenAndTheRecentThatHaveChanged() {
    Migrations.apply(database, file);
    Alert open = Messages.alert("open", 1, Severity.ALARM, Alert.State.OPEN);
    Alert recent = Messages.alert("recent", 1, Severity.ALARM, Alert.State.OPEN);
    Alert closed = recent.inState(Alert.State.CLOSED, at(3000 * DAY));
    List.of(open, recent, closed, Messages.alert("old", 2, Severity.ALARM, Alert.State.CLOSED))
        .forEach(alerts::save);
    Instant since = at(2999 * DAY);
    assertThat(alerts.current(ALL, since, 0)).containsExactly(open, closed);

    long change = alerts.lastChange();
    assertThat(alerts.current(ALL, since, change)).isEmpty();
    new DutyTable(database)
        .save(new Acknowledgement("open", "clinic", "duty", "", since, Severity.ALARM));
    assertThat(alerts.current(ALL, since, change)).containsExactly(open);
  }

  @Test
  void catalogueOfTheReleaseKeepsItsVerdictsAlertsAndChanges() {
    for (int number = 1; number <= 6; number++) {
      database.script(
          Resources.text(Catalogue.class, "migrations/" + number + ".sql").orElseThrow());
    }
    Alert alarm = Messages.alert("a", 2, Severity.ALARM, Alert.State.CLOSED);
    Change change = Json.read("{\"series\": \"f1\", \"kind\": \"step\"}", Change.class);
    TimeSeries daily = new TimeSeries("f1", new long[] {0}, new double[] {0.01});
    Standing standing =
        Standing.NONE.withSeries(
            at(1), List.of(new Standing.Series("f1", at(2), at(1), 0.01, daily, change)));
    database.script(
        """
        PRAGMA user_version = 6;
        INSERT INTO event VALUES ('e', 'clinic', 0, 9, 9, 0, 'ALARM', NULL, 1, 0), ('f', 'clinic', 20, 29, 29, 0, 'NONE', NULL, 1, 0);
        INSERT INTO assessment VALUES ('e', 1, 9, 10, 'URGENT', NULL, '{}'), ('f', 1, 29, 30, 'OK', NULL, '{}');
        INSERT INTO alert VALUES ('a', 'clinic', 0, 0, 2);
        """);
    database.change("INSERT INTO alert_update VALUES ('a', 2, ?)", Json.write(alarm));
    database.change("INSERT INTO standing VALUES ('clinic', ?)", Json.write(standing));

    Migrations.apply(database, file);

    assertThat(history.uninspectedEvents("clinic"))
        .extracting(EventSummary::id)
        .containsExactly("e");
    assertThat(alerts.current(ALL, at(2), 0)).containsExactly(alarm);
    assertThat(alerts.current(ALL, at(3), 0)).isEmpty();
    assertThat(history.briefStanding("clinic").baselineStart()).isEqualTo(at(1));
    Standing.Series brief = history.briefStanding("clinic").series().get(0);
    assertThat(brief.change()).isEqualTo(change);
    assertThat(brief.corrected().size()).isZero();
  }

  private Event save(double start, double ratio, Verdict verdict, double assessedAt) {
    Event event = assessed(Messages.ended(start, ratio), verdict);
    events.save(event, at(assessedAt));
    return event;
  }

  private static Inspection fit(double time, double recorded) {
    return new Inspection(
        at(time), at(recorded), "inspector", Inspection.Outcome.FIT, Map.of(), List.of(), "");
  }
}
