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

  private Site site;
  private Guest stranger;

  @BeforeEach
  void start(@TempDir Path folder) {
    site = new Site(folder).start("");
    stranger = site.stranger();
  }

  @AfterEach
  void stop() {
    site.close();
  }

  @Test
  void firstUserClosesARunningServerAndItsWebSockets() {
    site.problems.add("archive: disk full");
    assertThat(stranger.get("/api/v1/me").body())
        .isEqualTo(
            "{\"name\":null,\"role\":\"admin\",\"buildings\":null,\"login_required\":false}");
    Guest.Ear ear = stranger.listen("");
    Guest viewer = site.user("viewer", Role.VIEWER);

    assertThat(stranger.get(BUILDINGS).status()).isEqualTo(401);
    assertThat(ear.awaitClose()).isEqualTo(LOGIN_ENDED);
    assertThat(stranger.get("/").status()).isEqualTo(200);
    assertThat(stranger.get("/health").status()).isEqualTo(503);
    assertThat(stranger.get("/health").body()).isEqualTo("{\"healthy\":false}");
    assertThat(viewer.get("/health").body()).contains("disk full");
  }

  @Test
  void loginSetsACookieThatNoScriptOrOtherSiteGetsAndThatSurvivesARestart() {
    site.addUser("owner", Role.VIEWER, "clinic");
    Guest.Answer answer = stranger.logIn("Owner", Site.PASSWORD);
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
    site.start("");
    assertThat(stranger.with("Cookie", answer.cookie("isowatch_session")).get(BUILDINGS).status())
        .isEqualTo(200);
  }

  @Test
  void logoutRemovalANewPasswordAndRevocationEachEndTheirOwnLoginAndWebSocket() {
    Guest wall = site.user("duty", Role.OPERATOR);
    Guest desk = stranger.loggedInAs("duty");
    List<Guest> ended =
        List.of(
            desk,
            site.user("removed", Role.VIEWER),
            site.user("changed", Role.VIEWER),
            site.token("revoked", Role.VIEWER));
    Guest.Ear staying = wall.listen("");
    List<Guest.Ear> ears = ended.stream().map(guest -> guest.listen("")).toList();

    assertThat(desk.fromOwnPage().send("POST", "/api/v1/logout", "").header("Set-Cookie"))
        .contains("Max-Age=0");
    site.users.remove("removed");
    site.users.changePassword("changed", "another long phrase");
    site.users.tokens().revoke("revoked");

    assertThat(ended).extracting(guest -> guest.get(BUILDINGS).status()).containsOnly(401);
    assertThat(ears).extracting(Guest.Ear::awaitClose).containsOnly(LOGIN_ENDED);
    assertThat(wall.get(BUILDINGS).status()).isEqualTo(200);
    assertThat(staying.closed).isNotDone();
  }

  @Test
  void tokenIsNoWiderThanAskedEvenWithNoUsers() {
    assertThat(site.token("lifts", Role.VIEWER, "school").get(BUILDINGS).body())
        .contains("school")
        .doesNotContain("clinic");
    assertThat(stranger.with("Authorization", "Bearer wrong").get(BUILDINGS).status())
        .isEqualTo(401);
  }

  @Test
  void guessesAreThrottledButABrowserThatLoggedInBeforeIsNot() {
    site.addUser("duty", Role.OPERATOR);
    Guest known =
        stranger.with("Cookie", stranger.logIn("duty", Site.PASSWORD).cookie("isowatch_browser"));
    List<Guest.Answer> answers =
        IntStream.range(0, 8)
            .mapToObj(
                guess ->
                    stranger.with("X-Forwarded-For", "192.0.2." + guess).logIn("duty", "guess"))
            .toList();
    assertThat(answers)
        .extracting(Guest.Answer::status)
        .startsWith(401, 401, 401, 401, 401)
        .contains(429);
    assertThat(answers)
        .filteredOn(answer -> answer.status() == 429)
        .allSatisfy(
            answer -> assertThat(Integer.parseInt(answer.header("Retry-After"))).isBetween(1, 60));
    assertThat(known.logIn("duty", Site.PASSWORD).status()).isEqualTo(200);
  }

  @Test
  void loginsThatWaitForTheHashingThreadHoldUpNothingElse() throws Exception {
    Guest viewer = site.user("viewer", Role.VIEWER);
    CountDownLatch release = new CountDownLatch(1);
    site.dashboard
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
                        () -> statuses.add(stranger.logIn("name-" + each, "guess").status())))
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
    Guest admin = site.user("admin", Role.ADMIN);
    Guest token = site.token("lifts", Role.VIEWER);
    String wrongPassword = stranger.logIn("admin", "almost the password").body();
    assertThat(stranger.logIn(Site.PASSWORD, "admin").body()).isEqualTo(wrongPassword);
    token.get("/api/v1/audit?key=in-the-query");

    Guest.Answer log = admin.get("/api/v1/audit");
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
    assertThat(log.body()).doesNotContain(Site.PASSWORD, "almost", "in-the-query", "isowatch_");
  }

  @Test
  void floodOfRefusalsIsNotAllWritten() {
    site.addUser("admin", Role.ADMIN);
    IntStream.range(0, 100).forEach(each -> stranger.get(BUILDINGS));
    // Thirty a minute, and the minute may turn.
    assertThat(site.users.audit().list(0, 1000)).hasSizeBetween(30, 60);
  }

  @Test
  void jsonThatCurlCallsAFormIsStillJson() {
    site.users.add(new Account("duty", Role.VIEWER, null), "100% sure&x=%zz");
    assertThat(
            stranger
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
      Guest.Answer answer = stranger.fromOwnPage().send("POST", "/api/v1/login", body);
      assertThat(answer.status()).as(body).isEqualTo(400);
      assertThat(answer.json().get("error").asText()).isNotBlank().doesNotContain("hunter2");
    }
  }
}
