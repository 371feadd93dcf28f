package org.isowatch.app.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.dashboard.web.Notice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildingSourcesTest {
  @TempDir Path folder;
  private Path buildings;
  private BuildingSources sources;

  @BeforeEach
  void open() throws IOException {
    buildings = Files.createDirectory(folder.resolve("buildings"));
    Files.writeString(buildings.resolve("b.yaml"), Clinic.YAML);
    sources = BuildingSources.open(List.of(buildings), folder.resolve("data"));
    sources.keepCopies();
  }

  @Test
  void lastGoodFileOutlivesARestartButIsNeededForOne() throws IOException {
    Files.writeString(buildings.resolve("b.yaml"), "id: [");

    BuildingSources restarted = BuildingSources.open(List.of(buildings), folder.resolve("data"));

    assertThat(restarted.files()).extracting(BuildingFile::text).containsExactly(Clinic.YAML);
    assertThat(restarted.notices()).extracting(Notice::building).containsExactly("clinic");
    assertThatThrownBy(() -> BuildingSources.open(List.of(buildings), folder.resolve("other")))
        .hasMessageContaining("b.yaml:");
  }

  @Test
  void copyOfAFileCannotTakeItsBuildingOver() throws IOException {
    Files.writeString(buildings.resolve("a.yaml"), Clinic.YAML.replace("200 mm", "100 mm"));

    settle();

    assertThat(sources.files()).extracting(BuildingFile::text).containsExactly(Clinic.YAML);
    assertThat(sources.notices().get(0).text()).contains("a.yaml", "also that of", "b.yaml");
  }

  @Test
  void folderThatVanishesRemovesNoBuilding() throws IOException {
    Files.move(buildings, folder.resolve("away"));
    settle();

    assertThat(sources.files()).hasSize(1);
    assertThat(sources.notices()).hasSize(1);

    Files.move(folder.resolve("away"), buildings);
    settle();

    assertThat(sources.notices()).isEmpty();
  }

  private void settle() {
    assertThat(sources.refresh()).as("a file that may still be being written").isFalse();
    assertThat(sources.refresh()).isTrue();
  }
}
