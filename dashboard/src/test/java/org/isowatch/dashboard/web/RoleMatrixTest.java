package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.tuple;
import static org.isowatch.dashboard.web.OpenApiTest.methodOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.storage.catalogue.AuditEntry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every route that the server declares, against every kind of caller. The role that a route needs
 * is taken from the OpenAPI document, not from the code. All the data is the clinic's.
 */
class RoleMatrixTest {
  private static final List<String> RANKS = List.of("none", "viewer", "operator", "admin");
  private static final String[] OF_THE_CLINIC = {"clinic", "Поликлиника"};
  private static final String LOGOUT = "/api/v1/logout";
  private static final String LIVE = "/api/v1/live";

  /**
   * Routes about the whole service, which a caller who is limited to some buildings may not use.
   */
  private static final Set<String> OF_ALL_BUILDINGS = Set.of("/metrics", "/api/v1/test-message");

  private static final Map<String, TestClient> USERS = new LinkedHashMap<>();
  private static TestServer server;
  private static TestClient clinicOwner;
  private static TestClient schoolOwner;
  private static TestClient schoolToken;
  private static Map<String, TestClient> tokens;
  private static JsonNode document;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server = new TestServer(folder).start("");
    for (Role role : Role.values()) {
      USERS.put(role.toString(), server.user(role.toString(), role).fromOwnPage());
    }
    clinicOwner = server.user("owner", Role.OPERATOR, "clinic").fromOwnPage();
    schoolOwner = server.user("neighbour", Role.OPERATOR, "school").fromOwnPage();
    schoolToken = server.token("school", Role.OPERATOR, "school");
    tokens =
        Stream.of(Role.values())
            .collect(Collectors.toMap(Role::toString, role -> server.token(role.toString(), role)));
    document = server.anonymous().get("/api/v1/openapi.json").json();

    server.problems.add("monitor: the clinic's frames are late");
    server.dashboard.showBuildings(
        List.of(Clinic.BUILDING, TestServer.SCHOOL),
        List.of(new Notice("clinic", "clinic.yaml:3: a mistake")));
    server.records.keep(Messages.EVENT, Clinic.FILE, Clinic.sway(0.1));
    server.dashboard.show(Messages.shaking(1, Messages.displacement(1.3)));
    server.dashboard.show(new RunningSpectra("clinic", Messages.EVENT, Messages.at(1), List.of()));
    server.dashboard.show(Messages.assessed(Messages.ended(0, 1.3), Verdict.URGENT));
    server.dashboard.desk().show(channels());
    newAlert();
    tokens.get("admin").send("POST", "/api/v1/maintenance", window());
  }

  private static ChannelReport channels() {
    return new ChannelReport(
        "delivery",
        List.of(
            new ChannelReport.State(
                "clinic-lifts", "mqtt", true, 0, /* lastSuccess= */ null, /* error= */ null)),
        List.of(new ChannelReport.Addressee("clinic-porter", "clinic-lifts")),
        Instant.now());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @TestFactory
  Stream<DynamicTest> routeAdmitsItsRoleAndNoLower() {
    return forEachRoute(
        route -> true,
        route -> {
          int needed = RANKS.indexOf(operationOf(route).get("x-role").asText());
          assertThat(needed).isNotNegative();
          expect(route, server.anonymous().fromOwnPage(), needed == 0, 401);
          expect(
              route,
              server.anonymous().with("Cookie", "isowatch_session=forged").fromOwnPage(),
              needed == 0,
              401);
          if (needed > 0) {
            expect(route, server.anonymous().with("Authorization", "Bearer forged"), false, 401);
          }
          for (String role : USERS.keySet()) {
            boolean enough = RANKS.indexOf(role) >= needed;
            expect(
                route,
                endsTheSession(route)
                    ? server.anonymous().loggedInAs(role).fromOwnPage()
                    : USERS.get(role),
                enough,
                403);
            expect(
                route,
                needed == 0 ? tokens.get(role).fromOwnPage() : tokens.get(role),
                enough,
                403);
          }
          if (!endsTheSession(route)) {
            expect(
                route,
                clinicOwner,
                needed < RANKS.indexOf("admin") && !OF_ALL_BUILDINGS.contains(route.path()),
                403);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> anotherBuildingsOwnerLearnsNothing() {
    return forEachRoute(
        route -> !endsTheSession(route) && !route.path().equals(LIVE),
        route -> {
          for (TestClient outsider : List.of(schoolOwner, schoolToken)) {
            String id = idFor(route);
            if (route.path().contains(":id")) {
              assertLooksAbsent(id, name -> send(outsider, route, name, "", bodyFor(route)));
            } else if (bodyFor(route).contains("clinic")) {
              assertLooksAbsent(
                  "clinic",
                  name -> send(outsider, route, id, "", bodyFor(route).replace("clinic", name)));
            } else {
              assertThat(send(outsider, route, id, "?drills=true", bodyFor(route)).body())
                  .doesNotContain(OF_THE_CLINIC);
            }
            if (operationOf(route)
                .path("parameters")
                .findValuesAsText("name")
                .contains("building")) {
              assertLooksAbsent(
                  "clinic", name -> send(outsider, route, id, "?building=" + name, ""));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> changeNeedsOurOwnPageAndIsAudited() {
    return forEachRoute(
        route -> !methodOf(route).equals("get"),
        route -> {
          TestClient admin =
              endsTheSession(route)
                  ? server.anonymous().loggedInAs("admin")
                  : USERS.get("admin").with("X-Requested-With", "");
          String id = idFor(route);
          assertThat(send(admin, route, id, "", bodyFor(route)).status()).isEqualTo(403);
          assertThat(
                  send(
                          admin.fromOwnPage().with("Origin", "https://other.example.org"),
                          route,
                          id,
                          "",
                          bodyFor(route))
                      .status())
              .isEqualTo(403);
          List<AuditEntry> before = server.users.audit().list(0, 1);
          send(admin.fromOwnPage(), route, id, "", bodyFor(route));
          assertThat(server.users.audit().list(0, 1))
              .isNotEqualTo(before)
              .extracting(AuditEntry::user, AuditEntry::outcome)
              .containsExactly(tuple("admin", AuditEntry.Outcome.DONE));
        });
  }

  @Test
  void livePushTellsAnotherBuildingsOwnerNothing() {
    TestClient.LiveListener inside = clinicOwner.listen("?building=clinic");
    TestClient.LiveListener outside = schoolOwner.listen("?building=clinic");
    server.dashboard.show(Messages.atRest(500));
    server.dashboard.showDrill(Messages.shaking(501));
    server.dashboard.show(new RunningSpectra("clinic", Messages.EVENT, Messages.at(2), List.of()));
    server.dashboard.show(
        new AgentHealth("clinic", "agent", Instant.now(), 0, 1, 0, List.of(), List.of()));
    server.dashboard.show(Messages.ended(600, 0.1));
    String alert = newAlert();
    clinicOwner.send(
        "POST", "/api/v1/alerts/" + alert + "/acknowledgement", "{\"note\": \"seen\"}");
    server.dashboard.desk().show(channels());
    server
        .dashboard
        .desk()
        .show(
            new Delivery(
                "d",
                alert,
                "clinic",
                "porter",
                "mail",
                1,
                false,
                Delivery.State.SENT,
                1,
                Instant.now(),
                null));
    for (String type :
        List.of(
            "reading",
            "drill",
            "spectra",
            "agent",
            "event",
            "alert",
            "acknowledgement",
            "channels",
            "delivery")) {
      inside.awaitText("\"type\":\"" + type + "\"");
    }
    // Messages keep their order, so all the above have been heard once a later one has.

    server.dashboard.show(
        Json.read(Json.write(Messages.ended(700, 0.1)).replace("clinic", "school"), Event.class));
    outside.awaitText("school-2026");
    outside.awaitText("not working in full");
    outside.awaitText("notices");
    assertThat(String.join("\n", outside.heard)).doesNotContain(OF_THE_CLINIC);
  }

  @Test
  void onlyTheLoginTheDescriptionAndHealthAreOpenAndViewersChangeNothing() {
    List<Routes.Route> all = server.dashboard.routes().all();
    assertThat(all)
        .filteredOn(route -> route.least() == null)
        .extracting(Routes.Route::path)
        .containsExactlyInAnyOrder("/health", "/api/v1/openapi.json", "/api/v1/login");
    assertThat(all)
        .filteredOn(route -> route.least() == Role.VIEWER && !methodOf(route).equals("get"))
        .extracting(Routes.Route::path)
        .containsExactly(LOGOUT);
  }

  private static Stream<DynamicTest> forEachRoute(
      Predicate<Routes.Route> which, Consumer<Routes.Route> check) {
    return server.dashboard.routes().all().stream()
        .filter(which)
        .map(
            route ->
                DynamicTest.dynamicTest(
                    route.toString(),
                    () ->
                        assertThatCode(() -> check.accept(route))
                            .as(route.toString())
                            .doesNotThrowAnyException()));
  }

  private static boolean endsTheSession(Routes.Route route) {
    return Set.of(LOGOUT, "/api/v1/login").contains(route.path());
  }

  private static void expect(Routes.Route route, TestClient client, boolean admitted, int refusal) {
    int status =
        route.path().equals(LIVE)
            ? upgrade(client)
            : send(client, route, idFor(route), "", bodyFor(route)).status();
    assertThat(operationOf(route).get("responses").has(Integer.toString(status)))
        .as("%d is described", status)
        .isTrue();
    if (!admitted) {
      assertThat(status).isEqualTo(refusal);
    } else if (route.path().equals("/health")) {
      assertThat(status).isEqualTo(503);
    } else {
      assertThat(status).isBetween(101, 299);
    }
  }

  private static void assertLooksAbsent(String id, Function<String, TestClient.Answer> ask) {
    TestClient.Answer hidden = ask.apply(id);
    TestClient.Answer absent = ask.apply("absent");
    assertThat(List.of(hidden.status(), absent.status())).containsOnly(404);
    assertThat(hidden.body()).isEqualTo(absent.body().replace("absent", id));
  }

  private static TestClient.Answer send(
      TestClient client, Routes.Route route, String id, String query, String body) {
    String needed = route.path().endsWith("/bearing-tests") ? "?bearing=A1&date=2024-03-01" : "";
    return client.send(
        route.method().name(), route.path().replace(":id", id) + needed + query, body);
  }

  private static int upgrade(TestClient client) {
    try (Socket socket = client.connect()) {
      return client.upgrade(socket, LIVE);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Something of the clinic's on which the route can act, new each time if acting changes it. */
  private static String idFor(Routes.Route route) {
    TestClient admin = tokens.get("admin");
    if (!route.path().contains(":id")) {
      return "";
    }
    return switch (route.path().replaceFirst("/api/v1/(.*)/:id.*", "$1")) {
      case "buildings" -> "clinic";
      case "events" -> route.path().endsWith("/no-earthquake") ? harmlessEvent() : Messages.EVENT;
      case "earthquakes" -> "quake-20260301T090000Z";
      case "alerts" -> route.path().endsWith("/clearance") ? newFault() : newAlert();
      case "uploads" ->
          admin.send("POST", "/api/v1/buildings/clinic/uploads", "1").json().get("id").asText();
      case "maintenance" ->
          admin.send("POST", "/api/v1/maintenance", window()).json().get("id").asText();
      default -> throw new AssertionError("Say here what id " + route.path() + " takes.");
    };
  }

  private static String bodyFor(Routes.Route route) {
    if (!methodOf(route).equals("post")) {
      return "";
    }
    return switch (route.path()) {
      case "/api/v1/login" -> Json.write(Map.of("name", "admin", "password", TestServer.PASSWORD));
      case "/api/v1/maintenance" -> window();
      case "/api/v1/buildings/:id/inspections" -> "{\"outcome\": \"unfinished\"}";
      case "/api/v1/buildings/:id/events" ->
          "{\"from\": \"2024-03-01T09:00:00Z\", \"until\": \"2024-03-01T09:01:00Z\"}";
      case "/api/v1/buildings/:id/baseline",
          "/api/v1/events/:id/no-earthquake",
          "/api/v1/alerts/:id/clearance" ->
          "{\"reason\": \"works\"}";
      case "/api/v1/buildings/:id/bearing-replacements" ->
          "{\"bearings\": [\"A-1\"], \"date\": \"2024-03-01\"}";
      default -> "{}";
    };
  }

  private static String window() {
    return Json.write(
        Map.of(
            "building",
            "clinic",
            "until",
            Instant.now().plusSeconds(3600),
            "reason",
            "a new cable"));
  }

  private static String newFault() {
    String id = "clinic-" + UUID.randomUUID();
    server.dashboard.show(Messages.sensorAlert(id, Alert.AGENT_SILENT));
    return id;
  }

  private static String harmlessEvent() {
    Event event = Messages.assessed(Messages.ended(-3600, 0.1), Verdict.OK);
    server.dashboard.show(event);
    return event.id();
  }

  private static String newAlert() {
    String id = "clinic-" + UUID.randomUUID();
    server.dashboard.show(Messages.alert(id, 1, Severity.ALARM, Alert.State.OPEN));
    return id;
  }

  private static JsonNode operationOf(Routes.Route route) {
    return OpenApiTest.operationIn(document, route);
  }
}
