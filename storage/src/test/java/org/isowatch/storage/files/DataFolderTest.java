package org.isowatch.storage.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.core.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
  @TempDir Path root;

  @Test
  void onlyOneMayHaveItOpenAndItKeepsItsId() throws IOException {
    String id;
    try (DataFolder first = DataFolder.open(root)) {
      id = first.id();
      assertThatThrownBy(() -> DataFolder.open(root)).hasMessageContaining("another isowatch");
    }
    try (DataFolder again = DataFolder.open(root)) {
      assertThat(again.id()).isEqualTo(id);
    }
  }

  @Test
  void failedOpeningLeavesTheFolderFree() throws IOException {
    Path obstacle = Files.createDirectory(root.resolve(".isowatch.json.draft"));
    assertThatThrownBy(() -> DataFolder.open(root))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("another isowatch");

    Files.delete(obstacle);
    try (DataFolder opened = DataFolder.open(root)) {
      assertThat(opened.id()).isNotEmpty();
    }
  }

  @Test
  void newerFormatIsRefusedUntouched() throws IOException {
    Files.writeString(root.resolve("isowatch.json"), "{\"format\": 99, \"id\": \"x\"}");
    assertThatThrownBy(() -> DataFolder.open(root))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format 99");
    assertThat(root.toFile().list()).containsExactly("isowatch.json");
  }
}
