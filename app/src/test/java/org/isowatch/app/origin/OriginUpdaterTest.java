package org.isowatch.app.origin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Resources;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.origin.QuakeMl;
import org.isowatch.storage.catalogue.Catalogue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginUpdaterTest {
  private static final String SAMPLE =
      Resources.text(OriginUpdaterTest.class, "simulated.quakeml").orElseThrow();
  private static final Origin PREFERRED =
      new Origin(
          "smi:example.org/event/1",
          Instant.parse("2026-03-01T08:59:42.5Z"),
          new Coordinates(41.8, 74),
          12_500,
          6.1,
          "Mw",
          "Чуйская долина",
          "TEST");
  private static final Building CLINIC =
      Clinic.changed(
          "id: clinic", "id: clinic\ncoordinates: {latitude: 42.8746, longitude: 74.6122}");

  @TempDir Path folder;
  private Catalogue catalogue;

  @BeforeEach
  void open() {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
  }

  @AfterEach
  void close() {
    catalogue.close();
  }

  private OriginUpdater updater(String section) {
    OriginSettings settings =
        OriginSettings.read(YamlValue.parse(folder.resolve("service.yaml").toString(), section));
    return new OriginUpdater(settings, catalogue, id -> Optional.of(CLINIC));
  }

  private List<Origin> stored() {
    return catalogue.origins().between(Instant.EPOCH, Messages.at(3600));
  }

  @Test
  void serviceIsAskedAgainUntilItAnswersAndMayWithdrawAnOrigin() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    List<Integer> statuses = List.of(503, 200, 204);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 4);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            int status = statuses.get(requests.size());
            requests.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(status, status == 200 ? 0 : -1);
            if (status == 200) {
              exchange.getResponseBody().write(SAMPLE.getBytes(UTF_8));
            }
          }
        });
    server.start();
    catalogue.events().save(Messages.ended(0, 1.1), Messages.at(20));
    try (OriginUpdater updater =
        updater("fdsn: http://127.0.0.1:" + server.getAddress().getPort() + "/fdsnws/event/1/")) {
      updater.update(Messages.at(30));
      updater.update(Messages.at(60));
      assertThat(requests)
          .containsExactly(
              "/fdsnws/event/1/query?starttime=2026-03-01T08:48:00&endtime=2026-03-01T09:00:40&latitude=42.9&longitude=74.6&minradius=0&maxradius=15");
      updater.update(Messages.at(90));
      assertThat(stored()).containsExactly(PREFERRED);
      updater.update(Messages.at(170));
      assertThat(requests).hasSize(2);
      updater.update(Messages.at(180));
      assertThat(stored()).isEmpty();
    } finally {
      server.stop(0);
    }
  }

  @Test
  void fileIsReadWhenItAppearsAndADamagedOneChangesNothing() throws IOException {
    try (OriginUpdater updater = updater("quakeml: events.xml")) {
      updater.update(Clinic.START);
      Files.writeString(
          folder.resolve("events.xml"), SAMPLE.replace("08:59:42.5Z", "14:59:42.5+06:00"));
      updater.update(Clinic.START);
      Files.writeString(folder.resolve("events.xml"), SAMPLE.substring(0, 900));
      updater.update(Clinic.START);
      assertThat(stored()).containsExactly(PREFERRED);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<!-- Simulated earthquakes. --> | <!DOCTYPE q [<!ENTITY e 'text'>]> | events.xml:2: QuakeML has no DOCTYPE",
        "41.8 | 141.8 | events.xml:5: this event cannot be read: <latitude> is 141.8",
        "41.8 | 41,8 | events.xml:5: this event cannot be read",
        "<longitude><value>74.0</value></longitude> | <!-- --> | events.xml:5: this event cannot be read: its origin needs",
        "08:59:42.5Z | noon | events.xml:5: this event cannot be read",
        "</magnitude> | </mag> | events.xml:22: not valid QuakeML",
        "</eventParameters> | <event> | events.xml:35: not valid QuakeML",
        "</q:quakeml> | <!-- --> | events.xml:36: not valid QuakeML",
        "q:quakeml | q:html | events.xml:1: not QuakeML"
      })
  void mistakeNamesItsLineAndCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> QuakeMl.read("events.xml", SAMPLE.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void addressMustBeOnTheWeb() {
    assertThatThrownBy(() -> updater("fdsn: service"))
        .hasMessageContaining("service.yaml:1: 'fdsn' must be");
  }
}
