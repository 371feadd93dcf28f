package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.access.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecurityFilterTest {
  private static final String BUILDINGS = "/api/v1/buildings";

  private TestServer server;
  private TestClient anonymous;

  @BeforeEach
  void make(@TempDir Path folder) {
    server = new TestServer(folder);
    anonymous = server.anonymous();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void onlyOurOwnHostNamesAreAnswered() {
    server.start("hosts: [Screen]");
    assertThat(
            Stream.of(
                "localhost:80",
                "[::1]:80",
                "ISOWATCH.example.org",
                "screen:8080",
                "other.example.org",
                "localhost.example.org",
                "127.0.0.1.example.org",
                "isowatch.example.org.example.net",
                "192.0.2.1",
                ""))
        .filteredOn(host -> anonymous.with("Host", host).get("/").status() == 200)
        .containsExactly("localhost:80", "[::1]:80", "ISOWATCH.example.org", "screen:8080");
  }

  @Test
  void withNoUsersAProxyThatWasNotDeclaredOpensNothing() {
    server.start("");
    for (TestClient relayed :
        List.of(
            anonymous.with("X-Forwarded-For", "192.0.2.1"),
            anonymous.with("Host", "isowatch.example.org"))) {
      TestClient.Answer answer = relayed.get(BUILDINGS);
      assertThat(answer.status()).isEqualTo(401);
      assertThat(answer.body()).contains("isowatch user add");
    }
  }

  @Test
  void anotherSitesPageGetsNothingButMayLinkToUs() {
    server.start("");
    TestClient foreign = anonymous.with("Sec-Fetch-Site", "cross-site");
    assertThat(foreign.with("Sec-Fetch-Mode", "no-cors").get(BUILDINGS).status()).isEqualTo(403);
    assertThat(anonymous.with("Origin", "null").get(BUILDINGS).status()).isEqualTo(403);
    assertThat(anonymous.with("Origin", "http://127.0.0.1:1").get(BUILDINGS).status())
        .isEqualTo(403);
    assertThat(anonymous.with("Origin", "https://isowatch.example.org").get(BUILDINGS).status())
        .isEqualTo(200);
    TestClient.Answer page = foreign.with("Sec-Fetch-Mode", "navigate").get("/");
    assertThat(page.status()).isEqualTo(200);
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'self'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void behindATrustedProxyTheClientMustUseHttpsAndCannotChooseItsAddress() {
    assertThatThrownBy(() -> server.start("trusted_proxies: 127.0.0.1"))
        .hasMessageContaining("isowatch user add");
    server.addUser("duty", Role.OPERATOR);
    server.start("trusted_proxies: 127.0.0.1");
    TestClient remote =
        anonymous
            .with("Host", "isowatch.example.org")
            .with("X-Forwarded-For", "127.0.0.1, 192.0.2.7");
    assertThat(remote.with("X-Forwarded-Proto", "http").logIn("duty", TestServer.PASSWORD).status())
        .isEqualTo(403);

    TestClient.Answer login =
        remote.with("X-Forwarded-Proto", "https").logIn("duty", TestServer.PASSWORD);
    assertThat(login.all("Set-Cookie"))
        .isNotEmpty()
        .allMatch(cookie -> cookie.contains("; Secure"));
    assertThat(login.header("Strict-Transport-Security")).startsWith("max-age=");
    assertThat(server.users.audit().list(0, 1).get(0).address()).isEqualTo("192.0.2.7");

    server.start("{trusted_proxies: 127.0.0.1, allow_plain_http: true}");
    assertThat(remote.with("X-Forwarded-Proto", "http").get("/").status()).isEqualTo(200);
    server.users.remove("duty");
    assertThat(anonymous.get(BUILDINGS).status()).isEqualTo(401);
  }

  @Test
  void oddPathOrMethodReachesNoDataWithoutALogin() {
    server.addUser("duty", Role.OPERATOR);
    server.start("");
    for (String path :
        List.of(
            "//api/v1/buildings",
            "/api/v1/buildings/",
            "/health/../api/v1/buildings",
            "/api/v1/%62uildings",
            "/%zz",
            "/../openapi/base.json")) {
      TestClient.Answer answer = anonymous.get(path);
      assertThat(answer.status()).as(path).isIn(400, 401, 404);
      assertThat(answer.json().has("error")).as(path).isTrue();
    }
    assertThat(anonymous.send("PUT", BUILDINGS, "").json().get("error").asText())
        .contains("method");
  }
}
