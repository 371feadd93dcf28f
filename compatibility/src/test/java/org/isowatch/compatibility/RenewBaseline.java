package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isowatch.app.cli.Isowatch;
import picocli.CommandLine;

/** Makes the version on the class path the one that later builds are compared with. */
public final class RenewBaseline {
  private RenewBaseline() {}

  /** Takes the number of the version. Stored data that has been kept for it is never replaced. */
  public static void main(String[] arguments) throws Exception {
    Path scratch = Files.createTempDirectory(Path.of("target"), "baseline").toAbsolutePath();
    List<String> signatures = Files.readAllLines(ReleasedFiles.JAVA_API);
    ClassFiles classes = ClassFiles.ofProduct();
    JsonNode openApi = ServedOpenApi.fetch(scratch);
    JsonNode commands = CommandOptions.describe(new CommandLine(Isowatch.class).getCommandSpec());

    List<String> breaks = new ArrayList<>(JavaApiComparison.breaks(signatures, classes));
    breaks.addAll(OpenApiComparison.breaks(JsonTrees.read(ReleasedFiles.OPEN_API), openApi));
    breaks.addAll(CommandOptions.breaks(JsonTrees.read(ReleasedFiles.COMMANDS), commands));
    assertThat(breaks).as("breaks that a new baseline would hide").isEmpty();

    Files.write(ReleasedFiles.JAVA_API, ApiSignatures.of(classes, signatures));
    JsonTrees.write(ReleasedFiles.OPEN_API, openApi);
    JsonTrees.write(ReleasedFiles.COMMANDS, commands);
    Path archive = ReleasedFiles.DATA.resolve(arguments[0] + ".tar.xz");
    if (Files.exists(archive)) {
      System.out.println(
          archive + " exists, and is kept. A new release needs a new version number.");
    } else {
      DataRecorder.record(archive, scratch);
    }
  }
}
