package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.isowatch.storage.catalogue.AuditEntry;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.UserTable;
import org.isowatch.storage.files.DataFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountCommandsTest {
  private static final String PASSWORD = "тихий двор зимой";

  @TempDir Path root;
  private Path data;

  @BeforeEach
  void chooseANewFolder() {
    data = root.resolve("data");
  }

  @Test
  void userIsAddedToANewFolderThatTheServiceThenOpens() throws IOException {
    Run added =
        run(
            "\uFEFF" + PASSWORD + "\r\n",
            "user add Owner --role viewer --building school --building clinic --password-stdin");
    assertThat(added.exitCode()).as(added.err()).isZero();
    assertThat(run("", "user list").out()).containsPattern("owner +viewer +clinic, school");
    try (DataFolder folder = DataFolder.open(data);
        Catalogue catalogue = Catalogue.open(folder.catalogue())) {
      assertThat(catalogue.users().logIn("owner", PASSWORD, Instant.now())).isPresent();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.catalogue())))
          .endsWith("---");
    }
  }

  @Test
  void changesReachAnOpenFolderAndAreAudited() throws IOException {
    try (DataFolder folder = DataFolder.open(data);
        Catalogue catalogue = Catalogue.open(folder.catalogue())) {
      UserTable users = catalogue.users();
      run(PASSWORD, "user add duty --role operator --password-stdin");
      String session = users.logIn("duty", PASSWORD, Instant.now()).orElseThrow();
      run("another long phrase\n", "user passwd duty --password-stdin");
      assertThat(users.sessions().use(session, Instant.now())).isEmpty();
      assertThat(users.logIn("duty", "another long phrase", Instant.now())).isPresent();

      String token = run("", "token add lifts --role viewer --building clinic").out().strip();
      assertThat(users.tokens().find(token))
          .contains(new Account("lifts", Role.VIEWER, Set.of("clinic")));
      assertThat(run("", "token list").out()).contains("lifts").doesNotContain(token);
      assertThat(run("", "token revoke " + token).err()).contains("no token").doesNotContain(token);
      run("", "token revoke lifts");
      assertThat(users.tokens().find(token)).isEmpty();

      assertThat(run("", "user remove duty").err()).contains("last user");
      assertThat(users.audit().list(0, 10))
          .extracting(AuditEntry::action)
          .containsExactly("user-remove", "token-revoke", "token-add", "user-passwd", "user-add");
    }
  }

  @Test
  void secondUserOfOneNameLeavesTheFirstAlone() {
    run(PASSWORD, "user add duty --role viewer --password-stdin");
    assertThat(run(PASSWORD, "user add DUTY --role admin --password-stdin").err())
        .contains("already a user 'duty'");
    assertThat(run("", "user list").out()).doesNotContain("admin");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      short       | user add duty --role viewer --password-stdin             | 8 to 256 characters
      ''          | user add duty --role viewer --password-stdin             | 8 to 256 characters
      long enough | user add duty --role chief --password-stdin              | --role
      long enough | user add <duty> --role viewer --password-stdin           | letters, digits
      long enough | user add duty --role admin --building a --password-stdin | cannot be limited
      ''          | token add lifts --role viewer --building a,b             | not a building's id
      ''          | user list                                                | no such folder
      """)
  void mistakeIsExplained(String input, String command, String cause) {
    Run run = run(input, command);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("long enough");
  }

  private Run run(String input, String command) {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      return Run.of(
          Stream.concat(Stream.of(command.split(" ")), Stream.of("--data", data)).toArray());
    } finally {
      System.setIn(original);
    }
  }
}
