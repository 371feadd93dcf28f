package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.isowatch.core.access.Role;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.fleet.DeliveryReports;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.EventRecords;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The tests share one server, so each uses alerts of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DutyDeskTest implements Dashboard.Vitals {
  /** The sequences of the OASIS CAP 1.2 schema, with how often each element may come. */
  private static final String ALERT_ORDER =
      "identifier sender sent status msgType (source )?scope (restriction )?(addresses )?(code )*(note )?(references )?(incidents )?(info )*";

  private static final String INFO_ORDER =
      "(language )?(category )+event (responseType )*urgency severity certainty (audience )?(eventCode )*(effective )?(onset )?(expires )?"
          + "(senderName )?(headline )?(description )?(instruction )?(web )?(contact )?(parameter )*(resource )*(area )*";

  private static final String NAME = "<A> & \"B\" ]]>";

  private final HttpClient http = HttpClient.newHttpClient();
  private final List<DutyOrder> orders = new CopyOnWriteArrayList<>();
  private volatile boolean brokerIsUp;
  private Catalogue catalogue;
  private Dashboard dashboard;
  private ApiClient api;

  @BeforeAll
  void start(@TempDir Path folder) {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
    Building building =
        Clinic.changed(
            "name: Поликлиника",
            "name: '" + NAME + "'\ncoordinates: {latitude: 42.87, longitude: 74.6}");
    dashboard = Dashboard.start(List.of(building), catalogue, new EventRecords(folder), 0, this);
    dashboard.desk().connect(order -> brokerIsUp && orders.add(order));
    api = new ApiClient(dashboard.address());
  }

  @BeforeEach
  void reset() {
    orders.clear();
    brokerIsUp = true;
  }

  @AfterAll
  void stop() {
    dashboard.close();
    catalogue.close();
  }

  @Override
  public List<String> problems() {
    return List.of();
  }

  @Override
  public String metrics() {
    return "";
  }

  private JsonNode send(String method, String path, String body, int expectedStatus) {
    HttpRequest request =
        HttpRequest.newBuilder(dashboard.address().resolve("/api/v1/" + path))
            .header("X-Requested-With", "isowatch")
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body.replace('`', '"')))
            .build();
    HttpResponse<String> response =
        http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(expectedStatus);
    return ApiClient.parse(response.body());
  }

  private JsonNode listed(String query, String id) {
    return api.get("alerts" + query)
        .get("alerts")
        .valueStream()
        .filter(alert -> alert.get("id").asText().equals(id))
        .findFirst()
        .orElse(null);
  }

  @Test
  void firstAcknowledgementStandsUntilTheLevelRises() {
    dashboard.show(Messages.alert("rising", 1, Severity.WARNING, Alert.State.OPEN));
    assertThat(listed("?state=open", "rising").get("acknowledgement").isNull()).isTrue();
    send("POST", "alerts/rising/acknowledgement", "{`note`:`No name`}", 400);
    send(
        "POST",
        "alerts/rising/acknowledgement",
        "{`name`:`duty-engineer`,`note`:`'); DROP TABLE alert; --`}",
        200);
    JsonNode again = send("POST", "alerts/rising/acknowledgement", "{`name`:`another`}", 200);
    assertThat(again.at("/acknowledgement/name").asText()).isEqualTo("duty-engineer");
    assertThat(listed("", "rising").at("/acknowledgement/note").asText())
        .isEqualTo("'); DROP TABLE alert; --");
    assertThat(orders.get(0).acknowledgement().level()).isEqualTo(Severity.WARNING);
    dashboard.show(Messages.alert("rising", 2, Severity.ALARM, Alert.State.CLOSED));
    assertThat(listed("?state=closed", "rising").get("acknowledgement").isNull()).isTrue();
    assertThat(listed("?state=open", "rising")).isNull();
  }

  @Test
  void acknowledgementThatDeliveryCannotHearIsNotShown() {
    dashboard.show(Messages.alert("unheard", 1, Severity.ALARM, Alert.State.OPEN));
    brokerIsUp = false;
    send("POST", "alerts/unheard/acknowledgement", "{`name`:`duty-engineer`}", 503);
    assertThat(listed("", "unheard").get("acknowledgement").isNull()).isTrue();
  }

  @Test
  void historyReadAgainUndoesNoDelivery() {
    dashboard.show(Messages.alert("told", 1, Severity.ALARM, Alert.State.OPEN));
    Delivery pending = delivery(2, Delivery.State.PENDING);
    Stream.of(
            delivery(1, Delivery.State.PENDING), pending, delivery(2, Delivery.State.SENT), pending)
        .forEach(dashboard.desk()::show);
    assertThat(api.get("alerts/told/deliveries").findValuesAsText("state"))
        .containsExactly("merged", "sent");
  }

  @Test
  void pageChangeReadsOnlyTheCurrentAlertsThatHaveChanged() {
    dashboard.show(Messages.alert("long-open", 1, Severity.ALARM, Alert.State.OPEN));
    dashboard.show(Messages.alert("long-over", 1, Severity.ALARM, Alert.State.CLOSED));
    JsonNode first = api.get("current-alerts");
    assertThat(first.findValuesAsText("id")).contains("long-open").doesNotContain("long-over");

    String again = "current-alerts?after=" + first.get("change");
    assertThat(api.get(again).get("alerts")).isEmpty();
    send("POST", "alerts/long-open/acknowledgement", "{`name`:`duty-engineer`}", 200);
    assertThat(api.get(again).findValuesAsText("id")).containsExactly("long-open");
    assertThat(api.get("current-alerts?after=999999").get("alerts"))
        .hasSameSizeAs(first.get("alerts"));
    assertThat(api.status("/api/v1/current-alerts?after=soon")).isEqualTo(400);
  }

  private static Delivery delivery(int update, Delivery.State state) {
    return new Delivery(
        "d" + update, "told", "clinic", "duty", "bot", update, false, state, 1, Clinic.START, null);
  }

  @Test
  void cancelledWindowStaysCancelled() {
    String body =
        "{`building`:`clinic`,`name`:`technician`,`reason`:`New cable`,`until`:`%s`}"
            .formatted(Instant.now().plusSeconds(3600));
    String id = send("POST", "maintenance", body, 201).get("id").asText();
    assertThat(api.get("maintenance?building=clinic").findValuesAsText("id")).containsExactly(id);
    send("DELETE", "maintenance/" + id, "", 200);
    assertThat(orders.get(1).cancellation().id()).isEqualTo(id);
    dashboard.desk().show(orders.get(0));
    assertThat(api.get("maintenance").get("windows")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "klinik, 2999-01-01T00:00:00Z, 404, no building",
    "clinic, 2999-01-01T00:00:00Z, 400, 30 days",
    "clinic, 2001-01-01T00:00:00Z, 400, future",
    "clinic, 2999-01-01T00:00, 400, with its zone"
  })
  void badWindowIsExplained(String building, String until, int status, String cause) {
    String body =
        "{`building`:`%s`,`name`:`technician`,`reason`:`Cable`,`until`:`%s`}"
            .formatted(building, until);
    assertThat(send("POST", "maintenance", body, status).get("error").asText()).contains(cause);
    assertThat(orders).isEmpty();
  }

  @Test
  void testMessageNeedsAKnownRecipient() {
    assertThat(api.get("channels").get("as_of").isNull()).isTrue();
    send("POST", "test-message", "{}", 409);
    dashboard.desk().show(report("one", Clinic.START));
    send("POST", "test-message", "{`recipient`:`nobody`}", 404);
    String id = send("POST", "test-message", "{`recipient`:`duty`}", 202).get("id").asText();
    assertThat(orders.get(0).test().recipient()).isEqualTo("duty");
    assertThat(api.status("/api/v1/alerts/" + id + "/deliveries")).isEqualTo(200);
  }

  @Test
  void reportsAreAsOldAsTheOldestProcessAndEmptyForAnOwner() {
    DeliveryReports reports = new DeliveryReports();
    reports.update(report("silent", Clinic.START));
    reports.update(report("alive", Clinic.START.plusSeconds(600)));
    DeliveryReports.View view =
        reports.viewFor(new Principal("owner", Role.VIEWER, Set.of("clinic")));
    assertThat(view).isEqualTo(new DeliveryReports.View(List.of(), List.of(), Clinic.START));
  }

  private static ChannelReport report(String source, Instant time) {
    return new ChannelReport(
        source,
        List.of(
            new ChannelReport.State(
                "bot",
                "telegram",
                /* working= */ null,
                0,
                /* lastSuccess= */ null,
                /* error= */ null)),
        List.of(new ChannelReport.Addressee("duty", "bot")),
        time);
  }

  @Test
  void feedLeadsToCapInTheOrderAndTimeFormatOfTheSpecification() throws Exception {
    dashboard.show(Messages.alert("cap", 1, Severity.WATCH, Alert.State.OPEN));
    dashboard.show(Messages.alert("cap", 2, Severity.ALARM, Alert.State.OPEN));
    Element feed = xml("/api/v1/cap.atom?building=clinic");
    assertThat(feed.getNamespaceURI()).isEqualTo("http://www.w3.org/2005/Atom");
    String link =
        children(feed, "entry").stream()
            .map(entry -> children(entry, "link").get(0).getAttribute("href"))
            .filter(href -> href.contains("/cap/"))
            .findFirst()
            .orElseThrow();
    Element alert = xml(link);
    assertThat(alert.getNamespaceURI()).isEqualTo("urn:oasis:names:tc:emergency:cap:1.2");
    assertThat(orderOf(alert)).matches(ALERT_ORDER);
    assertThat(text(alert, "sent")).isEqualTo("2026-03-01T09:00:02-00:00");
    assertThat(text(alert, "status")).isEqualTo("Exercise");
    assertThat(text(alert, "msgType")).isEqualTo("Update");
    Element first = xml("/api/v1/alerts/cap/cap.xml?update=1");
    assertThat(text(alert, "references"))
        .isEqualTo(
            String.join(
                ",", text(first, "sender"), text(first, "identifier"), text(first, "sent")));
    assertThat(children(alert, "info"))
        .extracting(info -> text(info, "language"))
        .containsExactly("en", "ru");
    for (Element info : children(alert, "info")) {
      assertThat(orderOf(info)).matches(INFO_ORDER);
      assertThat(text(info, "severity")).isEqualTo("Severe");
      assertThat(text(info, "expires")).isEqualTo("2026-03-02T09:00:02-00:00");
      Element area = children(info, "area").get(0);
      assertThat(text(area, "areaDesc")).isEqualTo(NAME);
      assertThat(text(area, "circle")).isEqualTo("42.870000,74.600000 0");
    }
  }

  @Test
  void lateAlarmIsActualAndSaysThatItIsLate() throws Exception {
    String json = Json.write(Messages.alert("late", 1, Severity.ALARM, Alert.State.CLOSED));
    dashboard.show(
        Json.read(
            json.replace("\"simulated\":true", "\"simulated\":false")
                .replace("\"late\":false", "\"late\":true"),
            Alert.class));
    Element alert = xml("/api/v1/alerts/late/cap.xml");
    assertThat(text(alert, "status")).isEqualTo("Actual");
    assertThat(text(children(alert, "info").get(0), "headline")).startsWith("LATE DATA");
  }

  private Element xml(String address) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(api.fetch(address).body()))
        .getDocumentElement();
  }

  private static List<Element> children(Element parent, String pattern) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(node -> node instanceof Element && node.getLocalName().matches(pattern))
        .map(Element.class::cast)
        .toList();
  }

  private static String orderOf(Element parent) {
    return children(parent, ".*").stream()
        .map(child -> child.getLocalName() + " ")
        .collect(Collectors.joining());
  }

  private static String text(Element parent, String name) {
    return children(parent, name).get(0).getTextContent();
  }
}
