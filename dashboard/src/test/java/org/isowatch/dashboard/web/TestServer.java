package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Check;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.UserTable;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.series.SeriesStore;

/** A dashboard on loopback with a clinic and a school, and a catalogue that outlasts a restart. */
final class TestServer implements Dashboard.Vitals, AutoCloseable {
  static final String PASSWORD = "a quiet yard in winter";
  static final Building SCHOOL =
      BuildingFile.parse(
              "school.yaml",
              Clinic.YAML.replace("id: clinic", "id: school").replace("Поликлиника", "Школа"))
          .building();

  final List<String> problems = new CopyOnWriteArrayList<>();
  final List<String> requestedEvents = new CopyOnWriteArrayList<>();
  final EventRecords records;
  final Catalogue catalogue;
  final SeriesStore series;
  final UserTable users;
  Dashboard dashboard;

  private final Path folder;

  TestServer(Path folder) {
    this.folder = folder;
    this.records = new EventRecords(folder.resolve("events"));
    this.catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
    this.series = SeriesStore.inSqlite(folder.resolve("series.sqlite"));
    this.users = catalogue.users();
  }

  /** Starts, or starts again, with the given {@code web} section. */
  TestServer start(String web) {
    stop();
    YamlValue section =
        web.isEmpty() ? null : YamlValue.parse(folder.resolve("service.yaml").toString(), web);
    dashboard =
        Dashboard.start(
            List.of(Clinic.BUILDING, SCHOOL),
            catalogue,
            records,
            WebSettings.read("127.0.0.1", 0, URI.create("https://isowatch.example.org/"), section),
            this,
            new Examiner() {
              @Override
              public List<Check> limitsOf(Building building) {
                return List.of();
              }

              @Override
              public BearingTest bearingTest(Path table, RigColumns columns) {
                return new BearingTest(
                    "rig.csv", true, new BearingTest.Columns("d", "F"), List.of(), List.of());
              }

              @Override
              public Assessment assess(
                  Building building,
                  Path record,
                  String unit,
                  String rate,
                  Consumer<String> notes) {
                return Assessment.impossible(Messages.ended(0, 1), "no samples.");
              }
            });
    dashboard.logbook().connect(series);
    dashboard.requestEventsWith(
        (building, from, until, simulated) ->
            requestedEvents.add(building + " " + from + " " + until));
    return this;
  }

  void addUser(String name, Role role, String... buildings) {
    users.add(account(name, role, buildings), PASSWORD);
  }

  TestClient anonymous() {
    return new TestClient(() -> dashboard.address(), Map.of());
  }

  /** A new user, logged in. */
  TestClient user(String name, Role role, String... buildings) {
    addUser(name, role, buildings);
    return anonymous().loggedInAs(name);
  }

  TestClient token(String name, Role role, String... buildings) {
    return anonymous()
        .with(
            "Authorization",
            "Bearer " + users.tokens().add(account(name, role, buildings)).orElseThrow());
  }

  private static Account account(String name, Role role, String... buildings) {
    return new Account(name, role, buildings.length == 0 ? null : Set.of(buildings));
  }

  @Override
  public List<String> problems() {
    return problems;
  }

  @Override
  public String metrics() {
    return "up 1\n";
  }

  private void stop() {
    if (dashboard != null) {
      dashboard.close();
      dashboard = null;
    }
  }

  @Override
  public void close() {
    stop();
    assertThatCode(series::close).doesNotThrowAnyException();
    catalogue.close();
  }
}
