package org.isowatch.dashboard.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.TrustManagerFactory;
import org.isowatch.core.access.Role;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
  private static final String WEB = "tls: {certificate: chain.pem, key: key.pem}";
  private static final String STORE_PASSWORD = "test-store";

  private static KeyStore first;
  private static KeyStore second;

  @TempDir Path folder;

  @BeforeAll
  static void makeCertificates(@TempDir Path stores) throws Exception {
    first = selfSigned(stores.resolve("first.p12"), "RSA");
    second = selfSigned(stores.resolve("second.p12"), "EC");
  }

  @Test
  void servesHttpsAndTakesUpARenewedCertificate() throws Exception {
    install(first, first);
    try (TestServer server = new TestServer(folder)) {
      server.addUser("duty", Role.OPERATOR);
      server.start(WEB);
      assertThat(server.dashboard.address()).hasScheme("https");
      TestClient.Answer login = logIn(server, first);
      assertThat(login.status()).isEqualTo(200);
      assertThat(login.all("Set-Cookie"))
          .isNotEmpty()
          .allMatch(cookie -> cookie.contains("; Secure"));
      assertThatThrownBy(() -> logIn(server, second)).isInstanceOf(SSLHandshakeException.class);

      install(second, second);
      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreException(SSLHandshakeException.class)
          .until(() -> logIn(server, second).status() == 200);
    }
  }

  @Test
  void filesThatCannotBeUsedAreNamedAndNotQuoted() throws Exception {
    try (TestServer server = new TestServer(folder)) {
      assertThatThrownBy(() -> server.start(WEB)).hasMessageContaining("chain.pem: no such file");
      install(first, second);
      assertThatThrownBy(() -> server.start(WEB))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("key.pem");
      Files.writeString(
          folder.resolve("key.pem"),
          "-----BEGIN PRIVATE KEY-----\nc2VjcmV0\n-----END PRIVATE KEY-----\n");
      assertThatThrownBy(() -> server.start(WEB))
          .hasMessageContaining("must be a PEM")
          .hasMessageNotContaining("c2VjcmV0")
          .hasNoCause();
    }
  }

  private static TestClient.Answer logIn(TestServer server, KeyStore trusted)
      throws IOException, GeneralSecurityException {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    URI address = server.dashboard.address();
    try (Socket socket =
        context
            .getSocketFactory()
            .createSocket(
                server.anonymous().connect(), address.getHost(), address.getPort(), true)) {
      return server
          .anonymous()
          .fromOwnPage()
          .over(
              socket,
              "POST",
              "/api/v1/login",
              Json.write(Map.of("name", "duty", "password", TestServer.PASSWORD)));
    }
  }

  private void install(KeyStore certificate, KeyStore key)
      throws IOException, GeneralSecurityException {
    writePem("chain.pem", "CERTIFICATE", certificate.getCertificate("site").getEncoded());
    writePem(
        "key.pem", "PRIVATE KEY", key.getKey("site", STORE_PASSWORD.toCharArray()).getEncoded());
  }

  private void writePem(String file, String label, byte[] content) throws IOException {
    Files.writeString(
        folder.resolve(file),
        "-----BEGIN "
            + label
            + "-----\n"
            + Base64.getMimeEncoder().encodeToString(content)
            + "\n-----END "
            + label
            + "-----\n");
  }

  private static KeyStore selfSigned(Path store, String algorithm) throws Exception {
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-alias",
                "site",
                "-keyalg",
                algorithm,
                "-dname",
                "CN=localhost",
                "-validity",
                "2",
                "-storepass",
                STORE_PASSWORD,
                "-keystore",
                store.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    assertThat(keytool.waitFor()).as(output).isZero();
    return KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
  }
}
