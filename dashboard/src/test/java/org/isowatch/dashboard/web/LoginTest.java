package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginTest {
  private static final String BUILDINGS = "/api/v1/buildings";
  private static final int LOGIN_ENDED = 4401;

  private TestServer server;
  private TestClient anonymous;

  @BeforeEach
  void start(@TempDir Path folder) {
    server = new TestServer(folder).start("");
    anonymous = server.anonymous();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void firstUserClosesARunningServerAndItsWebSockets() {
    server.problems.add("archive: disk full");
    assertThat(anonymous.get("/api/v1/me").body())
        .isEqualTo(
            "{\"name\":null,\"role\":\"admin\",\"buildings\":null,\"login_required\":false}");
    TestClient.LiveListener listener = anonymous.listen("");
    TestClient viewer = server.user("viewer", Role.VIEWER);

    assertThat(anonymous.get(BUILDINGS).status()).isEqualTo(401);
    assertThat(listener.awaitClose()).isEqualTo(LOGIN_ENDED);
    assertThat(anonymous.get("/").status()).isEqualTo(200);
    assertThat(anonymous.get("/health").status()).isEqualTo(503);
    assertThat(anonymous.get("/health").body()).isEqualTo("{\"healthy\":false}");
    assertThat(viewer.get("/health").body()).contains("disk full");
  }

  @Test
  void loginSetsACookieThatNoScriptOrOtherSiteGetsAndThatSurvivesARestart() {
    server.addUser("owner", Role.VIEWER, "clinic");
    TestClient.Answer answer = anonymous.logIn("Owner", TestServer.PASSWORD);
    assertThat(answer.body())
        .isEqualTo(
            "{\"name\":\"owner\",\"role\":\"viewer\",\"buildings\":[\"clinic\"],\"login_required\":true}");
    assertThat(answer.all("Set-Cookie"))
        .hasSize(2)
        .allSatisfy(
            cookie ->
                assertThat(cookie)
                    .containsIgnoringCase("HttpOnly")
                    .contains("SameSite=Strict", "Max-Age="));
    server.start("");
    assertThat(anonymous.with("Cookie", answer.cookie("isowatch_session")).get(BUILDINGS).status())
        .isEqualTo(200);
  }

  @Test
  void logoutRemovalANewPasswordAndRevocationEachEndTheirOwnLoginAndWebSocket() {
    TestClient wall = server.user("duty", Role.OPERATOR);
    TestClient desk = anonymous.loggedInAs("duty");
    List<TestClient> ended =
        List.of(
            desk,
            server.user("removed", Role.VIEWER),
            server.user("changed", Role.VIEWER),
            server.token("revoked", Role.VIEWER));
    TestClient.LiveListener staying = wall.listen("");
    List<TestClient.LiveListener> listeners =
        ended.stream().map(client -> client.listen("")).toList();

    assertThat(desk.fromOwnPage().send("POST", "/api/v1/logout", "").header("Set-Cookie"))
        .contains("Max-Age=0");
    server.users.remove("removed");
    server.users.changePassword("changed", "another long phrase");
    server.users.tokens().revoke("revoked");

    assertThat(ended).extracting(client -> client.get(BUILDINGS).status()).containsOnly(401);
    assertThat(listeners).extracting(TestClient.LiveListener::awaitClose).containsOnly(LOGIN_ENDED);
    assertThat(wall.get(BUILDINGS).status()).isEqualTo(200);
    assertThat(staying.closed).isNotDone();
  }

  @Test
  void tokenIsNoWiderThanAskedEvenWithNoUsers() {
    assertThat(server.token("lifts", Role.VIEWER, "school").get(BUILDINGS).body())
        .contains("school")
        .doesNotContain("clinic");
    assertThat(anonymous.with("Authorization", "Bearer wrong").get(BUILDINGS).status())
        .isEqualTo(401);
  }

  @Test
  void guessesAreThrottledButABrowserThatLoggedInBeforeIsNot() {
    server.addUser("duty", Role.OPERATOR);
    TestClient known =
        anonymous.with(
            "Cookie", anonymous.logIn("duty", TestServer.PASSWORD).cookie("isowatch_browser"));
    List<TestClient.Answer> answers =
        IntStream.range(0, 8)
            .mapToObj(
                guess ->
                    anonymous.with("X-Forwarded-For", "192.0.2." + guess).logIn("duty", "guess"))
            .toList();
    assertThat(answers)
        .extracting(TestClient.Answer::status)
        .startsWith(401, 401, 401, 401, 401)
        .contains(429);
    assertThat(answers)
        .filteredOn(answer -> answer.status() == 429)
        .allSatisfy(
            answer -> assertThat(Integer.parseInt(answer.header("Retry-After"))).isBetween(1, 60));
    assertThat(known.logIn("duty", TestServer.PASSWORD).status()).isEqualTo(200);
  }

  @Test
  void loginsThatWaitForTheHashingThreadHoldUpNothingElse() throws Exception {
    TestClient viewer = server.user("viewer", Role.VIEWER);
    CountDownLatch release = new CountDownLatch(1);
    server
        .dashboard
        .server()
        .vertx()
        .createSharedWorkerExecutor("isowatch-login")
        .executeBlocking(() -> release.await(1, TimeUnit.MINUTES), false);
    List<Integer> statuses = new CopyOnWriteArrayList<>();
    List<Thread> tries =
        IntStream.range(0, 12)
            .mapToObj(
                each ->
                    new Thread(
                        () -> statuses.add(anonymous.logIn("name-" + each, "guess").status())))
            .toList();
    tries.forEach(Thread::start);
    try {
      await().until(() -> statuses.size() == 4);
      assertThat(statuses).containsOnly(429);
      assertThat(viewer.get(BUILDINGS).status()).isEqualTo(200);
    } finally {
      release.countDown();
    }
    for (Thread each : tries) {
      each.join();
    }
    assertThat(statuses).filteredOn(status -> status == 401).hasSize(8);
  }

  @Test
  void auditLogHoldsLoginsAndRefusalsButNoSecret() {
    TestClient admin = server.user("admin", Role.ADMIN);
    TestClient token = server.token("lifts", Role.VIEWER);
    String wrongPassword = anonymous.logIn("admin", "almost the password").body();
    assertThat(anonymous.logIn(TestServer.PASSWORD, "admin").body()).isEqualTo(wrongPassword);
    token.get("/api/v1/audit?key=in-the-query");

    TestClient.Answer log = admin.get("/api/v1/audit");
    assertThat(log.json().get("entries"))
        .extracting(
            entry ->
                Stream.of("user", "address", "action", "outcome")
                    .map(key -> entry.get(key).asText())
                    .collect(Collectors.joining(" ")))
        .containsExactly(
            "token:lifts 127.0.0.1 request refused",
            "null 127.0.0.1 login refused",
            "admin 127.0.0.1 login refused",
            "admin 127.0.0.1 login done");
    assertThat(log.body())
        .doesNotContain(TestServer.PASSWORD, "almost", "in-the-query", "isowatch_");
  }

  @Test
  void floodOfRefusalsIsNotAllWritten() {
    server.addUser("admin", Role.ADMIN);
    IntStream.range(0, 100).forEach(each -> anonymous.get(BUILDINGS));
    // Thirty a minute, and the minute may turn.
    assertThat(server.users.audit().list(0, 1000)).hasSizeBetween(30, 60);
  }

  @Test
  void jsonThatCurlCallsAFormIsStillJson() {
    server.users.add(new Account("duty", Role.VIEWER, null), "100% sure&x=%zz");
    assertThat(
            anonymous
                .with("Content-Type", "application/x-www-form-urlencoded")
                .logIn("duty", "100% sure&x=%zz")
                .status())
        .isEqualTo(200);
  }

  @Test
  void malformedLoginIsExplainedAndNotRepeated() {
    for (String body :
        List.of(
            "",
            "null",
            "[]",
            "{}",
            "{\"name\": \"a\"}",
            "{\"name\": \"a\", \"password\": hunter2}")) {
      TestClient.Answer answer = anonymous.fromOwnPage().send("POST", "/api/v1/login", body);
      assertThat(answer.status()).as(body).isEqualTo(400);
      assertThat(answer.json().get("error").asText()).isNotBlank().doesNotContain("hunter2");
    }
  }
}
