package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.jetbrains.annotations.ApiStatus;

/**
 * What is kept for good of each event, in a folder of its own: its waveforms, the building file
 * that was in force, their checksums as {@code sha256sum -c} reads them, and its latest assessment.
 */
public final class EventRecords {
  private static final String BUILDING = "building.yaml";
  private static final String WAVEFORMS = "waveforms.mseed";
  private static final String ASSESSMENT = "assessment.json";

  private final Path root;

  public EventRecords(Path root) {
    this.root = root;
  }

  /** Records an event, or replaces its record with a fuller one. */
  public void keep(String event, BuildingFile building, Recording recording) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(BUILDING, building.text().getBytes(UTF_8));
    files.put(WAVEFORMS, MiniSeed3.encode(recording.traces(), recording.simulated()));
    StringBuilder sums = new StringBuilder();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      DurableFiles.replace(folderOf(event).resolve(file.getKey()), file.getValue());
      String sum = HexFormat.of().formatHex(ChecksummedFiles.sha256().digest(file.getValue()));
      sums.append(sum).append("  ").append(file.getKey()).append('\n');
    }
    DurableFiles.replace(folderOf(event).resolve("SHA256SUMS"), sums.toString());
  }

  public void keepAssessment(String event, Assessment assessment) throws IOException {
    DurableFiles.replace(folderOf(event).resolve(ASSESSMENT), Json.write(assessment));
  }

  public Optional<BuildingFile> buildingFileOf(String event) {
    return existing(event, BUILDING).map(BuildingFile::read);
  }

  /** The SHA-256 that the waveforms had when they were kept. */
  @ApiStatus.Internal
  public Optional<String> waveformsChecksumOf(String event) {
    return existing(event, "SHA256SUMS").stream()
        .flatMap(file -> InputFiles.text(file).lines())
        .filter(line -> line.endsWith("  " + WAVEFORMS))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .findFirst();
  }

  public Optional<Assessment> assessmentOf(String event) {
    return existing(event, ASSESSMENT)
        .map(file -> Json.read(InputFiles.text(file), Assessment.class));
  }

  public Optional<Recording> waveformsOf(String event) {
    return existing(event, WAVEFORMS)
        .map(file -> MiniSeed3.decode(file.toString(), InputFiles.bytes(file)));
  }

  /** The event's waveforms, ready to be given to others. */
  public Optional<WaveformExport> exportOf(String event) {
    return waveformsOf(event)
        .flatMap(
            kept -> buildingFileOf(event).map(file -> new WaveformExport(file.building(), kept)));
  }

  private Optional<Path> existing(String event, String name) {
    return Optional.of(folderOf(event).resolve(name)).filter(Files::exists);
  }

  private Path folderOf(String event) {
    Optional<String> building = Event.buildingOf(event);
    if (building.isEmpty()) {
      throw new InputException(
          "'" + event + "' is not an event's id, such as hospital-20260301T090000Z.");
    }
    return root.resolve(building.get()).resolve(event);
  }
}
