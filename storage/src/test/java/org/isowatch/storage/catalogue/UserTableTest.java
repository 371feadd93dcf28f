package org.isowatch.storage.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserTableTest {
  private static final Instant NOW = Instant.parse("2026-03-01T09:00:00Z");
  private static final String PASSWORD = "тихий двор зимой";
  private static final Account OWNER = new Account("owner", Role.VIEWER, Set.of("clinic"));

  @TempDir Path folder;
  private Catalogue catalogue;
  private UserTable users;

  @BeforeEach
  void open() {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
    users = catalogue.users();
  }

  @AfterEach
  void close() {
    catalogue.close();
  }

  /** The vector is from the tests of Argon2's reference implementation. */
  @Test
  void hashAgreesWithTheReferenceImplementation() {
    String published =
        "$argon2id$v=19$m=65536,t=2,p=1$c29tZXNhbHQ$CTFhFdXPJO1aFaMaO6Mm5c8y7cJHAph8ArZWb2GRPPc";
    assertThat(PasswordHash.matches(published, "password")).isTrue();
    assertThat(PasswordHash.matches(published, "Password")).isFalse();
  }

  @Test
  void eachHashIsSlowAndHasItsOwnSalt() {
    assertThat(PasswordHash.of(PASSWORD))
        .startsWith("$argon2id$v=19$m=19456,t=2,p=1$")
        .isNotEqualTo(PasswordHash.of(PASSWORD));
  }

  @Test
  void loginForgivesTheKeyboardButNotAWrongPasswordOrName() {
    users.add(OWNER, PASSWORD);
    assertThat(users.logIn("Owner ", Normalizer.normalize(PASSWORD, Normalizer.Form.NFD), NOW))
        .isPresent();
    assertThat(users.logIn("owner", PASSWORD + " ", NOW)).isEmpty();
    assertThat(users.logIn("' OR ''='", PASSWORD, NOW)).isEmpty();
  }

  @Test
  void sessionLastsWhileItIsUsedAndEndsAfterAMonthUnused() {
    String session = session();
    Instant later = NOW;
    for (int visit = 0; visit < 10; visit++) {
      later = later.plus(Duration.ofDays(29));
      assertThat(users.sessions().use(session, later)).contains(OWNER);
    }
    assertThat(users.sessions().use(session, later.plus(Duration.ofDays(31)))).isEmpty();
  }

  @Test
  void sessionDoesNotPassToANewUserOfTheSameName() {
    String session = session();
    users.remove("owner");
    users.add(new Account("owner", Role.ADMIN, null), PASSWORD);
    assertThat(users.sessions().use(session, NOW)).isEmpty();
  }

  @Test
  void passwordThatChangedWhileItWasCheckedStartsNoSession() {
    users.add(OWNER, PASSWORD);
    assertThat(users.sessions().start("owner", "the hash that was read before", NOW)).isEmpty();
  }

  @Test
  void noSecretIsOnDisk() throws IOException {
    List<String> secrets =
        List.of(
            PASSWORD,
            session(),
            users.tokens().add(OWNER).orElseThrow(),
            users.sessions().rememberBrowser("owner", NOW));
    StringBuilder stored = new StringBuilder();
    for (File file : folder.toFile().listFiles()) {
      stored.append(new String(Files.readAllBytes(file.toPath()), UTF_8));
    }
    assertThat(stored).contains("$argon2id$").doesNotContain(secrets);
  }

  @Test
  void buildingIdStaysTextInSql() {
    catalogue.alerts().save(Messages.alert("a", 1, Severity.ALARM, Alert.State.OPEN));
    assertThat(catalogue.alerts().select(new Selection(Set.of("clinic"), true), 0, 9)).hasSize(1);
    for (String id : List.of("x' OR '1'='1", "x\",\"clinic", "%", "*")) {
      assertThat(catalogue.alerts().select(new Selection(Set.of(id), true), 0, 9)).isEmpty();
    }
  }

  @Test
  void auditedTextStaysTextInSql() {
    AuditEntry entry =
        new AuditEntry(
            NOW, "o'", "::1", "login", "'); DROP TABLE audit; --", AuditEntry.Outcome.REFUSED);
    users.audit().add(entry);
    assertThat(users.audit().list(0, 10)).containsExactly(entry);
  }

  private String session() {
    users.add(OWNER, PASSWORD);
    return users.logIn("owner", PASSWORD, NOW).orElseThrow();
  }
}
