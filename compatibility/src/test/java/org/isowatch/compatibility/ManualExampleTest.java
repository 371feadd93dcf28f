package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java example in docs/compatibility.md compiles and runs. */
class ManualExampleTest {
  @Test
  void assessesAReleasedEvent(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("..", "docs", "compatibility.md"));
    Matcher example = Pattern.compile("(?s)```java\n(.*?)```").matcher(page);
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));

    ReleasedData release = ReleasedData.unpack(ReleasedData.archives().get(0), folder);
    JsonNode event = JsonTrees.read(release.file("answers.json")).at("/events/events/0");
    Path record =
        release
            .file("data/events")
            .resolve(Path.of(ReleasedData.BUILDING, event.get("id").asText()));

    try (JavaProcess java =
        new JavaProcess(
            record, record.relativize(source).toString(), "building.yaml waveforms.mseed")) {
      assertThat(java.awaitExit()).as(java.output()).isZero();
      assertThat(java.output()).containsIgnoringCase("Verdict: " + event.get("verdict").asText());
    }
  }
}
