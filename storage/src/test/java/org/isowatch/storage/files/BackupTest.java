package org.isowatch.storage.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Outside;
import org.isowatch.storage.catalogue.AuditEntry;
import org.isowatch.storage.catalogue.Catalogue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest {
  @TempDir Path root;
  private Path data;
  private Path backup;
  private DataFolder folder;
  private Catalogue catalogue;

  @BeforeEach
  void openAFolder() throws IOException {
    data = root.resolve("data");
    backup = root.resolve("backup");
    folder = DataFolder.open(data);
    catalogue = Catalogue.open(folder.catalogue());
    catalogue
        .users()
        .audit()
        .add(
            new AuditEntry(
                Instant.EPOCH, "command:test", null, "user-add", "x", AuditEntry.Outcome.DONE));
    DurableFiles.replace(data.resolve("archive/clinic/day"), new byte[] {1, 2, 3});
    Files.writeString(folder.reserve(), "held back");
  }

  @AfterEach
  void close() throws IOException {
    catalogue.close();
    folder.close();
  }

  @Test
  void openFolderComesBackWithItsIdAndReadsAnOutsideClusterAfresh() throws Exception {
    Backup.make(data, backup, null);
    Path restored = root.resolve("restored");
    Restore.into(backup, restored);

    assertThat(restored.toFile().list())
        .containsExactlyInAnyOrder("isowatch.json", "catalogue.sqlite", "archive");
    assertThat(restored.resolve("archive/clinic/day")).hasBinaryContent(new byte[] {1, 2, 3});
    assertThat(Files.getLastModifiedTime(restored.resolve("archive/clinic/day")))
        .isEqualTo(Files.getLastModifiedTime(data.resolve("archive/clinic/day")));
    try (DataFolder again = DataFolder.open(restored);
        Catalogue copy = Catalogue.open(again.catalogue())) {
      assertThat(again.id()).isEqualTo(folder.id());
      assertThat(again.progressId()).isNotEqualTo(folder.progressId());
      assertThat(copy.users().audit().list(0, 10)).hasSize(1);
    }
    Process check =
        new ProcessBuilder(Outside.program("sha256sum").toString(), "--quiet", "-c", "SHA256SUMS")
            .directory(backup.toFile())
            .start();
    assertThat(check.waitFor()).isZero();
  }

  @Test
  void laterBackupSharesOnlyWhatIsUnchanged() throws IOException {
    Files.writeString(data.resolve("outbox.jsonl"), "one");
    Backup.make(data, backup, null);
    Files.writeString(data.resolve("outbox.jsonl"), "one and two");
    Path later = root.resolve("later");

    Backup.make(data, later, backup);

    assertThat(
            Files.isSameFile(
                backup.resolve("data/archive/clinic/day"),
                later.resolve("data/archive/clinic/day")))
        .isTrue();
    assertThat(backup.resolve("data/outbox.jsonl")).hasContent("one");
    assertThat(later.resolve("data/outbox.jsonl")).hasContent("one and two");
    assertThat(Restore.check(later).files()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data/archive/clinic/day | other | day: its checksum is wrong",
        "data/archive/clinic/day | | day: no such file",
        "data/archive/stray | x | stray: it is not in the backup's list",
        "SHA256SUMS | | never finished",
        "SHA256SUMS | 0000000000000000000000000000000000000000000000000000000000000000  data/../../x | SHA256SUMS:1: the line is damaged"
      })
  void damagedBackupIsRefusedBeforeAnythingIsWritten(String file, String content, String message)
      throws IOException {
    Backup.make(data, backup, null);
    Files.deleteIfExists(backup.resolve(file));
    if (content != null) {
      Files.writeString(backup.resolve(file), content);
    }

    assertThatThrownBy(() -> Restore.into(backup, root.resolve("restored")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(root.resolve("restored")).doesNotExist();
  }

  @Test
  void nothingIsWrittenOverOrIntoItself() {
    Backup.make(data, backup, null);

    assertThatThrownBy(() -> Backup.make(data, backup, null)).hasMessageContaining("not empty");
    assertThatThrownBy(() -> Restore.into(backup, data)).hasMessageContaining("not empty");
    assertThatThrownBy(() -> Backup.make(data, data.resolve("inside"), null))
        .hasMessageContaining("inside the folder");
    assertThatThrownBy(() -> Backup.make(root, root.resolveSibling("x"), null))
        .hasMessageContaining("not a data folder");
  }
}
