package org.isowatch.storage.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.isowatch.core.testing.Messages.alert;
import static org.isowatch.core.testing.Messages.assessed;
import static org.isowatch.core.testing.Messages.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Resources;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
  private Path file;
  private Catalogue catalogue;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    file = Files.createDirectory(folder.resolve("odd name?#%")).resolve("catalogue.sqlite");
    catalogue = Catalogue.open(file);
  }

  @AfterEach
  void close() {
    catalogue.close();
  }

  @Test
  void replayedMessagesChangeNothingAndAllSurvivesReopening() {
    Event opened = Event.of(Messages.shaking(0));
    Event ended = Messages.ended(0, 1.3);
    List<Event> story = List.of(opened, ended, assessed(ended, Verdict.URGENT));
    assertThat(story).allMatch(event -> catalogue.events().save(event, at(30)));
    catalogue.close();
    catalogue = Catalogue.open(file);
    assertThat(story).noneMatch(event -> catalogue.events().save(event, at(60)));
    assertThat(catalogue.events().list("clinic", 0, 10))
        .extracting(EventSummary::end, EventSummary::verdict, EventSummary::revision)
        .containsExactly(tuple(at(20), Verdict.URGENT, 1));
  }

  @Test
  void ageingAlertsAreRecalledAtTheirLatestUpdateThoughClosed() {
    Alert structural = Messages.alert("moved", 1, Severity.ALARM, Alert.State.OPEN);
    Alert ageing =
        Json.read(
            Json.write(structural).replace("structural", "ageing").replace("\"moved\"", "\"aged\""),
            Alert.class);
    Alert closed = ageing.inState(Alert.State.CLOSED, at(9));
    List.of(structural, ageing, closed).forEach(catalogue.alerts()::save);

    assertThat(catalogue.alerts().ageing()).containsExactly(closed);
  }

  @Test
  void earlierRevisionsAreKept() {
    Event ended = Messages.ended(0, 0.6);
    catalogue.events().save(assessed(ended, Verdict.UNKNOWN), at(30));
    catalogue.events().save(assessed(ended, Verdict.OK), at(40));
    assertThat(catalogue.events().assessment(ended.id(), 1).orElseThrow())
        .contains("\"verdict\":\"unknown\"");
    assertThat(catalogue.events().find(ended.id()).orElseThrow().verdict()).isEqualTo(Verdict.OK);
  }

  @Test
  void eventThatGoesOnAwaitsAssessmentAgain() {
    catalogue.events().save(assessed(Messages.ended(0, 0.1), Verdict.OK), at(30));
    assertThat(catalogue.events().unsettled("clinic")).isEmpty();
    catalogue.events().save(Event.of(Messages.shaking(21)), at(40));
    assertThat(catalogue.events().unsettled("clinic"))
        .extracting(EventSummary::awaitingAssessment)
        .containsExactly(true);
  }

  @Test
  void olderUpdateNeverReplacesANewerOne() {
    Alert first = alert("a", 1, Severity.WATCH, Alert.State.OPEN);
    Alert second = alert("a", 2, Severity.ALARM, Alert.State.CLOSED);
    assertThat(catalogue.alerts().save(second)).isTrue();
    assertThat(catalogue.alerts().save(first)).isFalse();
    assertThat(catalogue.alerts().list(null, 0, 10)).containsExactly(second);
    assertThat(catalogue.alerts().history("a")).containsExactly(first, second);
    assertThat(catalogue.alerts().open("clinic")).isEmpty();
  }

  @Test
  void latestReadingIgnoresReplaysButFollowsAClockSetBack() {
    assertThat(catalogue.readings().save(Messages.atRest(100), at(100))).isTrue();
    assertThat(catalogue.readings().save(Messages.atRest(50), at(101))).isFalse();
    assertThat(catalogue.readings().save(Messages.atRest(60), at(60))).isTrue();
  }

  @Test
  void replayedReadingDoesNotReopenAnEndedEvent() {
    Reading last = Messages.shaking(5);
    assertThat(catalogue.readings().save(last, at(5))).isTrue();
    assertThat(catalogue.readings().save(last.endingItsEvent(), at(15))).isTrue();
    assertThat(catalogue.readings().save(last, at(60))).isFalse();
  }

  @Test
  void catalogueOfANewerReleaseIsRefused() throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA user_version = 999");
    }
    assertThatThrownBy(() -> Catalogue.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("version 999");
  }

  @Test
  void catalogueOfTheFirstReleaseOpensWithItsEvents(@TempDir Path folder) throws SQLException {
    Path old = folder.resolve("old.sqlite");
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + old);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          Resources.text(Catalogue.class, "migrations/1.sql").orElseThrow()
              + "PRAGMA user_version = 1; INSERT INTO event VALUES ('e', 'clinic', 0, 9, 9, 0, 'ALARM', NULL, 0);");
    }
    try (Catalogue migrated = Catalogue.open(old)) {
      migrated.events().save(Messages.ended(0, 1.3).markedLate(), at(30));
      assertThat(migrated.events().list("clinic", 0, 10))
          .extracting(EventSummary::id, EventSummary::late)
          .containsExactly(tuple(Messages.EVENT, true), tuple("e", false));
    }
  }
}
